import type { Class } from "@tenon/core";
import { isClass } from "../declare/values.js";
import { BUILT_IN_CLASSES } from "./rules.js";

// Tenon does not depend on NestJS, so it knows the classes of @nestjs/core by name and shape.

function isClassWith(token: unknown, name: string, method: string): token is Class {
  return isClass(token) && token.name === name && method in token.prototype;
}

export function isNestModuleRef(token: unknown): boolean {
  return isClassWith(token, "ModuleRef", "instantiateClass");
}

export function isNestReflector(token: unknown): token is Class {
  return isClassWith(token, "Reflector", "getAllAndOverride");
}

/** Whether a token is a class that NestJS gives to every module, and that only `@tenon/nest` supplies. */
export function isNestInternal(token: unknown): boolean {
  return (
    isClass(token) &&
    BUILT_IN_CLASSES.includes(token.name) &&
    !["ModuleRef", "Reflector"].includes(token.name)
  );
}
