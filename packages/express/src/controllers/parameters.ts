import type { StandardSchemaV1 } from "@standard-schema/spec";
import { displayName } from "@tenon/core/extension";
import { type InputSource, invalidDecorator, openMethodNotes, type ParameterNote } from "./notes.js";

/** Takes a part of the request, or one field of it. With a Standard Schema, it gives the schema's output. */
interface InputDecorator {
  (schema?: StandardSchemaV1): ParameterDecorator;
  (name: string, schema?: StandardSchemaV1): ParameterDecorator;
}

function parameterDecorator(decorator: string, note: ParameterNote): ParameterDecorator {
  return (target, key, index) => {
    if (typeof target !== "object" || key === undefined || typeof index !== "number") {
      throw invalidDecorator(
        decorator,
        `cannot go on ${displayName(key ?? target)}. Put it on a parameter of an instance method. ` +
          "A constructor can take @Inject(REQUEST).",
      );
    }
    const { parameters } = openMethodNotes(target.constructor, key);
    if (parameters[index]) {
      throw invalidDecorator(
        decorator,
        `is the second source of parameter ${index} of ${displayName(key)}. Keep one.`,
      );
    }
    parameters[index] = note;
  };
}

function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.["~standard"]?.validate === "function";
}

function inputDecorator(decorator: string, source: InputSource): InputDecorator {
  return (...args: unknown[]) => {
    const name = typeof args[0] === "string" ? (args.shift() as string) : undefined;
    const [schema] = args;
    // An undefined schema, as an import cycle gives, must not pass for "no validation".
    if (args.length > 1 || (args.length === 1 && !isSchema(schema))) {
      throw invalidDecorator(
        decorator,
        `was given ${displayName(schema)}. Write @${decorator}() with a name, a Standard Schema, both or neither.`,
      );
    }
    return parameterDecorator(decorator, {
      source,
      name: source === "headers" ? name?.toLowerCase() : name,
      schema: schema as StandardSchemaV1 | undefined,
    });
  };
}

function objectDecorator(decorator: string, source: "req" | "res"): () => ParameterDecorator {
  return (...args: unknown[]) => {
    if (args.length > 0) throw invalidDecorator(decorator, `takes no arguments. Write @${decorator}().`);
    return parameterDecorator(decorator, { source });
  };
}

/**
 * The path's parameters, or one of them.
 *
 * @example
 * show(@Param("id", z.coerce.number()) id: number) {}
 */
export const Param = inputDecorator("Param", "params");
/** The query, or one of its fields. */
export const Query = inputDecorator("Query", "query");
/** The body as a body parser left it, or one of its fields. */
export const Body = inputDecorator("Body", "body");
/** The headers, or one of them, named in any letter case. */
export const Headers = inputDecorator("Headers", "headers");
/** The request. */
export const Req = objectDecorator("Req", "req");
/** The response. A method that takes it and returns nothing must respond by itself. */
export const Res = objectDecorator("Res", "res");
