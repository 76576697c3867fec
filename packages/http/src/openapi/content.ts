import { alternativesOf, dereference, fieldsOf, type JsonSchema } from "./json-schema.js";

export const JSON_TYPE = "application/json";

export function isBinary(schema: JsonSchema): boolean {
  return alternativesOf(schema).some(({ format }) => format === "binary");
}

function holdsFiles(schema: JsonSchema): boolean {
  return (
    isBinary(schema) || alternativesOf(schema).some(({ items }) => items && isBinary(items as JsonSchema))
  );
}

/** The media types of a body: JSON, unless its schema says otherwise or has files in it. */
export function mediaTypesOf(schema: JsonSchema): string[] {
  const own = dereference(schema);
  const stated = [own, ...(own.anyOf ?? [])].flatMap(({ contentMediaType }) =>
    typeof contentMediaType === "string" ? [contentMediaType] : [],
  );
  if (stated.length > 0) return stated;
  if (isBinary(schema)) return ["application/octet-stream"];
  const hasFile = [...fieldsOf(schema).values()].some((field) => holdsFiles(field.schema));
  return [hasFile ? "multipart/form-data" : JSON_TYPE];
}

/** The `content` of a body. */
export function contentOf(schema: JsonSchema): object {
  return Object.fromEntries(mediaTypesOf(schema).map((type) => [type, { schema }]));
}

/** A `Content-Type` without its parameters, in small letters. */
export function essenceOf(contentType = ""): string {
  return contentType.split(";", 1)[0]!.trim().toLowerCase();
}

export function isJsonType(contentType: string): boolean {
  return /[/+]json$/.test(essenceOf(contentType));
}

export function isFormType(contentType: string | undefined): boolean {
  return ["application/x-www-form-urlencoded", "multipart/form-data"].includes(essenceOf(contentType));
}
