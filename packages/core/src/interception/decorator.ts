import { type DecoratorArguments, markMethod, marksToAddTo, misplacedMark } from "../declare/marks.js";
import { asModifier } from "../declare/dependency.js";
import { isClass } from "../declare/record.js";
import { type AbstractClass, IMPORT_CYCLE_HINT, isObject, nameOf } from "../declare/token.js";
import { type ErrorCode, TenonError } from "../errors.js";
import type { InterceptorClass } from "./call.js";
import { declared, enableInterception, store } from "./planning.js";
import { noteInterceptor } from "./uses.js";

/** Decorates a class or an instance method, under either decorator standard. */
export interface InterceptDecorator {
  (target: AbstractClass, context?: ClassDecoratorContext): void;
  (target: object, key: string, descriptor: PropertyDescriptor): void;
  (method: (...args: never[]) => unknown, context: ClassMethodDecoratorContext): void;
}

export function checkInterceptor(given: unknown, caller: string, code: ErrorCode): void {
  if (isClass(given)) return void noteInterceptor(given);
  if (asModifier(given)?.["~word"] === "forward") return;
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
  declared.isEmpty = false;

  return (...args: DecoratorArguments): void => {
    const [target, key, descriptor] = args;
    const isOnClass = key === undefined || (isObject(key) && (key as DecoratorContext).kind === "class");
    if (isOnClass && isClass(target) && descriptor === undefined)
      marksToAddTo(store, target.prototype as object).ofClass.unshift(...interceptors);
    else if (!markMethod(store, interceptors, args))
      throw misplacedMark("Intercept", "a class, or on an", args);
  };
}
