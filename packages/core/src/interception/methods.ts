import { displayName } from "../declare/display-name.js";
import type { Class } from "../declare/token.js";
import { TenonError } from "../errors.js";
import type { Interceptor } from "./call.js";

export interface InterceptedMethod {
  readonly name: string;
  /** Where the method itself is found. It is looked up at each call, so a spy or patch still takes effect. */
  readonly prototype: object;
  /** The positions of its interceptors among those of the instance, outermost first. */
  readonly chain: readonly number[];
  /** How many of them are on all the methods of the class. They come first. */
  readonly classWide: number;
}

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export type Interceptors = readonly Interceptor[];

/** Where the methods of one subclass find their instance's interceptors. */
export class InterceptorLookup {
  ofSingleton: Interceptors | undefined = undefined;
  /** Any other instance has them under this key, where a Proxy of it finds them too. */
  readonly key = Symbol("interceptors");
  readonly ofFrozen = new WeakMap<object, Interceptors>();
  /** Those of the instance whose constructor is running. */
  ofUnfinished: Interceptors | undefined = undefined;

  constructor(private readonly target: Class) {}

  /** The interceptors of an instance that does not have them under the key. */
  search(instance: unknown, method: string): Interceptors {
    const found = this.ofFrozen.get(instance as object) ?? this.ofUnfinished;
    if (found) return found;
    throw new TenonError(
      "INVALID_ARGUMENT",
      `${displayName(this.target)}.${method} was called apart from its instance, so its interceptors are unknown. ` +
        "Bind it, or call it in an arrow function.",
    );
  }
}
