import { type Container, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";

/** A container, or an application from `@tenon/modules`. */
export type ContainerSource<Registry extends object = object> =
  Container<Registry> | { readonly container: Container<Registry> };

export function invalidArgument(message: string): TenonError {
  return new TenonError("INVALID_ARGUMENT", message);
}

export function containerOf(source: unknown, caller: string): Container {
  const container = ((source as { container?: unknown } | undefined)?.container ?? source) as Container;
  if (typeof container?.createChild === "function") return container;
  const given = source instanceof Promise ? "a promise. Await it first" : displayName(source);
  throw invalidArgument(`${caller}() needs a Container or an application, but was given ${given}.`);
}

/** Refuses unknown options, and those whose `typeof` is not the one listed. */
export function checkOptions(options: unknown, types: Record<string, string>, caller: string): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw invalidArgument(`The options of ${caller}() are ${displayName(options)}. Give an object.`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, key)) {
      throw invalidArgument(`${caller}() has no option "${key}". Use only ${Object.keys(types).join(", ")}.`);
    }
    if (value !== undefined && typeof value !== types[key]) {
      throw invalidArgument(
        `The option "${key}" of ${caller}() must be of type ${types[key]}, not ${typeof value}.`,
      );
    }
  }
}
