import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Dependency } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { type InputSource, openMethod, type Parameter } from "./declarations.js";
import { invalidDecorator, isSchema } from "./placement.js";
import { shared } from "./shared.js";

/** Takes a part of the request, or one field of it. With a Standard Schema, it gives the schema's output. */
interface InputDecorator {
  (schema?: StandardSchemaV1): ParameterDecorator;
  (name: string, schema?: StandardSchemaV1): ParameterDecorator;
}

export function parameterDecorator(decorator: string, parameter: Parameter): ParameterDecorator {
  return (target, key, index) => {
    if (typeof target !== "object" || key === undefined || typeof index !== "number") {
      throw invalidDecorator(
        decorator,
        `cannot go on ${displayName(key ?? target)}. Put it on a parameter of an instance method. ` +
          (parameter.in === "scope"
            ? "A constructor takes @Inject()."
            : "A constructor can take @Inject(REQUEST)."),
      );
    }
    const { parameters } = openMethod(target, key);
    if (parameters[index]) {
      throw invalidDecorator(
        decorator,
        `is the second source of parameter ${index} of ${displayName(key)}. Keep one.`,
      );
    }
    parameters[index] = parameter;
  };
}

function inputDecorator(decorator: string, source: InputSource): InputDecorator {
  return shared(decorator, (...args: unknown[]) => {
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
      in: source,
      name: source === "headers" ? name?.toLowerCase() : name,
      schema: schema as StandardSchemaV1 | undefined,
    });
  });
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
/** The body as the server parsed it, or one of its fields. */
export const Body = inputDecorator("Body", "body");
/** The headers, or one of them, named in any letter case. */
export const Headers = inputDecorator("Headers", "headers");

/** The server's own request object. */
export const Req = shared<() => ParameterDecorator>("Req", (...args: unknown[]) => {
  if (args.length > 0) throw invalidDecorator("Req", "takes no arguments. Write @Req().");
  return parameterDecorator("Req", { in: "request" });
});

/**
 * The server's own response object. A method that takes it and returns nothing must respond by itself, unless
 * `passthrough` leaves that to Tenon.
 */
export const Res = shared<(options?: { passthrough?: boolean }) => ParameterDecorator>(
  "Res",
  (...args: unknown[]) => {
    const [options = {}] = args;
    const { passthrough = false, ...others } = Object(options) as { passthrough?: unknown };
    if (
      args.length > 1 ||
      typeof options !== "object" ||
      typeof passthrough !== "boolean" ||
      Object.keys(others).length > 0
    ) {
      throw invalidDecorator(
        "Res",
        "takes no arguments but one option. Write @Res(), or @Res({ passthrough: true }).",
      );
    }
    return parameterDecorator("Res", { in: "response", passthrough });
  },
);

/**
 * A dependency, resolved in the request's scope as the controller's module sees it. It is built only for
 * requests to this route, so a singleton controller can use a request-scoped service.
 *
 * @example
 * place(@Injected(Checkout) checkout: Checkout) {}
 */
export function Injected(dependency: Dependency): ParameterDecorator {
  if (dependency === undefined || dependency === null || arguments.length > 1) {
    throw invalidDecorator(
      "Injected",
      "takes one dependency, as in @Injected(Checkout). If that is undefined because two files import each other, " +
        "write @Injected(forwardRef(() => Checkout)).",
    );
  }
  return parameterDecorator("Injected", { in: "scope", dependency });
}
