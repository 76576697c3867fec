import type { EventEmitter } from "node:events";
import { type Container, TenonError } from "@tenon/core";
import type { RequestHandler } from "express";

// How routes learn their container without being given it: from the requestScope() that was mounted before
// them, on the same application or on one above it. Nothing is global, so applications never mix.

const SCOPES = Symbol.for("tenon.express.scopes");

/** An Express application. A path may also be a regular expression or an array. */
interface App extends EventEmitter {
  parent?: App;
  mountpath: unknown;
  [SCOPES]?: { readonly path: unknown; readonly container: Container }[];
}

/**
 * `app.use()` takes a function with `handle` and `set` for a sub-application, and sends it the "mount" event
 * that it sends those. A router sends no event, and calls the function as it is.
 */
function onMount(middleware: RequestHandler, mounted: (app: App, path: unknown) => void): RequestHandler {
  return Object.assign(middleware, {
    handle: middleware,
    set(): void {},
    emit(this: App, event: string, app: App): void {
      if (event === "mount") mounted(app, this.mountpath);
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

function containerAt(app: App, path: unknown): Container | undefined {
  return app[SCOPES]?.find((scope) => covers(scope.path, path))?.container;
}

export function twoContainers(): TenonError {
  return new TenonError(
    "INVALID_ROUTE",
    "A request has one scope, but requestScope() is mounted in its way for two containers. " +
      "Mount each under a path of its own, or give both the same container.",
  );
}

/** Makes the middleware of a request scope known to the routes that are mounted after it. */
export function announceScope(container: Container, middleware: RequestHandler): RequestHandler {
  return onMount(middleware, (app, path) => {
    if ((containerAt(app, path) ?? container) !== container) throw twoContainers();
    (app[SCOPES] ??= []).push({ path, container });
  });
}

/** Calls `found` during the `app.use()` that puts the middleware behind a request scope, if one does. */
export function findContainer(
  middleware: RequestHandler,
  found: (container: Container) => void,
): RequestHandler {
  const search = (app: App, path: unknown): void => {
    const container = containerAt(app, path);
    if (container) found(container);
    else if (app.parent) search(app.parent, app.mountpath);
    else app.once("mount", (parent: App) => search(parent, app.mountpath));
  };
  return onMount(middleware, search);
}
