import type { RouteInfo } from "../routes/route.js";
import { contentOf } from "./content.js";
import { combineSchemas, dereference, type JsonSchema } from "./json-schema.js";

/** OpenAPI wants a description of every response. These serve where the schema has none. */
const REASONS: Readonly<Record<number, string>> = {
  200: "OK",
  201: "Created",
  202: "Accepted",
  204: "No content",
  304: "Not modified",
  400: "Bad request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not found",
  409: "Conflict",
  410: "Gone",
  413: "Content too large",
  415: "Unsupported media type",
  422: "Unprocessable content",
  429: "Too many requests",
  503: "Service unavailable",
};

function reasonOf(status: number): string {
  return (
    REASONS[status] ??
    ["Success", "Redirection", "Client error", "Server error"][Math.floor(status / 100) - 2]!
  );
}

export function allowsBody(status: number | undefined): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

/** The JSON Schema of `InvalidInput`, the answer to a request that fails a schema. */
export function invalidInputSchema(): JsonSchema {
  const issue = {
    type: "object",
    properties: {
      in: { type: "string", enum: ["params", "query", "body", "headers"] },
      field: { type: "string", description: "A path such as items.0.quantity, or empty for the whole part." },
      message: { type: "string" },
    },
    required: ["in", "field", "message"],
  };
  return {
    description: "The request fails a schema.",
    type: "object",
    properties: { message: { type: "string" }, issues: { type: "array", items: issue } },
    required: ["message", "issues"],
  };
}

/** `declared` has the schemas of `@Returns` by status, and `invalidInput` stands for the answer of validation. */
export function responsesOf(
  route: RouteInfo,
  method: string,
  declared: ReadonlyMap<number, JsonSchema | undefined>,
  invalidInput: JsonSchema,
): Record<string, object> {
  const schemas = new Map(declared);
  const success = route.status ?? ([...declared.keys()].some((status) => status < 400) ? undefined : 200);
  // Nothing describes the result, so it may be any JSON.
  if (success && !declared.has(success)) schemas.set(success, {});
  if (route.inputs.some((input) => input.schema)) {
    schemas.set(400, combineSchemas("anyOf", [invalidInput, declared.get(400) ?? invalidInput]));
  }
  if (route.guards.length > 0) schemas.set(403, declared.get(403));

  return Object.fromEntries(
    Array.from(schemas, ([status, schema]) => {
      const description = (schema && dereference(schema).description) ?? reasonOf(status);
      const hasBody = schema && method !== "head" && allowsBody(status);
      return [status, { description, content: hasBody ? contentOf(schema) : undefined }];
    }),
  );
}
