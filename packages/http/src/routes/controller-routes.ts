import type { AbstractClass, Class, Dependency, Problem } from "@tenon/core";
import { classChain, displayName, type Namespace, within } from "@tenon/core/extension";
import {
  combine,
  type Declaration,
  declarationOf,
  type MethodDeclaration,
  type Parameter,
  type RouteInput,
  successStatus,
} from "../decorators/declarations.js";
import { mistakesIn } from "./mistakes.js";
import { joinPaths } from "./paths.js";
import { routeProblem } from "./problems.js";
import type { Route, RouteDependency, Target } from "./route.js";

/** A controller, with the module that lists it. */
export interface Listed {
  readonly controller: Class;
  readonly namespace?: Namespace;
}

function isClass(middleware: object): boolean {
  return classChain(middleware as AbstractClass).some(
    (each) =>
      typeof (each.prototype as { use?: unknown } | undefined)?.use === "function" ||
      /^class\b/.test(Function.prototype.toString.call(each)),
  );
}

function isInput(parameter: Parameter | undefined): parameter is RouteInput {
  return ["params", "query", "body", "headers"].includes(parameter?.in ?? "");
}

/** What the routes of one method have in common. `everywhere` has the application's guards. */
function describeMethod(
  { controller, namespace }: Listed,
  handler: string | symbol,
  ofClass: Declaration,
  ofMethod: MethodDeclaration,
  everywhere: readonly AbstractClass[],
): Omit<Route, "method" | "path" | "endsInSlash"> {
  const declaration = combine(ofClass, ofMethod);
  const { middleware, guards, notes, responses } = declaration;
  const parameters = Array.from(ofMethod.parameters);

  const dependencies: RouteDependency[] = [];
  const need = (
    role: RouteDependency["role"],
    token: Dependency,
    from: Namespace | undefined,
  ): Dependency => {
    const dependency = from ? within(from, token) : token;
    dependencies.push({ role, token, dependency });
    return dependency;
  };
  const targetOf = (
    role: RouteDependency["role"],
    service: object,
    method: string | symbol,
    from?: Namespace,
  ): Target => ({
    dependency: need(role, service, from),
    name: displayName(service),
    method,
  });

  return {
    controller,
    handler,
    namespace,
    origin: `${displayName(controller)}.${displayName(handler)}${namespace ? ` in ${namespace.name}` : ""}`,
    target: targetOf("controller", controller, handler, namespace),
    middleware,
    steps: middleware.map((each) =>
      isClass(each) ? targetOf("middleware", each, "use", namespace) : (each as () => unknown),
    ),
    guards: [...everywhere, ...guards],
    guardTargets: [
      ...everywhere.map((guard) => targetOf("guard", guard, "canActivate")),
      ...guards.map((guard) => targetOf("guard", guard, "canActivate", namespace)),
    ],
    parameters,
    inputs: parameters.filter(isInput),
    injected: parameters.flatMap((each) =>
      each?.in === "scope" ? [need("parameter", each.dependency, namespace)] : [],
    ),
    takesResponse: parameters.some((each) => each?.in === "response"),
    dependencies,
    status: ofMethod.status ?? successStatus(declaration),
    responses,
    notes: notes as Route["notes"] & typeof notes,
    note: (note) => notes.get(note) as never,
  };
}

/** The routes of one controller, in the order in which they are tried. Its mistakes are added to `problems`. */
export function routesOfController(
  listed: Listed,
  guards: readonly AbstractClass[],
  problems: Problem[],
): Route[] {
  const { controller } = listed;
  const declaration = typeof controller === "function" ? declarationOf(controller) : undefined;
  const prefix = declaration?.prefix;
  if (!declaration || prefix === undefined) {
    const text =
      "It is no controller. Give a class that has @Controller() from @tenon/http or @tenon/express.";
    problems.push(routeProblem(displayName(controller), text));
    return [];
  }
  return [...declaration.methods].flatMap(([key, ofMethod]) => {
    const common = describeMethod(listed, key, declaration, ofMethod, guards);
    const routes = ofMethod.routes.map(({ method, path }) => ({
      method,
      path: joinPaths(prefix, path),
      endsInSlash: /.\/$/.test(path),
      ...common,
    }));
    const paths = routes.map(({ path }) => path);
    for (const mistake of mistakesIn(controller, key, ofMethod, paths))
      problems.push(routeProblem(common.origin, mistake));
    return routes;
  });
}
