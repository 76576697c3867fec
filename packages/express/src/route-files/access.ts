import { displayName } from "@tenon/core/extension";
import { invalidArgument } from "@tenon/http/adapter";

/** The rules in force for a route: `true` allows, `false` denies. */
export interface Access {
  readonly special: { readonly anon?: boolean; readonly self?: boolean };
  readonly permissions: { readonly [permission: string]: boolean };
  /**
   * Whether callers whom no rule names are admitted. It is there only when a `deny` has replaced the last
   * `allow`, since the rules that are left no longer say.
   */
  readonly others?: boolean;
}

/** A known caller. */
export interface Identity {
  /** What `self` compares, as text, with the `:user` parameter. */
  readonly id: string | number | bigint;
  readonly permissions?: readonly string[] | ReadonlySet<string>;
}

export interface Caller {
  readonly id: string;
  readonly permissions: ReadonlySet<string>;
}

/** Whether a caller, `undefined` if unknown, may use a route whose `:user` parameter is `user`. */
export type Gate = (caller: Caller | undefined, user: unknown) => boolean;

export const SPECIAL_NAMES: readonly string[] = ["anon", "self"];

/**
 * The frozen `Access` for the rules in force, given every name that has been allowed since the last reset.
 * `fromEntries` makes even `__proto__` an ordinary permission.
 */
export function toAccess(rules: ReadonlyMap<string, boolean>, everAllowed: ReadonlySet<string>): Access {
  const pick = (special: boolean): Record<string, boolean> =>
    Object.freeze(
      Object.fromEntries([...rules].filter(([name]) => SPECIAL_NAMES.includes(name) === special)),
    );
  const lostEveryAllow = everAllowed.size > 0 && ![...rules.values()].includes(true);
  // "allow anon" names everyone, so a later "deny anon" leaves the known callers.
  const others = everAllowed.size === 1 && everAllowed.has("anon");
  return Object.freeze({ special: pick(true), permissions: pick(false), ...(lostEveryAllow && { others }) });
}

function isRules(value: unknown): value is object {
  const isRecord = Object.prototype.toString.call(value) === "[object Object]";
  return isRecord && Object.values(value as object).every((allows) => typeof allows === "boolean");
}

export function isAccess(value: unknown): value is Access {
  const { special, permissions, others = false } = Object(value) as Partial<Access>;
  return (
    typeof others === "boolean" &&
    isRules(special) &&
    isRules(permissions) &&
    Object.keys(special).every((name) => SPECIAL_NAMES.includes(name))
  );
}

/** Checks what `identify` gave. A doubtful answer is an error, never a caller with fewer permissions to deny. */
export function toCaller(identity: unknown): Caller | undefined {
  if (!identity) return undefined;
  const { id, permissions = [] } = identity as { id?: unknown; permissions?: unknown };
  const isId = typeof id === "string" ? id !== "" : typeof id === "bigint" || Number.isFinite(id);
  if (!isId) {
    throw invalidArgument(
      `identify() gave a caller whose id is ${displayName(id) || "empty"}. ` +
        "Return { id, permissions } with a string or a number for the id, or nothing for an unknown caller.",
    );
  }
  const isList = Array.isArray(permissions) || permissions instanceof Set;
  const names = isList ? [...(permissions as Iterable<unknown>)] : undefined;
  if (!names?.every((name) => typeof name === "string")) {
    throw invalidArgument(
      "identify() gave permissions that are no list of names. Return an array or a Set of strings.",
    );
  }
  return { id: String(id), permissions: new Set(names.map((name) => name.normalize())) };
}

/** Whether nothing in a route's rules says who is admitted, so that the table's default decides. */
export function lacksAllow({ special, permissions, others }: Access): boolean {
  return (
    others === undefined &&
    !Object.values(special).includes(true) &&
    !Object.values(permissions).includes(true)
  );
}

/** The gate for a route's rules; `undefined` if it is under none. */
export function gateFor(
  { special, permissions, others }: Access,
  admitsByDefault: boolean,
): Gate | undefined {
  const { anon, self } = special;
  // An accent may be saved as a character of its own, and a deny must match all the same.
  const rules = Object.entries(permissions).map(([name, allows]) => [name.normalize(), allows] as const);
  if (anon === undefined && self === undefined && others === undefined && rules.length === 0)
    return undefined;
  const allowed = rules.filter(([, allows]) => allows).map(([name]) => name);
  const denied = rules.filter(([, allows]) => !allows).map(([name]) => name);
  const admitsEveryone =
    anon === true || (self !== true && allowed.length === 0 && (others ?? admitsByDefault));

  return (caller, user) => {
    if (!caller) return anon !== false && admitsEveryone;
    const isSelf = caller.id === user;
    const holds = (name: string): boolean => caller.permissions.has(name);
    if ((isSelf && self === false) || denied.some(holds)) return false;
    return admitsEveryone || (isSelf && self === true) || allowed.some(holds);
  };
}
