import { displayName } from "@tenon/core/extension";
import { checkOptions, invalidArgument } from "../options.js";
import type { RouteInfo } from "../routes/route.js";
import { ROUTES_OPTIONS, type RoutesOptions } from "../routes/routes-of.js";
import { isObject } from "./json-schema.js";
import type { OperationFields } from "./operation.js";

/** The options of `openApi`. The objects in them are OpenAPI's own, and go into the document as they are. */
export interface OpenApiOptions extends RoutesOptions {
  title: string;
  /** The version of your API. */
  version: string;
  description?: string;
  /** Where the API is served. Give `[{ url: "/api" }]` for controllers that are mounted below a path. */
  servers?: readonly { url: string; description?: string; variables?: object }[];
  /** The ways to authenticate, by name, such as `{ bearer: { type: "http", scheme: "bearer" } }`. */
  securitySchemes?: Readonly<Record<string, object>>;
  /** The schemes that an operation needs unless it has a `security` of its own, such as `[{ bearer: [] }]`. */
  security?: OperationFields["security"];
  /** Describes a route by its guards, notes or anything else. What `@Operation` says wins. */
  operation?: (route: RouteInfo) => OperationFields | undefined;
}

export function checkOpenApiOptions(options: OpenApiOptions): void {
  const types = {
    title: "string",
    version: "string",
    description: "string",
    servers: "object",
    securitySchemes: "object",
    security: "object",
    operation: "function",
    ...ROUTES_OPTIONS,
  };
  checkOptions(options ?? {}, types, "openApi");
  if (!options?.title || !options.version) {
    throw invalidArgument(
      'openApi() needs a title and a version, as in openApi(application, { title: "Orders", version: "1.0.0" }).',
    );
  }
  const { servers = [], security = [], securitySchemes = {} } = options;
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isObject);
  const expect = (key: keyof OpenApiOptions, isRight: boolean, example: string): void => {
    if (isRight) return;
    throw invalidArgument(
      `The option "${key}" of openApi() is ${displayName(options[key])}. Write it like ${example}.`,
    );
  };
  expect("servers", isList(servers), '[{ url: "/api" }]');
  expect("security", isList(security), "[{ bearer: [] }]");
  expect(
    "securitySchemes",
    isObject(securitySchemes) && isList(Object.values(securitySchemes)),
    '{ bearer: { type: "http", scheme: "bearer" } }',
  );
}
