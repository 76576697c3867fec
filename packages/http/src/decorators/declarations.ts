import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { AbstractClass, Dependency } from "@tenon/core";
import { decoratorOwners } from "@tenon/core/extension";

export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS" | "ALL";

export type InputSource = "params" | "query" | "body" | "headers";

/** A part of the request, or one field of it, that a route's method takes. */
export interface RouteInput {
  readonly in: InputSource;
  /** The field; absent for the whole part. */
  readonly name?: string;
  readonly schema?: StandardSchemaV1;
}

/** What `@Returns` says. */
export interface RouteResponse {
  readonly status: number;
  readonly schema?: StandardSchemaV1;
}

/** Where an argument of a route's method comes from. */
export type Parameter =
  | RouteInput
  | { readonly in: "request" }
  | { readonly in: "response"; readonly passthrough?: boolean }
  | { readonly in: "reply" }
  | { readonly in: "scope"; readonly dependency: Dependency };

/** What decorators may say of a class and of a method alike. */
export interface Declaration {
  middleware: object[];
  guards: AbstractClass[];
  /** Absent from what an older copy of this package has declared. */
  middlewareAfterGuards?: object[];
  notes: Map<object, unknown>;
  responses: RouteResponse[];
}

export interface MethodDeclaration extends Declaration {
  routes: { method: HttpMethod; path: string }[];
  parameters: (Parameter | undefined)[];
  status?: number;
  /** The `length` of the method as it was written, before any decorator replaced it. */
  length?: number;
  /** The notes of a subclass that lose to those which this inherited method has. */
  overruledNotes?: Set<object>;
}

export interface ControllerDeclaration extends Declaration {
  prefix?: string;
  methods: Map<string | symbol, MethodDeclaration>;
}

/**
 * Kept on the prototype, which a Proxy or a wrapping function shares with its class, or under standard
 * decorators on the metadata object. The symbol is registered, so that every copy of this package finds it.
 */
const DECLARATION = Symbol.for("tenon.http.controller");

function own<T>(owner: object | undefined, key: symbol): T | undefined {
  return owner && Object.hasOwn(owner, key) ? (owner as Record<symbol, T>)[key] : undefined;
}

function emptyDeclaration(): Declaration {
  return { middleware: [], guards: [], notes: new Map(), responses: [] };
}

export function openController(owner: object): ControllerDeclaration {
  if (!Object.hasOwn(owner, DECLARATION)) {
    Object.defineProperty(owner, DECLARATION, { value: { ...emptyDeclaration(), methods: new Map() } });
  }
  return own(owner, DECLARATION)!;
}

export function openMethod(owner: object, key: string | symbol): MethodDeclaration {
  const { methods } = openController(owner);
  if (!methods.has(key)) methods.set(key, { ...emptyDeclaration(), routes: [], parameters: [] });
  return methods.get(key)!;
}

/** Middleware and guards only ever add up, so none is lost. For a note or a status, the inner one wins. */
export function combine(outer: Declaration, inner: Declaration): Declaration {
  const isRestated = ({ status }: RouteResponse): boolean =>
    inner.responses.some((each) => each.status === status);
  return {
    middleware: [...outer.middleware, ...inner.middleware],
    guards: [...outer.guards, ...inner.guards],
    middlewareAfterGuards: [...(outer.middlewareAfterGuards ?? []), ...(inner.middlewareAfterGuards ?? [])],
    notes: new Map([...outer.notes, ...inner.notes]),
    responses: [...inner.responses, ...outer.responses.filter((each) => !isRestated(each))],
  };
}

export function successStatus({ responses }: Declaration): number | undefined {
  return responses.find(({ status }) => status < 300)?.status;
}

function overrideMethod(base: MethodDeclaration | undefined, method: MethodDeclaration): MethodDeclaration {
  if (!base) return method;
  return {
    ...combine(base, method),
    routes: method.routes.length > 0 ? method.routes : base.routes,
    parameters: method.parameters.length > 0 ? method.parameters : base.parameters,
    status: method.status ?? successStatus(method) ?? base.status,
    length: method.length,
    overruledNotes: new Set([...(base.overruledNotes ?? [])].filter((note) => !method.notes.has(note))),
  };
}

function inheritMethod(method: MethodDeclaration, { notes }: Declaration): MethodDeclaration {
  const overruled = [...notes.keys()].filter(
    (note) => method.notes.has(note) && method.notes.get(note) !== notes.get(note),
  );
  return { ...method, overruledNotes: new Set([...(method.overruledNotes ?? []), ...overruled]) };
}

function extend(base: ControllerDeclaration, derived: ControllerDeclaration): ControllerDeclaration {
  const inherited = new Map(
    Array.from(base.methods, ([key, method]) => [key, inheritMethod(method, derived)]),
  );
  // New methods go first, since a subclass could not otherwise put "me" before an inherited ":id".
  const methods = new Map([...[...derived.methods].filter(([key]) => !base.methods.has(key)), ...inherited]);
  for (const [key, method] of derived.methods) methods.set(key, overrideMethod(inherited.get(key), method));
  return { ...combine(base, derived), prefix: derived.prefix ?? base.prefix, methods };
}

/** What decorators said of a class, of the classes that it wraps and of its ancestors. */
export function declarationOf(target: AbstractClass): ControllerDeclaration {
  const declarations = decoratorOwners(target).flatMap(
    (owner) => own<ControllerDeclaration>(owner, DECLARATION) ?? [],
  );
  return declarations.reduce(extend, { ...emptyDeclaration(), methods: new Map() });
}
