import { classChain } from "../declare/classes/chain.js";
import { asModifier } from "../declare/dependency.js";
import { type AbstractClass, isObject } from "../declare/token.js";
import { sharedState } from "../platform.js";

// What interception and other packages tell each other. It is apart, so that they load none of interception.

const interceptors = /* @__PURE__ */ sharedState("interceptors", /* @__PURE__ */ new WeakSet<object>());
const awaited = /* @__PURE__ */ sharedState(
  "awaitedMethods",
  /* @__PURE__ */ new WeakMap<object, Set<unknown>>(),
);

/** Notes a class, or the class that a `forwardRef` names, and gives back what it was given. */
export function noteInterceptor(given: unknown): unknown {
  const modifier = asModifier(given);
  try {
    const type = modifier?.["~word"] === "forward" ? modifier.detail() : given;
    if (isObject(type)) interceptors.add(type);
  } catch {
    // The planner reports a forwardRef that cannot be read.
  }
  return given;
}

/** Whether `@Intercept` or `interceptAll` has named a class. A test kit should not mock it unasked. */
export function isUsedAsInterceptor(token: unknown): boolean {
  return interceptors.has(token as object);
}

/** Says that the caller of a method awaits it, as a router does, so an async interceptor on it needs no warning. */
export function markAwaited(target: AbstractClass, method: string | symbol): void {
  awaited.set(target, (awaited.get(target) ?? new Set()).add(method));
}

export function isAwaited(target: AbstractClass, method: string): boolean {
  return classChain(target).some((each) => awaited.get(each)?.has(method));
}
