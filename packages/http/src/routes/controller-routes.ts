import type { AbstractClass, Class, Container, Dependency, Problem } from "@tenon/core";
import { classChain, displayName, type Namespace, readClass, type Site, within } from "@tenon/core/extension";
import { asWritten, moduleOf, rootModuleOf, type View, viewFrom } from "../access/module-views.js";
import {
  combine,
  type Declaration,
  declarationOf,
  type Parameter,
  type RouteInput,
  successStatus,
} from "../decorators/declarations.js";
import { withDeclaredTypes } from "../input/declared-types.js";
import { mistakesIn } from "./mistakes.js";
import { joinPaths } from "./paths.js";
import { routeProblem } from "./problems.js";
import type { Route, RouteDependency, Step, Target } from "./route.js";
import type { RoutesOptions } from "./routes-of.js";

/** A controller, with the module that lists it. */
export interface Listed {
  readonly controller: Class;
  readonly namespace?: Namespace;
}

/** The part of a route that says what it takes from the request's scope. */
type Needs = Pick<
  Route,
  "target" | "steps" | "guardTargets" | "stepsAfterGuards" | "injected" | "dependencies"
>;

function isClass(middleware: object): boolean {
  return classChain(middleware as AbstractClass).some(
    (each) =>
      typeof (each.prototype as { use?: unknown } | undefined)?.use === "function" ||
      readClass(each).hasClassSyntax,
  );
}

function isInput(parameter: Parameter | undefined): parameter is RouteInput {
  return ["params", "query", "body", "headers"].includes(parameter?.in ?? "");
}

/** `own` is the view of the controller's module, and `root` that for the application's guards, `everywhere`. */
function needsOf(
  route: Omit<Route, keyof Needs | "boundTo">,
  everywhere: readonly AbstractClass[],
  own: View,
  root: View,
): Needs {
  const dependencies: RouteDependency[] = [];
  const need = (role: RouteDependency["role"], token: Dependency, view = own): Dependency => {
    const dependency = view(token);
    dependencies.push({ role, token, dependency });
    return dependency;
  };
  const targetOf = (
    role: RouteDependency["role"],
    service: object,
    method: string | symbol,
    view = own,
  ): Target => ({
    dependency: need(role, service, view),
    name: displayName(service),
    method,
  });
  const stepOf = (each: object): Step =>
    isClass(each) ? targetOf("middleware", each, "use") : (each as Step);
  return {
    target: targetOf("controller", route.controller, route.handler),
    steps: route.middleware.map(stepOf),
    guardTargets: route.guards.map((guard, index) =>
      targetOf("guard", guard, "canActivate", index < everywhere.length ? root : own),
    ),
    stepsAfterGuards: route.middlewareAfterGuards.map(stepOf),
    injected: route.parameters.flatMap((each) =>
      each?.in === "scope" ? [need("parameter", each.dependency)] : [],
    ),
    dependencies,
  };
}

/** Completes a route with what it needs, which depends on the modules of the container that serves it. */
function withNeeds(
  described: Omit<Route, keyof Needs | "boundTo">,
  everywhere: readonly AbstractClass[],
): Route {
  const { controller, namespace } = described;
  const stated: View = namespace ? (token) => within(namespace, token) : asWritten;
  const bound = new WeakMap<Container, Route>();
  const bind = (container: Container): Route => {
    const own = namespace ? stated : viewFrom(container, moduleOf(container, controller));
    const root = everywhere.length > 0 ? viewFrom(container, rootModuleOf(container)) : asWritten;
    const result =
      own === stated && root === asWritten
        ? route
        : { ...route, ...needsOf(described, everywhere, own, root) };
    bound.set(container, result);
    return result;
  };
  const route: Route = {
    ...described,
    ...needsOf(described, everywhere, stated, asWritten),
    boundTo: (container) =>
      namespace && everywhere.length === 0 ? route : (bound.get(container) ?? bind(container)),
  };
  return route;
}

function fromDeclaration(
  { middleware, middlewareAfterGuards = [], guards, notes, responses }: Declaration,
  everywhere: readonly AbstractClass[],
): Pick<Route, "middleware" | "middlewareAfterGuards" | "guards" | "responses" | "notes" | "note"> {
  return {
    middleware,
    middlewareAfterGuards,
    guards: [...everywhere, ...guards],
    responses,
    notes: notes as Route["notes"] & typeof notes,
    note: (note) => notes.get(note) as never,
  };
}

/**
 * The routes of one controller, in the order in which they are tried. Its mistakes are added to `problems`.
 */
export function routesOfController(
  { controller, namespace }: Listed,
  { guards: everywhere = [], convert }: Pick<RoutesOptions, "guards" | "convert">,
  problems: Problem[],
): Route[] {
  const ofClass = typeof controller === "function" ? declarationOf(controller) : undefined;
  const prefix = ofClass?.prefix;
  if (!ofClass || prefix === undefined) {
    const text =
      "It is no controller. Give a class that has @Controller() from @tenon/http or @tenon/express.";
    // A class that has routes lacks only the decorator, and must not be taken for a misplaced provider.
    const [key] = ofClass?.methods.keys() ?? [];
    const site: Site =
      key === undefined ? { kind: "class", class: controller } : { kind: "method", class: controller, key };
    problems.push(routeProblem(displayName(controller), text, ofClass && site));
    return [];
  }
  return [...ofClass.methods].flatMap(([handler, ofMethod]) => {
    const declaration = combine(ofClass, ofMethod);
    const parameters = withDeclaredTypes(Array.from(ofMethod.parameters), controller, handler);
    const common = {
      controller,
      handler,
      namespace,
      origin: `${displayName(controller)}.${displayName(handler)}${namespace ? ` in ${namespace.name}` : ""}`,
      site: { kind: "method", class: controller, key: handler } as const,
      ...fromDeclaration(declaration, everywhere),
      convert,
      parameters,
      inputs: parameters.filter(isInput),
      takesResponse: parameters.some((each) => each?.in === "response"),
      answersItself: parameters.some((each) => each?.in === "response" && !each.passthrough),
      status: ofMethod.status ?? successStatus(declaration),
    };
    const routes = ofMethod.routes.map(({ method, path }) =>
      withNeeds(
        { method, path: joinPaths(prefix, path), endsInSlash: /.\/$/.test(path), ...common },
        everywhere,
      ),
    );
    const paths = routes.map(({ path }) => path);
    for (const { text, index } of mistakesIn(controller, handler, ofMethod, paths)) {
      const site =
        index === undefined
          ? common.site
          : ({ kind: "parameter", class: controller, method: handler, index } as const);
      problems.push(routeProblem(common.origin, text, site));
    }
    return routes;
  });
}
