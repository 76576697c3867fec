import type { RouteInput } from "../decorators/declarations.js";
import { acceptsAbsence, type Convert } from "../openapi/conversion.js";
import { isObject } from "../openapi/json-schema.js";
import { outlineOf } from "../openapi/outline.js";
import type { Exchange } from "../scope/exchange.js";
import { andThen } from "../serve/and-then.js";
import { withNesting } from "./nested.js";
import { Shape } from "./shape.js";
import { emptyValueOf, readText } from "./text.js";

/** Gives what a schema is to validate. It is a promise only if a query or form must be nested. */
export type Reader = (exchange: Exchange) => unknown;

export function fieldOf(whole: unknown, name: string | undefined): unknown {
  if (name === undefined) return whole;
  return Object.hasOwn(Object(whole) as object, name) ? (whole as Record<string, unknown>)[name] : undefined;
}

export function partOf({ settings, request, body }: Exchange, source: RouteInput["in"]): unknown {
  return source === "body" && body !== undefined ? body : settings.server.input(request, source);
}

/** Servers give the names of headers in small letters, and a schema may spell them otherwise. */
function withSpellings(headers: object, names: readonly string[]): object {
  const spelled = names.map((name) => [name, fieldOf(headers, name.toLowerCase())] as const);
  return { ...headers, ...Object.fromEntries(spelled.filter(([, value]) => value !== undefined)) };
}

/** Gives the function that turns a part of the request, sent as text, into the input's value. */
function textReaderOf(
  { in: source, name, schema }: RouteInput,
  convert: Convert | undefined,
): (part: object) => unknown {
  const outline = outlineOf(schema!, "input", convert);
  const shape = new Shape(outline);
  const style = source === "params" || source === "headers" ? "simple" : "form";
  if (name === undefined) {
    if (style === "form")
      return (part) => andThen(withNesting(part, shape), (nested) => readText(nested, shape, style));
    const spellings =
      source === "headers" ? [...shape.fields.keys()].filter((each) => /[A-Z]/.test(each)) : [];
    return (part) => readText(spellings.length > 0 ? withSpellings(part, spellings) : part, shape, style);
  }

  const hasEmptyValue = emptyValueOf(shape) !== undefined && !acceptsAbsence(schema!);
  const readField = (part: object): unknown => {
    const value = fieldOf(part, name);
    return value === undefined && hasEmptyValue ? emptyValueOf(shape) : readText(value, shape, style);
  };
  if (style === "simple" || !shape.isStructured) return readField;
  const around = new Shape({ type: "object", properties: { [name]: outline } });
  return (part) => andThen(withNesting(part, around), readField);
}

/** The reader of an input that has a schema. The schema is converted when it first meets text. */
export function readerOf(input: RouteInput, convert: Convert | undefined): Reader {
  let read: ((part: object) => unknown) | undefined;
  return (exchange) => {
    const part = partOf(exchange, input.in);
    const isText = input.in !== "body" || exchange.hasForm;
    return isText && isObject(part)
      ? (read ??= textReaderOf(input, convert))(part)
      : fieldOf(part, input.name);
  };
}
