import { type Class, TenonError } from "@tenon/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Endpoint } from "../mount/endpoints.js";

export type InputSource = "params" | "query" | "body" | "headers";

/** Where an argument of a route's method comes from. */
export interface ParameterNote {
  readonly source: InputSource | "req" | "res";
  readonly name?: string;
  readonly schema?: StandardSchemaV1;
}

export interface MethodNotes {
  routes: Pick<Endpoint, "http" | "path">[];
  parameters: (ParameterNote | undefined)[];
  middleware: object[];
  status?: number;
}

/** What the decorators on a controller said. */
export interface ControllerNotes {
  prefix?: string;
  middleware: object[];
  methods: Map<string | symbol, MethodNotes>;
}

/** Kept on the class or, under standard decorators, on its metadata object, where every copy finds them. */
const NOTES = Symbol.for("tenon.express.controller");

function own<T>(owner: object | undefined, key: symbol): T | undefined {
  return owner && Object.hasOwn(owner, key) ? (owner as Record<symbol, T>)[key] : undefined;
}

export function invalidDecorator(name: string, message: string): TenonError {
  return new TenonError("INVALID_DECORATOR", `@${name} ${message}`);
}

export function openNotes(owner: object): ControllerNotes {
  if (!Object.hasOwn(owner, NOTES)) {
    Object.defineProperty(owner, NOTES, { value: { middleware: [], methods: new Map() } });
  }
  return own(owner, NOTES)!;
}

export function openMethodNotes(owner: object, key: string | symbol): MethodNotes {
  const { methods } = openNotes(owner);
  if (!methods.has(key)) methods.set(key, { routes: [], parameters: [], middleware: [] });
  return methods.get(key)!;
}

/** A subclass may restate routes, parameters and status. It only ever adds middleware, so no guard is lost. */
function inherit(base: MethodNotes | undefined, notes: MethodNotes): MethodNotes {
  if (!base) return notes;
  return {
    routes: notes.routes.length > 0 ? notes.routes : base.routes,
    parameters: notes.parameters.length > 0 ? notes.parameters : base.parameters,
    middleware: [...base.middleware, ...notes.middleware],
    status: notes.status ?? base.status,
  };
}

/** The notes of a class together with those of its ancestors. */
export function notesOf(target: Class): ControllerNotes {
  const parent = Reflect.getPrototypeOf(target);
  const result: ControllerNotes =
    typeof parent === "function" ? notesOf(parent as Class) : { middleware: [], methods: new Map() };
  const metadata = own<object>(target, (Symbol as unknown as { metadata: symbol }).metadata);
  for (const notes of [own<ControllerNotes>(metadata, NOTES), own<ControllerNotes>(target, NOTES)]) {
    if (!notes) continue;
    result.prefix = notes.prefix ?? result.prefix;
    result.middleware.push(...notes.middleware);
    // New methods go first, since a subclass could not otherwise put "me" before an inherited ":id".
    const inherited = result.methods;
    result.methods = new Map([...[...notes.methods].filter(([key]) => !inherited.has(key)), ...inherited]);
    for (const [key, method] of notes.methods) result.methods.set(key, inherit(inherited.get(key), method));
  }
  return result;
}
