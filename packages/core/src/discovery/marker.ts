import {
  type DecoratorArguments,
  markMethod,
  marksOf,
  marksOnMethod,
  type MarkStore,
  methodsOf,
  misplacedMark,
} from "../declare/marks.js";
import type { AbstractClass } from "../declare/token.js";
import { TenonError } from "../errors.js";
import { sharedState } from "../platform.js";

/** Decorates an instance method, under either decorator standard. */
export interface MarkerDecorator {
  (target: object, key: string, descriptor: PropertyDescriptor): void;
  (method: (...args: never[]) => unknown, context: ClassMethodDecoratorContext): void;
}

/** What `marker` makes. Call it with a value to decorate a method. */
export type Marker<T> = (value: T) => MarkerDecorator;

/** One mark on one method of a class. */
export interface Mark {
  readonly method: string;
  readonly value: unknown;
}

/** The store of each marker, whichever copy of Tenon made it. */
const stores = sharedState("markers", new WeakMap<object, MarkStore>());

/**
 * Makes a method decorator that takes a `T`. `marked` finds the methods that have it.
 *
 * @example
 * const OnEvent = marker<string>("OnEvent");
 *
 * class Receipts {
 *   \@OnEvent("order.placed") send(order: Order) {}
 * }
 */
export function marker<T = void>(name: string): Marker<T> {
  if (typeof name !== "string" || name === "")
    throw new TenonError(
      "INVALID_ARGUMENT",
      'marker() needs a name to show in errors, as in marker("OnEvent").',
    );
  const store: MarkStore = { byOwner: new WeakMap(), byMethod: new WeakMap() };
  const made = (...given: unknown[]): MarkerDecorator => {
    if (given.length > 1) {
      throw new TenonError(
        "INVALID_DECORATOR",
        `@${name} lacks its parentheses, or was given several values. Write @${name}(value), once for each.`,
      );
    }
    return (...args: DecoratorArguments): void => {
      if (!markMethod(store, [given[0]], args)) throw misplacedMark(name, "an", args);
    };
  };
  stores.set(made, store);
  return Object.defineProperty(made, "name", { value: name });
}

export function isMarker(value: unknown): boolean {
  return stores.has(value as object);
}

/** The marks on a class's methods, its ancestors' first. A subclass that marks a method replaces what it inherits. */
export function marksOn(target: AbstractClass, made: Marker<never>): Mark[] {
  const store = stores.get(made)!;
  const marks = marksOf(store, target);
  const methods = methodsOf(target);
  const names = new Set([...marks.flatMap(({ ofMethods }) => [...ofMethods.keys()]), ...methods.keys()]);
  return [...names].flatMap((method) => {
    const body = (methods.get(method) as Record<string, unknown> | undefined)?.[method];
    return (marksOnMethod(store, marks, method, body).at(-1) ?? []).map((value) => ({ method, value }));
  });
}
