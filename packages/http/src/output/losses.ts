import { displayName, warnOnce } from "@tenon/core/extension";
import { invalidArgument } from "../options.js";
import { isNestFile, isObservable } from "./foreign.js";

// JSON keeps only an object's own fields. For a Map that is nothing, and for a stream it is its insides.

/** Deeper than this, a result is likely to be a cycle, which JSON reports by itself. */
const MAX_DEPTH = 100;
const TOO_DEEP = "too deep";

export function isInstanceOfClass(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== Object.prototype && prototype !== null && !Array.isArray(value);
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function hasToJson(value: object): boolean {
  return typeof (value as { toJSON?: unknown }).toJSON === "function";
}

/** What to give in place of an instance whose content JSON is sure to lose. */
function fixFor(value: object): string | undefined {
  const tag = tagOf(value);
  const { pipe, on } = value as Record<string, unknown>;
  if (typeof pipe === "function" && typeof on === "function") return "Return a Readable as the whole result.";
  if (["Map", "Headers", "URLSearchParams", "FormData"].includes(tag))
    return "Give Object.fromEntries() of it.";
  if (tag === "Set") return "Give an array of its items.";
  if (tag === "Promise") return "Await it.";
  if (Object.keys(value).length > 0 || ["Number", "String", "Boolean"].includes(tag)) return undefined;
  if (Symbol.iterator in value) return "Give an array of its items.";
  if (Symbol.asyncIterator in value)
    return "Give an array of its items, or return an async generator of strings or bytes.";
  return tag === "Object" ? undefined : "Give plain data.";
}

/** The same for one that may be meant to be empty, or that can be sent only as a whole result. */
function doubtAbout(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value) as object;
  if (isObservable(value) || isNestFile(value) || ArrayBuffer.isView(value))
    return "Return it as the whole result.";
  const hasMembers = Object.getPrototypeOf(prototype) !== null && Reflect.ownKeys(prototype).length > 1;
  return hasMembers && Object.keys(value).length === 0
    ? "Give plain data, or give its class a toJSON()."
    : undefined;
}

/** The first value whose content JSON would lose. */
function findLoss(value: object, depth: number): Loss | typeof TOO_DEEP | undefined {
  if (depth > MAX_DEPTH) return TOO_DEEP;
  if (hasToJson(value)) return undefined;
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) {
      const loss = typeof item === "object" && item !== null && findLoss(item, depth + 1);
      if (loss) return loss;
    }
    return undefined;
  }
  let isEmpty = true;
  const isInstance = isInstanceOfClass(value);
  if (isInstance && mayHaveInsides(value)) {
    const fix = fixFor(value) ?? doubtAbout(value);
    if (fix) return { lost: value, fix };
  }
  for (const key in value) {
    isEmpty = false;
    const field = (value as Record<string, unknown>)[key];
    const loss = typeof field === "object" && field !== null && findLoss(field, depth + 1);
    if (loss) return loss;
  }
  const fix = isInstance && isEmpty && (fixFor(value) ?? doubtAbout(value));
  return fix ? { lost: value, fix } : undefined;
}

/** A quick test, which spares a list of entities the slower ones. */
function mayHaveInsides(value: object): boolean {
  return "pipe" in value || "getStream" in value || Symbol.toStringTag in value;
}

function kindOf(value: object): string {
  const tag = tagOf(value);
  return tag === "Object" ? displayName(value.constructor) : tag;
}

/** A value in a result whose content JSON would lose, and what to give in its place. */
export interface Loss {
  readonly lost: object;
  readonly fix: string;
}

/** The first loss in a result. With `isShallow`, only the result itself is looked at. */
export function lossIn(result: unknown, isShallow: boolean): Loss | undefined {
  if (typeof result === "object") {
    const loss = result === null ? undefined : findLoss(result, isShallow ? MAX_DEPTH : 0);
    return loss === TOO_DEEP ? undefined : loss;
  }
  if (typeof result !== "function" && typeof result !== "symbol") return undefined;
  const lost = Object(result) as object;
  return hasToJson(lost) ? undefined : { lost, fix: "Return plain data." };
}

/** Throws if the whole result is sure to be lost. It only warns of a part, which a client may do without. */
export function reportLoss({ lost, fix }: Loss, result: unknown, origin: string): void {
  if (typeof result !== "object" || (lost === result && fixFor(lost))) {
    throw invalidArgument(
      `${origin} returned a value of type ${kindOf(lost)}, which JSON cannot hold. ${fix}`,
    );
  }
  warnOnce("LOST_IN_JSON", origin, "toJSON", {
    what: `The result of ${origin} has a value of type ${kindOf(lost)}, whose content JSON does not keep.`,
    fix,
  });
}
