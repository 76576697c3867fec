import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Problem } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { RouteInput } from "../decorators/declarations.js";
import { routeProblem } from "../routes/problems.js";
import type { Route } from "../routes/route.js";
import type { Components, Use } from "./components.js";
import { acceptsAbsence, toJsonSchema, Unconvertible } from "./conversion.js";
import type { JsonSchema } from "./json-schema.js";
import { declaredFields, mistakeInFields, type OperationFields, overlay } from "./operation.js";
import type { OpenApiOptions } from "./options.js";
import { authorizationIn, type DescribedInput, parametersOf, requestBodyOf } from "./requests.js";
import { allowsBody, invalidInputSchema, responsesOf } from "./responses.js";
import { securityForHeader } from "./security.js";
import { Templates } from "./templates.js";

const ALL_METHODS = ["get", "post", "put", "patch", "delete", "head", "options"];
const DECORATORS = { params: "Param", query: "Query", body: "Body", headers: "Headers" };

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** "Orders" for OrdersController. */
function subjectOf({ controller }: Route): string {
  return displayName(controller).replace(/(?<=.)Controller$/, "");
}

function handlerName({ handler }: Route): string {
  return typeof handler === "symbol" ? (handler.description ?? "") : handler;
}

/** The schemas that are the body of more than one request or response. */
function sharedSchemas(routes: readonly Route[]): Set<StandardSchemaV1 | undefined> {
  const seen = new Set<StandardSchemaV1 | undefined>();
  const bodies = routes.flatMap(({ inputs, responses }) => [
    ...inputs.filter((input) => input.in === "body"),
    ...responses,
  ]);
  return new Set(
    bodies.map(({ schema }) => schema).filter((schema) => seen.has(schema) || !seen.add(schema)),
  );
}

export function unknownScheme(
  { security = [] }: OperationFields,
  options: OpenApiOptions,
): string | undefined {
  const name = security
    .flatMap(Object.keys)
    .find((each) => !Object.hasOwn(options.securitySchemes ?? {}, each));
  return (
    name &&
    `The security scheme "${name}" is not defined. Add it to the option "securitySchemes" of openApi().`
  );
}

/** Describes routes as the `paths` of a document, and gathers whatever prevents that. */
export class Paths {
  readonly items: Record<string, Record<string, OperationFields>> = {};
  readonly problems: Problem[] = [];
  /** Whether an operation names the scheme that stands for the Authorization header. */
  needsAuthorization = false;
  private readonly templates = new Templates();
  private readonly shared: Set<StandardSchemaV1 | undefined>;
  private readonly invalidInput: JsonSchema;
  /** Which route each `operationId` belongs to. */
  private readonly ids = new Map<string, Route>();

  constructor(
    routes: readonly Route[],
    private readonly components: Components,
    private readonly options: OpenApiOptions,
  ) {
    const shown = routes
      .map((route) => ({ route, fields: this.fieldsOf(route) }))
      .filter(({ fields }) => !fields.hidden);
    this.shared = sharedSchemas(shown.map(({ route }) => route));
    this.invalidInput = components.add(invalidInputSchema(), {
      side: "output",
      name: "InvalidInput",
      isShared: true,
    });
    for (const { route, fields } of shown) this.reserveId(route, fields.operationId);
    for (const { route, fields } of shown) this.add(route, { ...fields, hidden: undefined });
  }

  private report(route: Route, message: string): void {
    this.problems.push(routeProblem(`${route.method} ${route.path} (${route.origin})`, message, route.site));
  }

  /** What the user has said of a route. */
  private fieldsOf(route: Route): OperationFields {
    const computed = this.options.operation?.(route) ?? {};
    const mistake = mistakeInFields(computed);
    if (mistake) this.report(route, `The result of the option "operation" ${mistake}`);
    return declaredFields(route).reduce(overlay, mistake ? {} : computed);
  }

  private reserveId(route: Route, id: string | undefined): void {
    if (id === undefined) return;
    const owner = this.ids.get(id);
    if (!owner) this.ids.set(id, route);
    else if (owner.controller !== route.controller || owner.handler !== route.handler)
      this.report(route, `The operationId "${id}" is also that of ${owner.origin}. Rename one.`);
  }

  private add(route: Route, fields: OperationFields): void {
    const templates = this.templates.of(route.path);
    if (!templates) {
      const fix = "Write it with :name parameters, or leave it out with @Operation({ hidden: true }).";
      return this.report(route, `OpenAPI cannot express a path that is a regular expression. ${fix}`);
    }
    const mistake = unknownScheme(fields, this.options);
    if (mistake) this.report(route, mistake);

    const name = capitalize(subjectOf(route)) + capitalize(handlerName(route));
    const inputs = route.inputs.map((input) => this.describeInput(route, input, name));
    const declared = new Map(
      route.responses.map(({ status, schema }) => {
        const use = { side: "output", name: `${name}${status < 300 ? "Response" : status}` } as const;
        const hasBody = schema && allowsBody(status);
        return [status, hasBody ? this.convert(route, `@Returns(${status})`, schema, use) : undefined];
      }),
    );

    const header = authorizationIn(inputs);
    const security = header && securityForHeader(header.required, fields.security, this.options);
    if (security) this.needsAuthorization = true;

    let isFirst = true;
    for (const template of templates) {
      const item = (this.items[template.path] ??= {});
      for (const method of route.method === "ALL" ? ALL_METHODS : [route.method.toLowerCase()]) {
        // The route that comes first is the one that answers.
        if (item[method]) continue;
        const takesBody = route.method !== "ALL" || !["get", "head"].includes(method);
        const derived = {
          tags: [subjectOf(route)],
          parameters: parametersOf(inputs, template),
          requestBody: takesBody ? requestBodyOf(inputs) : undefined,
          responses: responsesOf(route, method, declared, this.invalidInput),
        };
        const operationId = this.idFor(route, fields.operationId, isFirst);
        item[method] = {
          operationId,
          ...overlay(derived, { ...fields, ...(security && { security }), operationId }),
        };
        if (item[method].parameters?.length === 0) delete item[method].parameters;
        isFirst = false;
      }
    }
  }

  /** One method may be several operations, and two controllers may have one name, so later ones get a number. */
  private idFor(route: Route, given: string | undefined, isFirst: boolean): string {
    if (given !== undefined && isFirst && this.ids.get(given) === route) return given;
    const wish = given ?? `${subjectOf(route)}_${handlerName(route)}`;
    let id = wish;
    for (let count = 2; this.ids.has(id); count++) id = `${wish}${count}`;
    this.ids.set(id, route);
    return id;
  }

  private describeInput(route: Route, input: RouteInput, routeName: string): DescribedInput {
    const { in: source, name, schema } = input;
    if (!schema) return { in: source, name, required: false };
    const site = `@${DECORATORS[source]}(${name === undefined ? "" : JSON.stringify(name)})`;
    const converted = this.convert(route, site, schema, {
      side: "input",
      name: routeName + capitalize(name ?? source),
    });
    return { in: source, name, schema: converted, required: !acceptsAbsence(schema) };
  }

  private convert(route: Route, site: string, schema: StandardSchemaV1, use: Use): JsonSchema {
    try {
      const converted = toJsonSchema(schema, use.side, this.options.convert);
      return this.components.add(converted, { ...use, isShared: this.shared.has(schema) });
    } catch (error) {
      const { message, fix } = error instanceof Unconvertible ? error : new Unconvertible(error);
      this.report(route, `The schema of ${site} cannot be converted. ${message}\n\n${fix}`.trim());
      return {};
    }
  }
}
