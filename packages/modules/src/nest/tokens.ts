import type { Class } from "@tenon/core";
import { isClass } from "../declare/values.js";

// Tenon does not depend on NestJS, so it knows the classes of @nestjs/core by name and shape.

const NOT_PROVIDED = new Set([
  "ApplicationConfig",
  "ExternalContextCreator",
  "HttpAdapterHost",
  "LazyModuleLoader",
  "ModulesContainer",
  "SerializedGraph",
]);

const ENHANCERS = new Set<unknown>(["APP_FILTER", "APP_GUARD", "APP_INTERCEPTOR", "APP_PIPE"]);

function isClassWith(token: unknown, name: string, method: string): token is Class {
  return isClass(token) && token.name === name && method in token.prototype;
}

export function isNestModuleRef(token: unknown): boolean {
  return isClassWith(token, "ModuleRef", "instantiateClass");
}

export function isNestReflector(token: unknown): token is Class {
  return isClassWith(token, "Reflector", "getAllAndOverride");
}

/** Whether a token is one of the parts of NestJS's own machinery that Tenon has no counterpart for. */
export function isNestInternal(token: unknown): boolean {
  return isClass(token) && NOT_PROVIDED.has(token.name);
}

/** Whether NestJS would apply this token's provider to every route. */
export function isNestEnhancer(token: unknown): boolean {
  return ENHANCERS.has(token);
}
