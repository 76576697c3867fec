import { type ErrorCode, TenonError } from "../errors.js";

import { IMPORT_CYCLE_HINT, isObject, nameOf } from "./token.js";

const KEY_TYPES = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({
    deps: "an array",
    inject: "an array",
    tags: "an array",
    dispose: "a function",
    multi: "a boolean",
    autoRegister: "a boolean",
    compile: "a boolean",
    everywhere: "a boolean",
    name: "a string",
  }),
);

export function invalidProvider(
  subject: unknown,
  message: string,
  code: ErrorCode = "INVALID_PROVIDER",
): TenonError {
  const name = nameOf(subject);
  return new TenonError(code, `${name} ${message}`, { path: [name] });
}

/** What is wrong with one key of a provider or of options, if anything. */
function mistakeIn(key: string, value: unknown, keys: readonly string[]): string | undefined {
  if (!keys.includes(key)) return `cannot have "${key}". Use only ${keys.join(", ")}.`;
  if (key === "scope" && value !== "singleton" && value !== "request" && value !== "transient") {
    return `has the unknown scope "${nameOf(value)}". Use "singleton", "request" or "transient".`;
  }
  const type = KEY_TYPES.get(key);
  if (type && type !== (Array.isArray(value) ? "an array" : `a ${typeof value}`)) {
    return `has "${key}" of the wrong type. Make it ${type}.`;
  }
  if (
    key === "tags" &&
    (value as unknown[]).some((tag) => typeof tag !== "string" && typeof tag !== "symbol")
  ) {
    return `has a tag that is no string or symbol. ${IMPORT_CYCLE_HINT}.`;
  }
  return undefined;
}

/** Refuses a key that is unknown, or whose value is of the wrong type. */
export function checkOption(
  options: object,
  key: string,
  keys: readonly string[],
  subject: unknown,
  code?: ErrorCode,
): void {
  const value = (options as Record<string, unknown>)[key];
  const mistake = value === undefined ? undefined : mistakeIn(key, value, keys);
  if (mistake) throw invalidProvider(subject, mistake, code);
}

export function checkOptions(
  options: unknown,
  keys: readonly string[],
  subject: unknown,
  code?: ErrorCode,
): void {
  if (!isObject(options))
    throw invalidProvider(subject, "has options that are not an object. Pass { ... }.", code);
  for (const key in options) checkOption(options, key, keys, subject, code);
}
