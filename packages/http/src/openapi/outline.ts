import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Components } from "./components.js";
import { type Convert, toJsonSchema } from "./conversion.js";
import type { JsonSchema, Side } from "./json-schema.js";
import { outlineValibot } from "./valibot.js";

/**
 * The JSON Schema by which a request is read or a response is typed. It agrees with the document's, but never
 * fails: a part that cannot be described, or that converts text by itself, accepts anything.
 */
export function outlineOf(schema: StandardSchemaV1, side: Side, convert: Convert | undefined): JsonSchema {
  try {
    if (schema["~standard"].vendor === "valibot") return outlineValibot(schema);
    return new Components().add(toJsonSchema(schema, side, convert, "outline"), { side, name: "Outline" });
  } catch {
    return {};
  }
}
