import type { Dependency, ResolvedAll } from "../declare/dependency.js";
import type { SharedContext } from "../declare/shared-context.js";
import { IS_CONTAINER, nameOf } from "../declare/token.js";
import type { Context } from "../run/context.js";
import { PREPARE_INJECTION } from "../run/frame.js";
import { prepareInjection } from "../run/injection.js";
import { allValues, resolveAll } from "../run/resolve-async.js";
import { sharedViewOf } from "../run/shared-context.js";
import { invalidArgument } from "./arguments.js";
import type { Container } from "./container.js";

// How code outside the class gets at a container, which another copy or version of Tenon may have made.

/** The key of the part of a container's state which every version of Tenon may read. */
const SHARED_CONTEXT = /* @__PURE__ */ Symbol.for("tenon.context");
const RESOLVE_SOON = /* @__PURE__ */ Symbol.for("tenon.resolveSoon");

/** What other copies and versions of Tenon use of a container. */
interface Protocol {
  readonly [SHARED_CONTEXT]: SharedContext;
  [RESOLVE_SOON](dependencies: readonly unknown[]): unknown[] | Promise<unknown[]>;
}

/** Gives the class its members under symbols. As computed keys they would keep all of core in every bundle. */
export function withProtocol(target: { prototype: Container }): true {
  Object.defineProperty(target, IS_CONTAINER, { value: true });
  Object.defineProperties(target.prototype, {
    [SHARED_CONTEXT]: {
      get(this: Container) {
        return sharedViewOf(this["~context3"]);
      },
    },
    [RESOLVE_SOON]: {
      value(this: Container, dependencies: readonly unknown[]) {
        return resolveAll(this["~context3"], dependencies, allValues);
      },
    },
    [PREPARE_INJECTION]: { value: prepareInjection },
  });
  return true;
}

/** What any version of Tenon may read of a container. `caller` names the function that was given it. */
export function sharedContextOf(container: unknown, caller: string): SharedContext {
  const context = (container as Protocol | undefined)?.[SHARED_CONTEXT];
  if (!context) throw invalidArgument(`${caller}() was given ${nameOf(container)}. Give it a Container.`);
  return context;
}

/** The inner state of a container from any copy of this version of Tenon. */
export function contextOf(container: unknown, caller: string): Context {
  const context = (container as Container | undefined)?.["~context3"];
  if (context) return context;
  sharedContextOf(container, caller);
  throw invalidArgument(
    `${caller}() was given a Container from another version of @tenon/core. Install one version.`,
  );
}

/**
 * Like `resolveAsync` of an array, but gives the values at once when nothing has to be waited for,
 * and then also throws at once. Adapters use it to serve a synchronous graph without a promise.
 */
export function resolveSoon<const D extends readonly Dependency[]>(
  container: Container,
  dependencies: D,
): ResolvedAll<D> | Promise<ResolvedAll<D>> {
  return (container as unknown as Protocol)[RESOLVE_SOON](dependencies) as
    ResolvedAll<D> | Promise<ResolvedAll<D>>;
}
