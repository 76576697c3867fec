import type { InputSource, RouteInput } from "../decorators/declarations.js";
import { contentOf, JSON_TYPE } from "./content.js";
import {
  alternativesOf,
  combineFields,
  combineSchemas,
  dereference,
  type Field,
  fieldsOf,
  type JsonSchema,
  typesOf,
} from "./json-schema.js";
import type { OperationFields } from "./operation.js";
import type { Template } from "./templates.js";

/** A route's input, with its schema converted. */
export interface DescribedInput extends Pick<RouteInput, "in" | "name"> {
  readonly schema?: JsonSchema;
  readonly required: boolean;
}

/** OpenAPI has tools ignore a parameter for one of these headers. */
const RESERVED_HEADER = /^(accept|content-type|authorization)$/i;

type Parameter = NonNullable<OperationFields["parameters"]>[number];

/** The fields of one part of the request, whether they are taken one by one or by the schema of the whole. */
function fieldsIn(inputs: readonly DescribedInput[], source: InputSource): Map<string, Field> {
  const parts = inputs
    .filter((input) => input.in === source)
    .map(({ name, schema, required }) =>
      name === undefined
        ? fieldsOf(schema ?? {})
        : new Map([[name, { schema: schema ?? { type: "string" }, required }]]),
    );
  return combineFields("allOf", parts);
}

function takes(type: string, schema: unknown): boolean {
  return alternativesOf(Object(schema) as JsonSchema).some((each) => typesOf(each).includes(type));
}

/** OpenAPI's styles have no way to write a list of objects or of lists, so such a parameter is JSON. */
function serializationOf(place: string, schema: JsonSchema): object {
  const isJson = alternativesOf(schema).some(({ items }) => takes("object", items) || takes("array", items));
  if (isJson) return { content: { [JSON_TYPE]: { schema } } };
  return place === "query" && takes("object", schema)
    ? { style: "deepObject", explode: true, schema }
    : { schema };
}

function parameter(place: string, name: string, { schema, required }: Field): Parameter {
  const { description, deprecated, default: fallback } = dereference(schema);
  const isRequired = place === "path" || (required && fallback === undefined);
  return {
    name,
    in: place,
    description,
    required: isRequired,
    deprecated,
    ...serializationOf(place, schema),
  };
}

/** A query whose keys are not known in advance is one parameter that is spread. */
function freeFormQuery(inputs: readonly DescribedInput[]): Parameter[] {
  const record = inputs.find(({ in: source, name, schema = {} }) => {
    const isWhole = source === "query" && name === undefined;
    return isWhole && fieldsOf(schema).size === 0 && dereference(schema).additionalProperties;
  });
  return record ? [{ name: "query", in: "query", style: "form", explode: true, schema: record.schema }] : [];
}

export function parametersOf(inputs: readonly DescribedInput[], template: Template): Parameter[] {
  const inPath = fieldsIn(inputs, "params");
  return [
    ...Array.from(template.parameters, ([name, shown]) =>
      parameter("path", shown, { schema: inPath.get(name)?.schema ?? { type: "string" }, required: true }),
    ),
    ...Array.from(fieldsIn(inputs, "query"), ([name, field]) => parameter("query", name, field)),
    ...freeFormQuery(inputs),
    ...Array.from(fieldsIn(inputs, "headers"))
      .filter(([name]) => !RESERVED_HEADER.test(name))
      .map(([name, field]) => parameter("header", name, field)),
  ];
}

/** The Authorization header, if the route reads it. */
export function authorizationIn(inputs: readonly DescribedInput[]): Field | undefined {
  return [...fieldsIn(inputs, "headers")].find(([name]) => name.toLowerCase() === "authorization")?.[1];
}

/** One schema for all the inputs that are taken from the body. */
export function bodySchemaOf(ofBody: readonly DescribedInput[]): JsonSchema {
  const schemas = ofBody.flatMap(({ name, schema }) => (name === undefined && schema ? [schema] : []));
  const named = ofBody.flatMap(({ name, schema = {}, required }) =>
    name === undefined ? [] : [new Map([[name, { schema, required }]])],
  );
  if (named.length > 0) {
    const fields = [...combineFields("allOf", named)];
    schemas.push({
      type: "object",
      properties: Object.fromEntries(fields.map(([name, { schema }]) => [name, schema])),
      required: fields.filter(([, { required }]) => required).map(([name]) => name),
    });
  }
  return schemas.length > 0 ? combineSchemas("allOf", schemas) : {};
}

export function requestBodyOf(inputs: readonly DescribedInput[]): object | undefined {
  const ofBody = inputs.filter((input) => input.in === "body");
  if (ofBody.length === 0) return undefined;
  return { required: ofBody.some(({ required }) => required), content: contentOf(bodySchemaOf(ofBody)) };
}
