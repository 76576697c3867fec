import { displayName } from "../declare/display-name.js";
import type { Class } from "../declare/token.js";
import { warnOnce } from "../warnings.js";
import type { Call } from "./call.js";
import type { InterceptedMethod, InterceptorLookup, Interceptors, Method } from "./methods.js";
import { isAwaited } from "./uses.js";

type Instance = Record<string | symbol, unknown> | undefined;

/** The functions that intercept replacements. */
const wrappers = new WeakSet<object>();

function isThenable(value: unknown): boolean {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
}

/** Runs one method through its interceptors. It defines what a call means, and compiled methods follow it. */
export class MethodRunner {
  /** Whether calls must come here: until the method has once ended well, and for good if it replaces itself. */
  isWatched = true;
  #replacesItself = false;
  /** The instance whose replacement of the method is running. */
  #inReplacement: Instance;
  /** Whether the class's interceptors have given a promise, and whether what lies inside them has. */
  #gavePromise = false;
  #gotPromise: boolean | undefined;

  constructor(
    readonly target: Class,
    readonly method: InterceptedMethod,
    readonly lookup: InterceptorLookup,
  ) {}

  /** The function that takes the method's place. */
  toFunction(): Method {
    const run = this.run.bind(this);
    return function (...args) {
      return run(this as Instance, args);
    };
  }

  run(instance: Instance, args: unknown[], replacement?: Method): unknown {
    const { target, lookup } = this;
    const { name, chain, classWide } = this.method;
    // A replacement that calls the method which it replaced has been through the interceptors already.
    if (instance && instance === this.#inReplacement && !replacement) return this.#invoke(instance, args);

    const interceptors =
      lookup.ofSingleton ??
      (instance?.[lookup.key] as Interceptors | undefined) ??
      lookup.search(instance, name);
    const watchesResult = this.isWatched && classWide > 0;
    const step = (index: number, given: unknown[]): unknown => {
      const result =
        index === chain.length
          ? this.#invoke(instance, given, replacement)
          : interceptors[chain[index]!]!.intercept({
              instance: instance!,
              class: target,
              method: name,
              args: given,
              proceed: ((...next) => step(index + 1, next.length > 0 ? next : given)) as Call["proceed"],
            });
      if (watchesResult && (index === 0 || index === classWide))
        this.#noteResult(index === 0, isThenable(result));
      return result;
    };
    return step(0, args);
  }

  #invoke(instance: Instance, args: unknown[], replacement?: Method): unknown {
    const { name, prototype } = this.method;
    const body = replacement ?? (prototype as Record<string, Method>)[name]!;
    const outer = this.#inReplacement;
    let known = instance?.[name];
    const check = (): void => {
      if (instance?.[name] !== known) this.interceptReplacement(instance);
      known = instance?.[name];
    };
    const settle = (value: unknown): unknown => {
      this.isWatched = this.#replacesItself;
      return value;
    };

    let result;
    this.#inReplacement = replacement && instance;
    try {
      result = body.apply(instance, args);
    } finally {
      this.#inReplacement = outer;
      check();
    }
    // An async method may replace itself after an `await`.
    const isAsync = this.isWatched && Reflect.get(body, Symbol.toStringTag) === "AsyncFunction";
    return isAsync && result instanceof Promise ? result.finally(check).then(settle) : settle(result);
  }

  /** A method that binds or memoises itself leaves a function on its instance, which would hide the interceptors. */
  interceptReplacement(instance: Instance): void {
    const { name } = this.method;
    const replacement: unknown = instance && Object.getOwnPropertyDescriptor(instance, name)?.value;
    if (typeof replacement !== "function" || wrappers.has(replacement)) return;
    this.isWatched = this.#replacesItself = true;
    const value = (...args: unknown[]): unknown => this.run(instance, args, replacement as Method);
    wrappers.add(Object.setPrototypeOf(value, replacement) as object);
    if (Reflect.defineProperty(instance!, name, { value })) return;
    this.#warn(
      "SKIPPED_INTERCEPTOR",
      "configurable",
      "has replaced itself with a property that cannot be changed, so later calls skip its interceptors.",
      "Have it define that property with configurable: true.",
    );
  }

  #noteResult(isOutermost: boolean, isPromise: boolean): void {
    if (isOutermost) this.#gavePromise ||= isPromise;
    else this.#gotPromise ||= isPromise;
    if (!this.#gavePromise || this.#gotPromise !== false || isAwaited(this.target, this.method.name)) return;
    this.#warn(
      "ASYNC_INTERCEPTOR",
      "async",
      "is synchronous, but an interceptor on its whole class makes its result a promise, which any condition takes for true.",
      "Make the method async and await it, or put the interceptor only on the methods that are.",
    );
  }

  #warn(code: string, option: string, what: string, fix: string): void {
    const [name, key] = [displayName(this.target), this.method.name];
    warnOnce(code, name, option, {
      what: `${name}.${key} ${what}`,
      fix,
      sites: [{ kind: "method", class: this.target, key }],
    });
  }
}
