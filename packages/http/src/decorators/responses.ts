import type { StandardSchemaV1 } from "@standard-schema/spec";
import { displayName } from "@tenon/core/extension";
import {
  invalidDecorator,
  isSchema,
  type OnClass,
  onClassOrMethod,
  type OnMethod,
  onMethod,
} from "./placement.js";
import { shared } from "./shared.js";

function checkStatus(decorator: string, status: number): void {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    throw invalidDecorator(decorator, `was given ${displayName(status)}. Give a status from 200 to 599.`);
  }
}

/** The status of a route's response when it succeeds. Without it that is 200, or 204 for no result. */
export const HttpCode = shared("HttpCode", (status: number): OnMethod => {
  checkStatus("HttpCode", status);
  return onMethod("HttpCode", (method) => (method.status = status));
});

/**
 * Describes a response of a route, or of every route of a class. The first 2xx is also the status on success.
 * The schema is a description only: results are not checked against it.
 *
 * @example
 * @Post() @Returns(201, Order) @Returns(409) place() {}
 */
export function Returns(status: number, schema?: StandardSchemaV1): OnClass & OnMethod {
  checkStatus("Returns", status);
  // An undefined schema, as an import cycle gives, must not pass for "no body".
  if (arguments.length > 1 && !isSchema(schema)) {
    throw invalidDecorator(
      "Returns",
      `was given ${displayName(schema)}. Give a Standard Schema, or the status alone.`,
    );
  }
  return onClassOrMethod("Returns", ({ responses }) => {
    if (responses.some((each) => each.status === status)) {
      throw invalidDecorator(
        "Returns",
        `describes the status ${status} twice. Keep one, with a union of the schemas.`,
      );
    }
    responses.unshift({ status, schema });
  });
}
