import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE, MetadataScanner } from "@nestjs/core";
import type { Class, Token } from "@tenon/core";

// "Enhancer" is NestJS's word for a guard, an interceptor, a pipe or an exception filter.

export type EnhancerKind = "guard" | "interceptor" | "pipe" | "filter";

/** The tokens under which a module lists an enhancer for the whole application. */
export const GLOBAL_ENHANCERS = new Map<Token, EnhancerKind>([
  [APP_GUARD, "guard"],
  [APP_INTERCEPTOR, "interceptor"],
  [APP_PIPE, "pipe"],
  [APP_FILTER, "filter"],
]);

/** Where `@UseGuards` and its kind keep their arguments. */
const METADATA_KEYS = new Map<string, EnhancerKind>([
  ["__guards__", "guard"],
  ["__interceptors__", "interceptor"],
  ["__pipes__", "pipe"],
  ["__exceptionFilters__", "filter"],
]);

const PARAMETERS = "__routeArguments__";

/** The enhancers, classes or instances, that decorators name on a class, its methods and their parameters. */
export function enhancersOf(type: Class): Map<unknown, EnhancerKind> {
  const found = new Map<unknown, EnhancerKind>();
  const prototype = type.prototype as Record<string, object> | undefined;
  const methods = prototype ? new MetadataScanner().getAllMethodNames(prototype) : [];
  for (const decorated of [type, ...methods.map((name) => prototype![name]!)]) {
    for (const [key, kind] of METADATA_KEYS) {
      for (const each of (Reflect.getMetadata(key, decorated) as unknown[] | undefined) ?? [])
        found.set(each, kind);
    }
  }
  for (const name of methods) {
    // A parameter's decorators write to the prototype's constructor, which a class decorator may have replaced.
    const parameters: unknown =
      Reflect.getMetadata(PARAMETERS, type, name) ??
      Reflect.getMetadata(PARAMETERS, prototype!.constructor, name);
    for (const { pipes = [] } of Object.values((parameters ?? {}) as Record<string, { pipes?: unknown[] }>)) {
      for (const pipe of pipes) found.set(pipe, "pipe");
    }
  }
  return found;
}
