import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isThenable } from "../serve/and-then.js";
import { isObject, type JsonSchema, type Side } from "./json-schema.js";
import { libraryOf, UNKNOWN_TYPE } from "./libraries.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each library's converter takes its own type
export type Convert = (schema: any, io: "input" | "output") => object | undefined;

/** A conversion for the document must describe everything. See `outlineOf` for the other. */
export type Purpose = "document" | "outline";

/** Why a schema has no JSON Schema, and what to do about it. */
export class Unconvertible extends Error {
  constructor(
    reason: unknown,
    readonly fix = "",
  ) {
    const message = isObject(reason) ? reason.message : reason;
    super(String(message).replace(/\.?$/, "."));
  }
}

function isConvertible(value: unknown): value is StandardJSONSchemaV1 {
  return typeof (value as StandardJSONSchemaV1 | undefined)?.["~standard"]?.jsonSchema?.input === "function";
}

function convertItself(
  { "~standard": standard }: StandardJSONSchemaV1,
  side: Side,
  purpose: Purpose,
): JsonSchema {
  const libraryOptions = libraryOf(standard.vendor)?.options(side, purpose);
  return standard.jsonSchema[side]({ target: "draft-2020-12", libraryOptions });
}

function convertByOption(
  schema: StandardSchemaV1,
  side: Side,
  convert: Convert | undefined,
  purpose: Purpose,
): unknown {
  const given: unknown = convert?.(schema, side);
  // The result of z.toJSONSchema() is both, and converting it again would drop the options that it was made with.
  return isConvertible(given) && !("$schema" in given) ? convertItself(given, side, purpose) : given;
}

function refuseUnknownTypes(this: JsonSchema, key: string, value: unknown): unknown {
  if (key !== UNKNOWN_TYPE) return value;
  if (this.type ?? this.anyOf ?? this.oneOf ?? this.enum) return undefined;
  throw new Error(value as string);
}

/** The self-contained JSON Schema of one side of a schema, as plain JSON. */
export function toJsonSchema(
  schema: StandardSchemaV1,
  side: Side,
  convert: Convert | undefined,
  purpose: Purpose = "document",
): JsonSchema {
  const { vendor } = schema["~standard"];
  const library = libraryOf(vendor);
  const attempts = [
    () => (isConvertible(schema) ? convertItself(schema, side, purpose) : undefined),
    () => convertByOption(schema, side, convert, purpose),
  ];
  let failure: Unconvertible | undefined;
  for (const attempt of attempts) {
    try {
      const result = attempt();
      if (isThenable(result)) throw new Error("The conversion gave a promise, and must be synchronous");
      if (isObject(result))
        return JSON.parse(
          JSON.stringify(result, purpose === "document" ? refuseUnknownTypes : undefined),
        ) as JsonSchema;
    } catch (error) {
      const fix = `${library?.ifFailed ?? ""} The option "convert" of openApi() can also give its JSON Schema.`;
      failure ??= new Unconvertible(error, fix.trim());
    }
  }
  throw (
    failure ??
    new Unconvertible(
      `This ${vendor} schema has no Standard JSON Schema`,
      library?.ifUnsupported ??
        'Give openApi() the option "convert", a function that returns its JSON Schema.',
    )
  );
}

/**
 * Whether a request may leave the value out. JSON Schema cannot say that of a whole schema, so the schema is asked.
 * The answer of an asynchronous one comes too late, and its value counts as required.
 */
export function acceptsAbsence(schema: StandardSchemaV1): boolean {
  try {
    const outcome = schema["~standard"].validate(undefined);
    if (!isThenable(outcome)) return !outcome.issues;
    outcome.then(undefined, () => {});
    return false;
  } catch {
    return false;
  }
}
