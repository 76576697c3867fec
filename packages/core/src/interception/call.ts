import type { ForwardRef } from "../declare/dependency.js";
import type { AbstractClass, Class } from "../declare/token.js";

/** One call of an intercepted method. */
export interface Call {
  readonly instance: object;
  /** The class that the provider builds. */
  readonly class: Class;
  readonly method: string;
  readonly args: readonly unknown[];
  /**
   * Goes on to the next interceptor, or to the method, and gives its result. With no arguments it passes the
   * original ones. It may be called again, as a retry does, or never, as a cache does.
   */
  readonly proceed: <Result = unknown>(...args: unknown[]) => Result;
}

/**
 * Runs round the methods that it is put on. What `intercept` returns or throws is the call's outcome.
 *
 * @example
 * class Logging implements Interceptor {
 *   intercept(call: Call) {
 *     console.log(call.method);
 *     return call.proceed();
 *   }
 * }
 */
export interface Interceptor {
  intercept(call: Call): unknown;
}

/** An interceptor's class, or a `forwardRef` to it for files that import each other. */
export type InterceptorClass = AbstractClass<Interceptor> | ForwardRef<AbstractClass<Interceptor>>;
