import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type AbstractClass, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { type Declaration, type MethodDeclaration, openController, openMethod } from "./declarations.js";

// Decorators are applied from the bottom up, so those that may repeat add to the front of their lists.

/** Decorates a class, under either decorator standard. */
export type OnClass = (target: AbstractClass, context?: ClassDecoratorContext) => void;

/** Decorates an instance method, under either decorator standard. */
export interface OnMethod {
  (target: object, key: string | symbol, descriptor: PropertyDescriptor): void;
  (method: unknown, context: ClassMethodDecoratorContext): void;
}

export function invalidDecorator(name: string, message: string): TenonError {
  return new TenonError("INVALID_DECORATOR", `@${name} ${message}`);
}

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.["~standard"]?.validate === "function";
}

export function isOnClass(target: unknown, key: unknown, descriptor: unknown): target is AbstractClass {
  const kind = (key as DecoratorContext | undefined)?.kind;
  return typeof target === "function" && descriptor === undefined && (key === undefined || kind === "class");
}

function methodDeclaration(
  name: string,
  target: unknown,
  key: unknown,
  descriptor: unknown,
): MethodDeclaration {
  if (typeof key === "object") {
    const context = key as DecoratorContext;
    if (context.kind === "method" && !context.static && !context.private && context.metadata) {
      return openMethod(context.metadata, context.name);
    }
  } else if (typeof target === "object" && typeof descriptor === "object") {
    // Until all its decorators have run, the prototype has the method as written, even if one has made it a getter.
    const written = Object.getOwnPropertyDescriptor(target, key as string | symbol);
    const method: unknown = written?.value ?? (descriptor as PropertyDescriptor | null)?.value;
    if (typeof method === "function") {
      return Object.assign(openMethod(target!, key as string | symbol), { length: method.length });
    }
  }
  const shown = typeof key === "object" ? (key as DecoratorContext).name : (key ?? target);
  throw invalidDecorator(name, `cannot go on ${displayName(shown)}. Put it on a public instance method.`);
}

export function onMethod(name: string, declare: (method: MethodDeclaration) => void): OnMethod {
  return (target: unknown, key: unknown, descriptor?: unknown) => {
    declare(methodDeclaration(name, target, key, descriptor));
  };
}

export function onClassOrMethod(
  name: string,
  declare: (declaration: Declaration) => void,
): OnClass & OnMethod {
  return (target: unknown, key?: unknown, descriptor?: unknown) => {
    declare(
      isOnClass(target, key, descriptor)
        ? openController(target.prototype as object)
        : methodDeclaration(name, target, key, descriptor),
    );
  };
}

/** Refuses an empty list, and anything in it but functions. An import cycle gives `undefined`. */
export function checkFunctions(name: string, given: readonly unknown[], wanted: string): void {
  const wrong = given.findIndex((each) => typeof each !== "function");
  if (wrong < 0 && given.length > 0) return;
  const shown = wrong >= 0 ? `${displayName(given[wrong])} as argument ${wrong}` : "nothing";
  throw invalidDecorator(name, `was given ${shown}. Give ${wanted}.`);
}
