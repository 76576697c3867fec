// What the well-known schema libraries need to be told. By default they refuse schemas that JSON can describe
// well enough: a Date in a response, which is sent as text, or a check that only narrows what is accepted.
import type { Purpose } from "./conversion.js";
import type { JsonSchema, Side } from "./json-schema.js";

/** Marks a part that a library could not describe, with the reason. The user's metadata may yet give it a type. */
export const UNKNOWN_TYPE = "x-tenon-unknown-type";

/** Marks a part of an outline that must be given text as it was sent. */
export const CONVERTS_TEXT = "x-tenon-converts-text";

interface Library {
  /** The `libraryOptions` of Standard JSON Schema. */
  options(side: Side, purpose: Purpose): Record<string, unknown>;
  /** What to do about a schema that has no Standard JSON Schema. */
  readonly ifUnsupported: string;
  /** What to do about a schema that fails to convert. */
  readonly ifFailed?: string;
}

interface ZodSchema {
  readonly _zod: {
    readonly def: { readonly type: string; readonly coerce?: boolean; readonly in?: ZodSchema };
  };
}

interface ValibotAction {
  readonly valibotAction: { readonly kind: string; readonly type: string };
  readonly jsonSchema: JsonSchema;
  readonly errors?: readonly string[];
}

interface ValibotSchema {
  readonly valibotSchema: { readonly type: string };
  readonly jsonSchema: JsonSchema;
}

/** The kinds of zod schema that JSON has no type for. */
const NOT_JSON = /^(bigint|custom|date|function|map|nan|set|symbol|transform|undefined|void)$/;

/** Valibot's transformations whose result is of the type that they were given. */
const KEEPS_TYPE = /^(trim|to_\w+_(case|value)$|normalize|brand|flavor|readonly|(filter|sort)_items)/;

function dateTime(): JsonSchema {
  return { type: "string", format: "date-time" };
}

function standInFor(type: string, side: Side, coerce = false): JsonSchema {
  if (type === "date" && (coerce || side === "output")) return dateTime();
  if (type === "bigint" && coerce && side === "input") return { type: "integer" };
  const reason =
    type === "transform" ? "The result of a transform has no known type" : `JSON has no type for z.${type}()`;
  return { [UNKNOWN_TYPE]: reason };
}

/** Whether a schema expects text although it describes another type. Coerced, "false" would be true. */
function convertsText({ _zod: { def } }: ZodSchema): boolean {
  return def.coerce ? def.type !== "boolean" : def.in?._zod.def.type === "transform";
}

const zod: Library = {
  options: (side, purpose) => ({
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: JsonSchema }) {
      const { type, coerce } = zodSchema._zod.def;
      if (NOT_JSON.test(type))
        Object.assign(jsonSchema, { ...standInFor(type, side, coerce), ...jsonSchema });
      if (purpose === "outline" && side === "input" && convertsText(zodSchema))
        jsonSchema[CONVERTS_TEXT] = true;
    },
  }),
  ifUnsupported:
    'Import z from "zod" 4.2 or later. For zod/mini, give openApi() the option ' +
    "convert: (schema, io) => z.toJSONSchema(schema, { io }).",
  ifFailed:
    'Say what that part is in JSON, as in z.custom().meta({ type: "string" }), or end a transform with .pipe(z.string()).',
};

const valibot: Library = {
  options: (side) => ({
    overrideAction({ valibotAction: { kind, type }, jsonSchema, errors }: ValibotAction) {
      if (!errors || (side === "output" && kind === "transformation" && !KEEPS_TYPE.test(type))) return;
      // Without its flags, a pattern would refuse values that the route accepts.
      return type === "regex" ? { ...jsonSchema, pattern: undefined } : jsonSchema;
    },
    overrideSchema({ valibotSchema: { type }, jsonSchema }: ValibotSchema) {
      if (type === "file" || type === "blob") return { ...jsonSchema, type: "string", format: "binary" };
      return type === "date" && side === "output" ? { ...jsonSchema, ...dateTime() } : undefined;
    },
  }),
  ifUnsupported:
    'Import toStandardJsonSchema from "@valibot/to-json-schema". Wrap the schema in it, or give openApi() ' +
    "the option convert: toStandardJsonSchema.",
  ifFailed: "Use a schema that JSON has a type for, or follow a transform with the schema of its result.",
};

const arktype: Library = {
  options: (side) => ({
    fallback: {
      predicate: ({ base }: { base: JsonSchema }) => base,
      proto: ({ base, proto }: { base: JsonSchema; proto: { name: string } }) =>
        ["File", "Blob"].includes(proto.name) ? { ...base, type: "string", format: "binary" } : base,
      ...(side === "output" && { date: dateTime }),
    },
  }),
  ifUnsupported: "Upgrade ArkType.",
};

export function libraryOf(vendor: string): Library | undefined {
  return new Map(Object.entries({ zod, valibot, arktype })).get(vendor);
}
