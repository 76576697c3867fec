import { displayName } from "@tenon/core/extension";
import { invalidDecorator, isOnClass, type OnClass, type OnMethod } from "../decorators/placement.js";
import { routeNote, type RouteNote } from "../decorators/route-note.js";
import { shared } from "../decorators/shared.js";
import type { RouteInfo } from "../routes/route.js";
import { isObject } from "./json-schema.js";

/** The fields of OpenAPI's Operation Object, and `hidden`. They are laid over what Tenon works out. */
export interface OperationFields {
  summary?: string;
  description?: string;
  tags?: readonly string[];
  operationId?: string;
  deprecated?: boolean;
  /** The schemes that the route needs, such as `[{ bearer: [] }]`, or `[]` for none. It protects nothing. */
  security?: readonly Readonly<Record<string, readonly string[]>>[];
  /** Each one is added, or laid over the parameter that has the same `name` and `in`. */
  parameters?: readonly { name: string; in: string; [field: string]: unknown }[];
  requestBody?: object;
  responses?: Readonly<Record<string, object>>;
  callbacks?: object;
  externalDocs?: object;
  servers?: readonly object[];
  /** Leaves the route out of the document. It is still served. */
  hidden?: boolean;
  [extension: `x-${string}`]: unknown;
}

const KINDS: Readonly<Record<string, string>> = {
  summary: "a string",
  description: "a string",
  tags: "an array of strings",
  operationId: "a string",
  deprecated: "a boolean",
  security: "an array of objects",
  parameters: "an array of objects",
  requestBody: "an object",
  responses: "an object",
  callbacks: "an object",
  externalDocs: "an object",
  servers: "an array of objects",
  hidden: "a boolean",
};

function isOfKind(value: unknown, kind: string): boolean {
  if (kind === "an array of objects") return Array.isArray(value) && value.every(isObject);
  if (kind === "an array of strings")
    return Array.isArray(value) && value.every((each) => typeof each === "string");
  return kind === "an object" ? isObject(value) : kind === `a ${typeof value}`;
}

function holdsSchema(value: unknown): boolean {
  return (
    Object(value) === value && ("~standard" in (value as object) || Object.values(value!).some(holdsSchema))
  );
}

/** What is wrong with some fields, as the rest of a sentence about whatever has them. */
export function mistakeInFields(fields: unknown): string | undefined {
  if (!isObject(fields))
    return `has ${displayName(fields)}. Give an object, such as { summary: "List orders" }.`;
  for (const [key, value] of Object.entries(fields)) {
    if (key.startsWith("x-") || value === undefined) continue;
    if (!Object.hasOwn(KINDS, key))
      return `has the unknown field "${key}". Use only ${Object.keys(KINDS).join(", ")} and x-….`;
    if (!isOfKind(value, KINDS[key]!)) return `has ${displayName(value)} as "${key}". Give ${KINDS[key]}.`;
    if (holdsSchema(value))
      return `has a validation schema in "${key}". Give plain JSON Schema there, or use @Returns() or @Body().`;
  }
  return undefined;
}

/** A method's note would replace its class's, and here they add up, so each has a note of its own. */
function noteOn(place: "class" | "method"): RouteNote<OperationFields> {
  return shared(`Operation on a ${place}`, routeNote("Operation"));
}

/**
 * Adds to what the OpenAPI document says of a route, or of every route of a class. A method's fields win.
 *
 * @example
 * @Post() @Operation({ summary: "Place an order", security: [{ bearer: [] }] }) place() {}
 */
export function Operation(fields: OperationFields): OnClass & OnMethod {
  const mistake = mistakeInFields(fields);
  if (mistake) throw invalidDecorator("Operation", mistake);
  return (target: unknown, key?: unknown, descriptor?: unknown) => {
    const note = noteOn(isOnClass(target, key, descriptor) ? "class" : "method");
    Reflect.apply(note(fields), undefined, [target, key, descriptor]);
  };
}

/** What `@Operation` says on a route's class, and then on its method. */
export function declaredFields(route: RouteInfo): OperationFields[] {
  return [route.note(noteOn("class")) ?? {}, route.note(noteOn("method")) ?? {}];
}

/** Objects are merged, but for a schema, and for `content`, whose media types are the user's to choose. */
function merge(below: unknown, above: unknown, key?: string): unknown {
  if (above === undefined) return below;
  if (!isObject(below) || !isObject(above) || key === "schema") return above;
  const keys = Object.keys(key === "content" ? above : { ...below, ...above });
  return Object.fromEntries(keys.map((each) => [each, merge(below[each], above[each], each)]));
}

/** Lays some fields over others. */
export function overlay(below: OperationFields, above: OperationFields): OperationFields {
  const parameters = new Map<string, unknown>();
  for (const parameter of [...(below.parameters ?? []), ...(above.parameters ?? [])]) {
    const key = `${parameter.in} ${parameter.name}`;
    const identity = parameter.in === "header" ? key.toLowerCase() : key;
    parameters.set(identity, merge(parameters.get(identity), parameter));
  }
  const all = parameters.size > 0 ? [...parameters.values()] : undefined;
  return merge(below, { ...above, parameters: all }) as OperationFields;
}
