import { ownValue } from "../declare/classes/identity.js";
import { asModifier } from "../declare/dependency.js";
import { isClass } from "../declare/record.js";
import { type AbstractClass, IMPORT_CYCLE_HINT, isObject, nameOf } from "../declare/token.js";
import { type ErrorCode, TenonError } from "../errors.js";
import type { InterceptorClass } from "./call.js";
import { marksToAddTo, noteMethod } from "./marks.js";
import { enableInterception } from "./planning.js";

/** Decorates a class or an instance method, under either decorator standard. */
export interface InterceptDecorator {
  (target: AbstractClass, context?: ClassDecoratorContext): void;
  (target: object, key: string, descriptor: PropertyDescriptor): void;
  (method: (...args: never[]) => unknown, context: ClassMethodDecoratorContext): void;
}

export function checkInterceptor(given: unknown, caller: string, code: ErrorCode): void {
  if (isClass(given) || asModifier(given)?.["~word"] === "forward") return;
  const hint = given === undefined ? ` ${IMPORT_CYCLE_HINT}: write forwardRef(() => Other).` : "";
  throw new TenonError(
    code,
    `${caller} was given ${nameOf(given)}. Give it the class of an interceptor.${hint}`,
  );
}

/**
 * Runs interceptors round a method or, on a class, round all its methods but the lifecycle ones.
 * The first is the outermost. They are dependencies of the class.
 *
 * @example
 * class Checkout {
 *   \@Intercept(InTransaction) async place(order: NewOrder) {}
 * }
 */
export function Intercept(...interceptors: InterceptorClass[]): InterceptDecorator;
export function Intercept(...interceptors: unknown[]): InterceptDecorator {
  for (const each of interceptors.length > 0 ? interceptors : ["nothing"])
    checkInterceptor(each, "@Intercept()", "INVALID_DECORATOR");
  enableInterception();

  // Decorators are applied from the bottom up, so each goes in front of those before it.
  const markMethod = (owner: object, name: string, method: unknown): void => {
    const marks = marksToAddTo(owner);
    marks.ofMethods.set(name, [...interceptors, ...(marks.ofMethods.get(name) ?? [])]);
    noteMethod(method, marks);
  };
  return (target: object, key?: unknown, descriptor?: PropertyDescriptor | number): void => {
    const context = isObject(key) ? (key as DecoratorContext) : undefined;
    if (isClass(target) && descriptor === undefined && (key === undefined || context?.kind === "class")) {
      marksToAddTo(target.prototype as object).ofClass.unshift(...interceptors);
    } else if (
      context?.kind === "method" &&
      !context.static &&
      !context.private &&
      typeof context.name === "string" &&
      context.metadata
    ) {
      markMethod(context.metadata, context.name, target);
    } else if (
      typeof key === "string" &&
      typeof target === "object" &&
      typeof (descriptor as PropertyDescriptor | undefined)?.value === "function"
    ) {
      markMethod(target, key, ownValue(target, key));
    } else {
      const owner = nameOf(typeof target === "object" ? target?.constructor : target);
      throw new TenonError(
        "INVALID_DECORATOR",
        `@Intercept() cannot go on ${context ? nameOf(context.name) : `${owner}.${nameOf(key ?? "constructor")}`}. Put it on a class, or on an ` +
          "instance method with an ordinary name. A field that holds an arrow function must become a method.",
      );
    }
  };
}
