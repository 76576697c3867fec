import { Definition } from "./components.js";
import type { JsonSchema } from "./json-schema.js";

// Valibot's JSON Schema is in a package of its own, which a server may not have. Its schemas are plain objects.

interface Valibot {
  readonly type: string;
  readonly entries?: Record<string, Valibot>;
  readonly wrapped?: Valibot;
  readonly item?: Valibot;
  readonly items?: Valibot[];
  readonly value?: Valibot;
  readonly rest?: Valibot;
  readonly options?: unknown[];
  readonly literal?: unknown;
  readonly getter?: (input: unknown) => Valibot;
  readonly pipe?: { type: string; requirement?: unknown; metadata?: JsonSchema }[];
}

const OPTIONAL = ["optional", "exact_optional", "nullish"];

function mediaTypesOf({ pipe = [] }: Valibot): JsonSchema {
  const types = pipe.find(({ type }) => type === "mime_type")?.requirement as string[] | undefined;
  const contentMediaType = pipe.findLast(({ metadata }) => metadata?.contentMediaType)?.metadata
    ?.contentMediaType;
  return { contentMediaType, anyOf: types?.map((each) => ({ contentMediaType: each })) };
}

/** The types and structure of what a Valibot schema accepts, without its other rules. */
export function outlineValibot(root: object): JsonSchema {
  const lazies = new Map<unknown, Definition>();
  const outlineLazy = (getter: NonNullable<Valibot["getter"]>): JsonSchema => {
    let definition = lazies.get(getter);
    if (!definition) {
      lazies.set(getter, (definition = new Definition(String(lazies.size), "", false, "input")));
      definition.schema = outline(getter(undefined));
    }
    return { $ref: definition };
  };
  const outline = (schema: Valibot): JsonSchema => {
    const { type, entries, wrapped, item, items, value, rest, options, getter } = schema;
    if (entries) {
      const fields = Object.entries(entries);
      return {
        type: "object",
        properties: Object.fromEntries(fields.map(([name, field]) => [name, outline(field)])),
        required: fields
          .filter(([, field]) => !OPTIONAL.includes(field.type) && !("fallback" in field))
          .map(([name]) => name),
        additionalProperties: rest && outline(rest),
      };
    }
    if (wrapped)
      return /^null/.test(type) ? { anyOf: [outline(wrapped), { type: "null" }] } : outline(wrapped);
    if (item ?? items)
      return {
        type: "array",
        prefixItems: items?.map(outline),
        items: (item ?? rest) && outline((item ?? rest)!),
      };
    if (type === "record") return { type: "object", additionalProperties: outline(value!) };
    if (type === "picklist" || type === "enum") return { enum: options };
    if (options) return { [type === "intersect" ? "allOf" : "anyOf"]: (options as Valibot[]).map(outline) };
    if (type === "literal") return { const: schema.literal };
    if (type === "file" || type === "blob")
      return { type: "string", format: "binary", ...mediaTypesOf(schema) };
    // One that takes the input may give another schema for each.
    if (getter?.length === 0) return outlineLazy(getter);
    return ["string", "number", "boolean", "null"].includes(type) ? { type, ...mediaTypesOf(schema) } : {};
  };
  return outline(root as Valibot);
}
