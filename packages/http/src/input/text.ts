import type { Shape } from "./shape.js";

// Paths, queries, headers and forms carry only text. Text that a schema takes is left alone. Other text becomes
// what the schema does take, if it can, and is otherwise left for the schema to refuse.

/** How a list or an object is written: with commas, or by repeating a name. These are OpenAPI's names. */
export type Style = "simple" | "form";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const BOOLEANS = new Map([
  ...["true", "1", "on", "yes"].map((text) => [text, true] as const),
  ...["false", "0", "off", "no"].map((text) => [text, false] as const),
]);

function toNumber(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  const number = Number(text);
  // A long identifier would silently become another.
  const isRounded = !Number.isSafeInteger(number) && /^[+-]?\d+$/.test(text) && String(number) !== text;
  return Number.isFinite(number) && !isRounded ? number : undefined;
}

function fromJson(text: string, shape: Shape): unknown {
  const isWanted = text.startsWith("{")
    ? shape.takes("object")
    : text.startsWith("[") && shape.takes("array") && !shape.item(0).takesText(text);
  try {
    return isWanted ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function fromCommas(text: string, shape: Shape): unknown {
  const parts = text === "" ? [] : text.split(/, */);
  if (shape.takes("array")) return parts;
  if (parts.length % 2 === 1) return undefined;
  return Object.fromEntries(
    parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : [])),
  );
}

function readString(text: string, shape: Shape, style: Style): unknown {
  if (shape.takesText(text)) return text;
  const number = shape.takes("number") ? toNumber(text) : undefined;
  if (number !== undefined) return number;
  const boolean = shape.takes("boolean") ? BOOLEANS.get(text.toLowerCase()) : undefined;
  if (boolean !== undefined) return boolean;
  if (shape.takes("null") && (text === "" || text === "null")) return null;
  if (!shape.isStructured) return text;

  const parsed = fromJson(text, shape);
  if (parsed) return parsed;
  const parts = style === "simple" ? fromCommas(text, shape) : shape.takes("array") ? [text] : undefined;
  return parts ? readText(parts, shape, "form") : text;
}

function readFields(fields: object, shape: Shape, style: Style): object {
  const entries = Object.entries(fields).map(([name, value]) => [
    name,
    readText(value, shape.field(name), style),
  ]);
  for (const [name, field] of shape.fields) {
    const value = field.required && !Object.hasOwn(fields, name) ? emptyValueOf(field.shape) : undefined;
    if (value !== undefined) entries.push([name, value]);
  }
  return Object.fromEntries(entries) as object;
}

/** What a client means by leaving out a required value: it has no way to write a null, or an empty list or object. */
export function emptyValueOf(shape: Shape): unknown {
  if (shape.isAny || shape.hasDefault) return undefined;
  if (shape.takes("array")) return [];
  if (shape.takes("null")) return null;
  return shape.takes("object") ? readFields({}, shape, "form") : undefined;
}

/** A value that was sent as text, or a list or object of such values, as the types that a schema takes. */
export function readText(value: unknown, shape: Shape, style: Style): unknown {
  if (shape.isAny || value === undefined || value === null) return value;
  if (typeof value === "string") return readString(value, shape, style);
  if (Array.isArray(value)) {
    return shape.takes("array")
      ? value.map((item, index) => readText(item, shape.item(index), style))
      : value;
  }
  const isRecord = Object.prototype.toString.call(value) === "[object Object]";
  if (isRecord && shape.takes("object")) return readFields(value, shape, style);
  if (
    !shape.takes("array") ||
    (!isRecord && shape.takes(typeof value === "object" ? "string" : (typeof value as "number")))
  )
    return value;
  // A list may be written with indexes, as in items[0][sku].
  const isIndexed = isRecord && Object.keys(value).every((key) => /^\d+$/.test(key));
  return readText(isIndexed ? Object.values(value) : [value], shape, style);
}
