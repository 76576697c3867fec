import { TenonError } from "../errors.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any[]` matches every parameter list both ways */
/** A class that can be built. */
export type Class<T = unknown> = new (...args: any[]) => T;
/** Any class, abstract or not. */
export type AbstractClass<T = unknown> = abstract new (...args: any[]) => T;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** What `token<T>(name)` returns: a symbol that remembers a type. */
export type TypedToken<T> = symbol & { readonly "~type": [T] };

/** What a provider is registered under. Tokens are compared by identity. */
export type Token = string | symbol | object;

/** Equal to `T`, but emits no reference to the class. Use it for parameters in import cycles. */
export type Ref<T> = T;

/**
 * Makes a unique token for something that has no class.
 *
 * @example
 * const DATABASE_URL = token<string>("DATABASE_URL");
 */
export function token<T>(name: string): TypedToken<T> {
  if (typeof name !== "string" || name === "") {
    throw new TenonError(
      "INVALID_TOKEN",
      'token() needs a name to show in errors, as in token("DATABASE_URL").',
    );
  }
  return Symbol(name) as TypedToken<T>;
}

const SCOPE_TOKEN = "tenon.scope:";

/**
 * A token that every container treats as declared `fromScope`, and that is the same wherever it is made
 * with that name. It is for values that an adapter supplies, such as the request.
 */
export function scopeToken<T>(name: string): TypedToken<T> {
  return Symbol.for(SCOPE_TOKEN + name) as TypedToken<T>;
}

export function isScopeToken(value: unknown): boolean {
  return typeof value === "symbol" && Symbol.keyFor(value)?.startsWith(SCOPE_TOKEN) === true;
}

/**
 * A token for an `AbortSignal` that fires as soon as the disposal of the application, or of the root container,
 * begins. It needs no provider.
 *
 * @example
 * constructor(@Inject(SHUTDOWN_SIGNAL) signal: AbortSignal) {
 *   signal.addEventListener("abort", () => this.endStreams());
 * }
 */
export const SHUTDOWN_SIGNAL = /* @__PURE__ */ Symbol.for(
  "tenon.builtIn:SHUTDOWN_SIGNAL",
) as TypedToken<AbortSignal>;

/** Marks the `Container` class of any copy of Tenon, which is a token that needs no provider. */
export const IS_CONTAINER = /* @__PURE__ */ Symbol.for("tenon.container");

/** Whether every container answers a token without a provider. */
export function isBuiltIn(value: unknown): boolean {
  return typeof value === "function" ? IS_CONTAINER in value : value === SHUTDOWN_SIGNAL;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

export function isToken(value: unknown): value is Token {
  return isObject(value) ? !Array.isArray(value) : typeof value === "string" || typeof value === "symbol";
}

/** How a token, or a value mistaken for one, is shown in errors and graphs. */
export function nameOf(value: unknown): string {
  if (typeof value === "symbol")
    return value.description?.replace(/^tenon\.(scope|builtIn):/, "") || "(symbol)";
  if (!isObject(value)) return String(value);
  const { name } = value as { name?: unknown };
  if (typeof name === "string" && name !== "") return name;
  return typeof value === "function" ? "(anonymous)" : Array.isArray(value) ? "(array)" : "(object)";
}

export const IMPORT_CYCLE_HINT = "If it is imported, two files probably import each other";
