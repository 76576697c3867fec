import type { Shape } from "./shape.js";

/** A request with more is refused before any of it is nested. Express's own parsers stop at this many. */
const TOO_MANY_VALUES = 1000;
const MAX_DEPTH = 10;

/** A query or form that is beyond the limits. Its message is for the client. */
export class OverLimit extends Error {}

// qs drops a key named __proto__, so that name passes through it in disguise.
const disguise = (name: string): string => name.replaceAll("__proto__", "__proto__~");

function undisguise(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(undisguise);
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== null) return value;
  const entries = Object.entries(value).map(([name, inner]) => [
    name.replaceAll("__proto__~", "__proto__"),
    undisguise(inner),
  ]);
  return Object.fromEntries(entries);
}

function rootOf(name: string): string {
  return name.split("[", 1)[0]!;
}

async function nest(fields: object, isNested: (name: string) => boolean): Promise<object> {
  const entries = Object.entries(fields) as [string, unknown][];
  const roots = new Set(Object.keys(fields).filter(isNested).map(rootOf));
  const isTaken = ([name]: [string, unknown]): boolean => roots.has(name) || isNested(name);
  if (entries.flatMap(([, value]) => value).length >= TOO_MANY_VALUES)
    throw new OverLimit(`Too many values: expected fewer than ${TOO_MANY_VALUES}`);

  const taken = new Map<string, unknown>();
  for (const [written, value] of entries.filter(isTaken)) {
    // Whether a name is a list is for the schema to say.
    const name = disguise(written.replace(/\[\]$/, ""));
    taken.set(name, taken.has(name) ? [taken.get(name), value].flat() : value);
  }
  // Most applications never get such a request, and need not load the library.
  const { default: qs } = await import("qs");
  try {
    const nested = qs.parse(Object.fromEntries(taken) as Record<string, string>, {
      depth: MAX_DEPTH,
      strictDepth: true,
      plainObjects: true,
      parseArrays: false,
      arrayLimit: TOO_MANY_VALUES,
    });
    return {
      ...Object.fromEntries(entries.filter((entry) => !isTaken(entry))),
      ...(undisguise(nested) as object),
    };
  } catch (error) {
    throw error instanceof RangeError
      ? new OverLimit(`Too deep: expected at most ${MAX_DEPTH} levels`)
      : error;
  }
}

/** Whether the brackets in a name lead into something that the schema takes. */
function leadsInto(shape: Shape, name: string): boolean {
  const root = rootOf(name);
  const field = shape.field(root);
  if (!field.isStructured) return false;
  const isTextList = field.takes("array") && !field.item(0).isStructured && !field.item(0).isAny;
  // A schema that takes text under any name takes this name as it is.
  if (!shape.fields.has(root)) return !field.takes("string") && !isTextList;
  return field.takes("object") || !isTextList || /^\[\d*\]$/.test(name.slice(root.length));
}

/**
 * Turns names such as `filter[state]` into objects, where the schema takes an object or a list at `filter`. All else
 * stays as the server's parser gave it, which may have nested it already.
 */
export function withNesting(fields: object, shape: Shape): object | Promise<object> {
  const isNested = (name: string): boolean =>
    name.indexOf("[") > 0 && !shape.fields.has(name) && leadsInto(shape, name);
  return Object.keys(fields).some(isNested) ? nest(fields, isNested) : fields;
}
