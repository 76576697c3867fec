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
  read: (value: unknown) => StandardSchemaV1.Result<unknown>,
): StandardSchemaV1 & StandardJSONSchemaV1 {
  const validate = (value: unknown): StandardSchemaV1.Result<unknown> =>
    value === undefined ? { value } : read(value);
  const jsonSchema = { input: () => json, output: () => json };
  return { "~standard": { version: 1, vendor: "tenon", validate, jsonSchema } };
}

/** `blank` is what a field that was left empty, as in `?page=`, stands for. */
function scalar(type: "number" | "boolean", blank: unknown, message: string): StandardSchemaV1 {
  return schemaOf({ type }, (value) =>
    typeof value === type ? { value } : value === "" ? { value: blank } : { issues: [{ message }] },
  );
}

const NUMBER = scalar("number", undefined, "Expected a number");
const BOOLEAN = scalar("boolean", false, "Expected true or false");
const LIST = schemaOf({ type: "array", items: { type: "string" } }, (value) => ({ value }));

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
