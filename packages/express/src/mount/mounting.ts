import type { Container } from "@tenon/core";
import { twoContainers } from "@tenon/http/adapter";
import type { RequestHandler } from "express";
import { type App, routerOf } from "./routers.js";

// How routes learn their container without being given it: from the requestScope() that was mounted before
// them, on the same application or on one above it. Nothing is global, so applications never mix.

const SCOPES = Symbol.for("tenon.express.scopes");

interface ScopedApp extends App {
  [SCOPES]?: { readonly path: unknown; readonly container: Container }[];
}

type Mounted = (app: ScopedApp, path: unknown) => void;

/**
 * `app.use()` takes a function with `handle` and `set` for a sub-application, and sends it the "mount" event
 * that it sends those. A router sends no event, and calls the function as it is.
 */
export function onMount(middleware: RequestHandler, mounted: Mounted): RequestHandler {
  return Object.assign(middleware, {
    handle: middleware,
    set(): void {},
    emit(this: App, event: string, app: App): void {
      if (event !== "mount") return;
      // Express has wrapped it in a function that resets the prototypes of req and res to those of HTTP/1.
      const layer = routerOf(app).stack.at(-1);
      if (layer?.name === "mounted_app") Object.assign(layer, { handle: middleware, name: "tenon" });
      mounted(app, this.mountpath);
    },
  });
}

/** Whether every request under `inner` is certain to be under `outer` too. */
function covers(outer: unknown, inner: unknown): boolean {
  if (outer === "/" || outer === inner) return true;
  if (Array.isArray(inner)) return inner.every((each) => covers(outer, each));
  if (Array.isArray(outer)) return outer.some((each) => covers(each, inner));
  return (
    typeof outer === "string" &&
    typeof inner === "string" &&
    `${inner}/`.startsWith(outer.replace(/\/?$/, "/"))
  );
}

function containerAt(app: ScopedApp, path: unknown): Container | undefined {
  return app[SCOPES]?.find((scope) => covers(scope.path, path))?.container;
}

/** Makes the middleware of a request scope known to the routes that are mounted after it. */
export function announceScope(container: Container, middleware: RequestHandler): RequestHandler {
  return onMount(middleware, (app, path) => {
    if ((containerAt(app, path) ?? container) !== container) throw twoContainers();
    (app[SCOPES] ??= []).push({ path, container });
  });
}

/** Calls `found` during the `app.use()` that puts a path of this application behind a request scope, if one does. */
export function findContainer(app: App, path: unknown, found: (container: Container) => void): void {
  const container = containerAt(app, path);
  if (container) found(container);
  else if (app.parent) findContainer(app.parent, app.mountpath, found);
  else app.once("mount", (parent: App) => findContainer(parent, app.mountpath, found));
}
