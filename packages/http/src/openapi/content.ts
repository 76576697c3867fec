import { dereference, fieldsOf, type JsonSchema } from "./json-schema.js";

function isFile(schema: JsonSchema): boolean {
  const { format, items } = dereference(schema);
  return format === "binary" || (items !== undefined && dereference(items as JsonSchema).format === "binary");
}

function mediaTypeOf(schema: JsonSchema): string {
  const { format, contentMediaType } = dereference(schema);
  if (typeof contentMediaType === "string") return contentMediaType;
  if (format === "binary") return "application/octet-stream";
  const hasFile = [...fieldsOf(schema).values()].some((field) => isFile(field.schema));
  return hasFile ? "multipart/form-data" : "application/json";
}

/** The `content` of a body: JSON, unless its schema says otherwise or has files in it. */
export function contentOf(schema: JsonSchema): object {
  return { [mediaTypeOf(schema)]: { schema } };
}
