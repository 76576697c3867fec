import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Class } from "@tenon/core";
import type { Parameter } from "../decorators/declarations.js";

/** What `reflect-metadata`, which core loads, adds to `Reflect`. */
interface Metadata {
  getMetadata(key: string, target: object, member: string | symbol): unknown;
}

/** A schema that also accepts `undefined`, since emitted types do not say whether a parameter is optional. */
function schemaOf(
  json: Record<string, unknown>,
  mistakeIn: (value: unknown) => string | undefined,
): StandardSchemaV1 & StandardJSONSchemaV1 {
  const validate = (value: unknown): StandardSchemaV1.Result<unknown> => {
    const message = value === undefined ? undefined : mistakeIn(value);
    return message ? { issues: [{ message }] } : { value };
  };
  const jsonSchema = { input: () => json, output: () => json };
  return { "~standard": { version: 1, vendor: "tenon", validate, jsonSchema } };
}

const NUMBER = schemaOf({ type: "number" }, (value) =>
  typeof value === "number" ? undefined : "Expected a number",
);
const BOOLEAN = schemaOf({ type: "boolean" }, (value) =>
  typeof value === "boolean" ? undefined : "Expected true or false",
);
const LIST = schemaOf({ type: "array", items: { type: "string" } }, () => undefined);

/** Gives a named input that arrives as text, and has no schema, the schema of its parameter's emitted type. */
export function withDeclaredTypes(
  parameters: readonly (Parameter | undefined)[],
  controller: Class,
  handler: string | symbol,
): (Parameter | undefined)[] {
  const types = (Reflect as unknown as Metadata).getMetadata(
    "design:paramtypes",
    controller.prototype as object,
    handler,
  ) as unknown[] | undefined;
  return parameters.map((parameter, index) => {
    if (parameter?.in !== "params" && parameter?.in !== "query" && parameter?.in !== "headers")
      return parameter;
    if (parameter.schema || parameter.name === undefined) return parameter;
    const type = types?.[index];
    if (type === Number) return { ...parameter, schema: NUMBER };
    if (type === Boolean) return { ...parameter, schema: BOOLEAN };
    return type === Array && parameter.in === "query" ? { ...parameter, schema: LIST } : parameter;
  });
}
