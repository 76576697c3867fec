import type { InputSource, RouteInput } from "../decorators/declarations.js";
import { contentOf } from "./content.js";
import {
  combineFields,
  combineSchemas,
  dereference,
  type Field,
  fieldsOf,
  type JsonSchema,
} from "./json-schema.js";
import type { OperationFields } from "./operation.js";
import type { Template } from "./templates.js";

/** A route's input, with its schema converted. */
export interface DescribedInput extends Pick<RouteInput, "in" | "name"> {
  readonly schema?: JsonSchema;
  readonly required: boolean;
}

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

function parameter(place: string, name: string, { schema, required }: Field): Parameter {
  const { description, deprecated, type, default: fallback } = dereference(schema);
  const isRequired = place === "path" || (required && fallback === undefined);
  const style = place === "query" && type === "object" && { style: "deepObject", explode: true };
  return { name, in: place, description, required: isRequired, deprecated, ...style, schema };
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
    ...Array.from(fieldsIn(inputs, "headers"), ([name, field]) => parameter("header", name, field)),
  ];
}

export function requestBodyOf(inputs: readonly DescribedInput[]): object | undefined {
  const ofBody = inputs.filter((input) => input.in === "body");
  if (ofBody.length === 0) return undefined;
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
  return {
    required: ofBody.some(({ required }) => required),
    content: contentOf(schemas.length > 0 ? combineSchemas("allOf", schemas) : {}),
  };
}
