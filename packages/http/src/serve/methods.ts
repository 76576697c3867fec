import { type Container, TenonError } from "@tenon/core";
import { displayName, resolveSoon } from "@tenon/core/extension";
import type { Target } from "../routes/route.js";
import { andThen } from "./and-then.js";

type Method = (...args: unknown[]) => unknown;

/** What every object inherits, such as `constructor` and `toString`, is no method of a service. */
function methodOf(service: unknown, key: string | symbol): Method | undefined {
  const method = (service as Record<typeof key, unknown> | undefined)?.[key];
  const isBuiltIn = key in Object.prototype && !methodNames(service).includes(key as string);
  return typeof method === "function" && !isBuiltIn ? (method as Method) : undefined;
}

/** The names of the methods of an instance or prototype. It runs no getter. */
function methodNames(service: unknown): string[] {
  const names = new Set<string>();
  let owner = Object(service) as object | null;
  for (; owner && !Object.hasOwn(owner, "isPrototypeOf"); owner = Reflect.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && name !== "constructor") names.add(name);
    }
  }
  return [...names];
}

/** Says that a service lacks the method, and what it has instead; `undefined` if it has the method. */
export function missingMethod({ name, method }: Target, service: unknown): string | undefined {
  if (methodOf(service, method)) return undefined;
  const names = methodNames(service);
  const fix = names.length > 0 ? `Add it, or use one of ${names.join(", ")}.` : "Add it.";
  return `${name} has no method ${displayName(method)}. ${fix}`;
}

/** Calls the method as it is on the instance, which may be that of a subclass or a mock. */
export function applyMethod(service: unknown, target: Target, args: unknown[]): unknown {
  const method = methodOf(service, target.method);
  if (method) return method.apply(service, args);
  throw new TenonError("INVALID_ROUTE", missingMethod(target, service)!, { path: [target.name] });
}

/** Resolves a service in a scope and calls its method. */
export function callMethod(scope: Container, target: Target, args: unknown[]): unknown {
  return andThen(resolveSoon(scope, [target.dependency]), (values) => applyMethod(values[0], target, args));
}
