import type { Class } from "@tenon/core";
import { KEYS, metadataList, prototypeChain } from "./metadata.js";

/** "Enhancer" is NestJS's word for what surrounds a handler. */
export type EnhancerKind = "guard" | "interceptor" | "pipe" | "filter";

/** The tokens under which a module lists an enhancer for the whole application. */
export const GLOBAL_ENHANCERS: ReadonlyMap<unknown, EnhancerKind> = new Map([
  ["APP_GUARD", "guard"],
  ["APP_INTERCEPTOR", "interceptor"],
  ["APP_PIPE", "pipe"],
  ["APP_FILTER", "filter"],
]);

function methodsOf(prototype: object): [name: string, method: object][] {
  const members = new Map<string, unknown>();
  for (const each of prototypeChain(prototype)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(each))) {
      if (name !== "constructor" && !members.has(name)) members.set(name, value);
    }
  }
  return [...members].filter((member): member is [string, object] => typeof member[1] === "function");
}

/** The enhancers, classes or instances, that decorators name on a class, its methods and their parameters. */
export function enhancersOf(type: Class): Map<unknown, EnhancerKind> {
  const found = new Map<unknown, EnhancerKind>();
  const prototype = type.prototype as object | undefined;
  const methods = prototype ? methodsOf(prototype) : [];
  const decorated = [type, ...methods.map(([, method]) => method)];
  for (const kind of GLOBAL_ENHANCERS.values()) {
    for (const enhancer of decorated.flatMap((each) => metadataList(KEYS[`${kind}s`], each)))
      found.set(enhancer, kind);
  }
  for (const [name] of methods) {
    // A parameter's decorators write to the prototype's constructor, which a class decorator may have replaced.
    for (const owner of new Set([type, prototype!.constructor])) {
      const parameters = (Reflect.getMetadata(KEYS.routeParameters, owner, name) ?? {}) as object;
      for (const { pipes = [] } of Object.values(parameters) as { pipes?: unknown[] }[])
        for (const pipe of pipes) found.set(pipe, "pipe");
    }
  }
  return found;
}
