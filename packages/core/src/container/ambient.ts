import { AsyncLocalStorage } from "node:async_hooks";
import type { Container } from "./container.js";
import { sharedContextOf } from "./protocol.js";
import { asModifier, type Dependency, type GetterMaker, type Word, word } from "../declare/dependency.js";
import type { Providers } from "../declare/provider.js";
import { displayName } from "../declare/display-name.js";
import { TenonError } from "../errors.js";
import { serveScope } from "./serve-scope.js";
import { sharedState } from "../platform.js";
import { running } from "../run/frame.js";

const storage = sharedState("ambient", new AsyncLocalStorage<Container | undefined>());

running.inRequest = () => storage.getStore() !== undefined;
running.detach = (build) => storage.run(undefined, build);
running.enterScope = (scope, action) => storage.run(scope as Container, action);

/** The scope of the request that is running; `undefined` outside one. */
export function currentScope(): Container | undefined {
  return storage.getStore();
}

/** Calls `action` with an open scope as the running one, for callbacks that have lost their async context. */
export function enterScope<T>(scope: Container, action: () => T): T {
  sharedContextOf(scope, "enterScope");
  if (typeof action !== "function")
    throw new TenonError("INVALID_ARGUMENT", "enterScope() takes a scope and a function.");
  return storage.run(scope, action);
}

/**
 * Opens a request scope, runs `action` in it and disposes of it. The container waits for it when it is
 * disposed of. If both the action and the disposal fail, an `AggregateError` has both, the action's first.
 *
 * @example
 * await runInScope(container, [{ provide: JOB, useValue: job }], (scope) => scope.resolve(Mailer).send());
 */
export async function runInScope<T, Registry extends object, const P extends readonly unknown[]>(
  container: { createScope(...providers: never[]): Container<Registry> },
  providers: Providers<P, NoInfer<Registry>>,
  action: (scope: Container<Registry>) => T,
): Promise<Awaited<T>> {
  if (
    typeof container?.createScope !== "function" ||
    !Array.isArray(providers) ||
    typeof action !== "function"
  ) {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "runInScope() takes a container, an array of providers and a function.",
    );
  }
  return serveScope(container.createScope(...(providers as never[])), action);
}

/**
 * A function that gives the dependency for the request that is running when it is called. A singleton may
 * hold it. With `current(optional(T))` it gives `undefined` outside a request, where it would otherwise throw.
 */
export function current<const D extends Dependency>(dependency: D): Word<"current", D> {
  return word(
    "current",
    dependency,
    asModifier(dependency)?.["~word"] === "optional" ? optionalGetter : requiredGetter,
  );
}

function getterMaker(isOptional: boolean): GetterMaker {
  return (holder, dependency) => () => {
    const scope = storage.getStore();
    const context = scope && sharedContextOf(scope, "current");
    const isOurs = context?.layer.settings === holder.layer.settings;
    if (isOptional && (!isOurs || context.ended)) return undefined;
    if (isOurs) return scope!.resolve(dependency);
    const name = displayName(dependency);
    throw new TenonError(
      "NO_REQUEST_SCOPE",
      `current(${name}) was called while no request of its container was running. Call it inside runInScope() ` +
        "or an HTTP handler with ambient on, and not while a singleton is being built.",
      { path: [name] },
    );
  };
}

const requiredGetter = getterMaker(false);
const optionalGetter = getterMaker(true);
