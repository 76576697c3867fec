import type { Definition } from "./components.js";

/** The keywords of JSON Schema that are read here. */
export interface JsonSchema {
  $ref?: string | Definition;
  type?: string | string[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  [keyword: string]: unknown;
}

/** What a schema accepts, or what it gives. They differ where it has defaults or transforms. */
export type Side = "input" | "output";

/** One property of an object. */
export interface Field {
  readonly schema: JsonSchema;
  readonly required: boolean;
}

const HOLDS_SCHEMAS =
  /^(items|prefixItems|contains|(additional|unevaluated)(Items|Properties)|propertyNames|(all|any|one)Of|not|if|then|else|contentSchema)$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas)$/;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function mapValues(object: object, map: (value: unknown, key: string) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}

/** A copy with each schema directly inside it replaced. Data, such as a default or an example, stays as it is. */
export function mapSubschemas(schema: JsonSchema, replace: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (inner: unknown): unknown =>
    Array.isArray(inner) ? inner.map(visit) : isObject(inner) ? replace(inner) : inner;
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_NAMED_SCHEMAS.test(keyword) && isObject(value)) return mapValues(value, visit);
    return HOLDS_SCHEMAS.test(keyword) ? visit(value) : value;
  });
}

/** The schema with the keywords of whatever it refers to. */
export function dereference(schema: JsonSchema, seen = new Set<Definition>()): JsonSchema {
  const { $ref, ...own } = schema;
  if (typeof $ref !== "object" || seen.has($ref)) return schema;
  return { ...dereference($ref.schema, seen.add($ref)), ...own };
}

/** One schema for all or any of several, without repeating those that are the same. */
export function combineSchemas(keyword: "allOf" | "anyOf", schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = new Map(schemas.map((schema) => [JSON.stringify(schema), schema]));
  return distinct.size === 1 ? schemas[0]! : { [keyword]: [...distinct.values()] };
}

/** The fields of an object that fits all, or any, of several descriptions. */
export function combineFields(
  keyword: "allOf" | "anyOf",
  parts: readonly ReadonlyMap<string, Field>[],
): Map<string, Field> {
  const names = new Set(parts.flatMap((part) => [...part.keys()]));
  return new Map(
    Array.from(names, (name) => {
      const fields = parts.map((part) => part.get(name));
      const schemas = fields.flatMap((field) => (field ? [field.schema] : []));
      const required = fields[keyword === "allOf" ? "some" : "every"]((field) => field?.required);
      return [name, { schema: combineSchemas(keyword, schemas), required }];
    }),
  );
}

/** The properties of an object, also through references, intersections and unions. */
export function fieldsOf(schema: JsonSchema, around: readonly JsonSchema[] = []): Map<string, Field> {
  if (around.includes(schema)) return new Map();
  const { properties = {}, required = [], allOf = [], anyOf = [], oneOf = [] } = dereference(schema);
  const inside = (part: JsonSchema): Map<string, Field> => fieldsOf(part, [...around, schema]);
  const own = Object.entries(properties).map(
    ([name, property]) => [name, { schema: property, required: required.includes(name) }] as const,
  );
  const choices = [...anyOf, ...oneOf].filter(({ type }) => type !== "null");
  return combineFields("allOf", [
    new Map(own),
    ...allOf.map(inside),
    combineFields("anyOf", choices.map(inside)),
  ]);
}

/** The schemas of which a value may fit any, through references and unions. One that says no type takes anything. */
export function alternativesOf(schema: JsonSchema, around: readonly JsonSchema[] = []): JsonSchema[] {
  if (around.includes(schema)) return [];
  const own = dereference(schema);
  const inside = (parts: JsonSchema[] = []): JsonSchema[] =>
    parts.flatMap((part) => alternativesOf(part, [...around, schema]));
  if (typesOf(own).length > 0) return [own];
  const parts = [
    ...inside(own.anyOf),
    ...inside(own.oneOf),
    ...inside(own.allOf).filter((part) => typesOf(part).length > 0),
  ];
  return parts.length > 0 ? parts : [own];
}

/** The only values that a schema takes, if it lists them. */
export function valuesOf(schema: JsonSchema): unknown[] | undefined {
  return "const" in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
}

/** The JSON types that a schema itself names, or that its values have. */
export function typesOf(schema: JsonSchema): string[] {
  if (schema.type) return [schema.type].flat();
  return valuesOf(schema)?.map((value) => (value === null ? "null" : typeof value)) ?? [];
}
