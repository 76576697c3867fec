import { displayName } from "@tenon/core/extension";
import { invalidArgument } from "../options.js";
import { invalidDecorator, type OnClass, onClassOrMethod, type OnMethod } from "./placement.js";

/** A decorator that puts a value on a route, or on every route of a class, and the key to read that value by. */
export interface RouteNote<T> {
  (value: T): OnClass & OnMethod;
  readonly name: string;
}

/**
 * Makes a decorator whose value guards and tools can read. A method's value wins over its class's.
 *
 * @example
 * const Roles = routeNote<string[]>("roles");
 * // On a route: @Roles(["buyer"]). In a guard: route.note(Roles).
 */
export function routeNote<T>(name: string): RouteNote<T> {
  if (typeof name !== "string" || name === "") {
    throw invalidArgument(
      `routeNote() was given ${displayName(name) || '""'}. Give a name, as in routeNote("roles").`,
    );
  }
  const note = (...values: unknown[]): OnClass & OnMethod => {
    // A guard could not tell an undefined value from no note, and would be likely to admit.
    if (values.length !== 1 || values[0] === undefined) {
      throw invalidDecorator(name, "takes one value, which cannot be undefined. Give true for a plain mark.");
    }
    return onClassOrMethod(name, ({ notes }) => {
      if (notes.has(note))
        throw invalidDecorator(name, "is there twice, and one value would be lost. Keep one.");
      notes.set(note, values[0]);
    });
  };
  return Object.defineProperty(note, "name", { value: name });
}
