import { TenonError } from "../errors.js";
import { checkScope } from "./scope.js";
import { isObject, nameOf } from "./token.js";

const KEY_TYPES: Record<string, string> = {
  deps: "an array",
  inject: "an array",
  tags: "an array",
  dispose: "a function",
  multi: "a boolean",
  autoRegister: "a boolean",
  compile: "a boolean",
  name: "a string",
};

export function invalidProvider(subject: unknown, message: string): TenonError {
  const name = nameOf(subject);
  return new TenonError("INVALID_PROVIDER", `${name} ${message}`, { path: [name] });
}

/** Refuses unknown keys and values of the wrong type, in a provider or in options. */
export function checkOptions(options: unknown, keys: readonly string[], subject: unknown): void {
  if (!isObject(options)) throw invalidProvider(subject, "has options that are not an object. Pass { ... }.");
  for (const key in options) {
    const value = (options as Record<string, unknown>)[key];
    if (value === undefined) continue;
    if (!keys.includes(key))
      throw invalidProvider(subject, `cannot have "${key}". Use only ${keys.join(", ")}.`);
    if (key === "scope") checkScope(value, subject);
    const type = KEY_TYPES[key];
    if (type && type !== (Array.isArray(value) ? "an array" : `a ${typeof value}`)) {
      throw invalidProvider(subject, `has "${key}" of the wrong type. Make it ${type}.`);
    }
  }
}
