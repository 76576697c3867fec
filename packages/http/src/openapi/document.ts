import { invalidGraph } from "@tenon/core/extension";
import { invalidArgument } from "../options.js";
import { refuse } from "../routes/problems.js";
import { type ControllerSource, readControllers } from "../routes/routes-of.js";
import { Components } from "./components.js";
import { checkOpenApiOptions, type OpenApiOptions } from "./options.js";
import { Paths, unknownScheme } from "./paths.js";
import { AUTHORIZATION, AUTHORIZATION_SCHEME } from "./security.js";

/** A part of a document, in the form that the OpenAPI specification gives it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that it fits the types of any OpenAPI tool
type Part = Record<string, any>;

/** An OpenAPI 3.1 document. It is plain JSON, and yours to change. */
export interface OpenApiDocument extends Part {
  openapi: string;
  info: Part & { title: string; version: string };
  paths: Part;
  components: { schemas: Part; securitySchemes?: Part };
}

/**
 * Describes the routes of an application's controllers, or of the given classes, from the schemas that they have.
 * It builds nothing. Whatever cannot be described throws, all together and each with its route.
 *
 * @example
 * const document = openApi(application, { title: "Orders", version: "1.0.0" });
 */
export function openApi(source: ControllerSource, options: OpenApiOptions): OpenApiDocument {
  checkOpenApiOptions(options);
  const { title, version, description, servers, security, securitySchemes, guards, only, ignoreNest } =
    options;
  const mistake = unknownScheme({ security }, options);
  if (mistake) throw invalidArgument(mistake);
  const { routes, problems } = readControllers(source, { guards, only, ignoreNest }, "openApi");
  refuse(problems);

  const components = new Components();
  const paths = new Paths(routes, components, options);
  if (paths.problems.length > 0) {
    throw invalidGraph(paths.problems, "The routes cannot be described in OpenAPI.", "INVALID_ROUTE");
  }
  const document = {
    openapi: "3.1.0",
    info: { title, version, description },
    servers,
    security,
    paths: paths.items,
    components: {
      schemas: components.finish(paths.items),
      securitySchemes: paths.needsAuthorization
        ? { [AUTHORIZATION]: AUTHORIZATION_SCHEME, ...securitySchemes }
        : securitySchemes,
    },
  };
  // This writes out the references, drops what is undefined, and leaves nothing shared with the user's objects.
  return JSON.parse(JSON.stringify(document)) as OpenApiDocument;
}
