import type { Container, Dependency, Problem } from "@tenon/core";
import { createProblem, factsOf, mayHaveMethod, registrationOf } from "@tenon/core/extension";
import { missingMethod } from "../serve/methods.js";
import { shapeOf } from "./paths.js";
import { refuse, routeProblem } from "./problems.js";
import type { RouteOutline, Target } from "./route.js";
import { type ControllerSource, readControllers, type RoutesOptions } from "./routes-of.js";
import { refuseUnservable } from "./unservable.js";

/** A far longer path makes a regular expression that fails on every request which is tried against it. */
export const MAX_PATH_LENGTH = 2048;

/** Throws if the routes cannot be served from a container. A container that has passed is not checked again. */
export type WiringCheck = (container: Container) => void;

/** Why the server cannot take a route; `undefined` if it can. */
type Objection<R> = (route: R) => string | undefined;

const FROM_SCOPE_ADVICE =
  "Routes are checked before any request, so declare each token that the providers option of " +
  "requestScope() gives: { provide: TOKEN, fromScope: true }.";

/** The routes that the server cannot take, or that no request would reach. */
function pathProblems<R extends RouteOutline>(routes: readonly R[], objection?: Objection<R>): Problem[] {
  const taken = new Map<string, R>();
  const mistakeIn = (route: R): string | undefined => {
    const { method, path } = route;
    if (path.length > MAX_PATH_LENGTH)
      return `Its path is over the limit of ${MAX_PATH_LENGTH} characters. Shorten it.`;
    const refused = objection?.(route);
    if (refused) return refused;
    const shape = shapeOf(path);
    const rivals = [method, "ALL", ...(method === "HEAD" ? ["GET"] : [])];
    const earlier = rivals.map((rival) => taken.get(`${rival} ${shape}`)).find(Boolean);
    if (!earlier) return void taken.set(`${method} ${shape}`, route);
    const fix = earlier.method === method ? "Remove one, or change its path" : "Put it before that one";
    return `${method} ${path} is never reached, because ${earlier.method} ${earlier.path} (${earlier.origin}) comes first. ${fix}.`;
  };
  return routes.flatMap((route) => {
    const mistake = mistakeIn(route);
    return mistake ? [routeProblem(route.origin, mistake, route.site)] : [];
  });
}

/** What is wrong with a target's method. What only an instance can show is checked when it is used. */
function methodProblem(container: Container, target: Target): string | undefined {
  const registration = registrationOf(container, target.dependency);
  if (!registration) return undefined;
  if ("instance" in registration) return missingMethod(target, registration.instance);
  if (!registration.class || mayHaveMethod(registration.class, target.method)) return undefined;
  return missingMethod(target, registration.class.prototype);
}

/** The problems in what the routes need, and advice if a request's providers could be what is missing. */
function checkWiring(
  container: Container,
  routes: readonly RouteOutline[],
): { problems: Problem[]; advice?: string } {
  const problems = new Map<string, Problem>();
  let advice;
  for (const route of routes) {
    const {
      origin,
      site,
      target,
      steps = [],
      guardTargets = [],
      stepsAfterGuards = [],
      injected = [],
    } = route.boundTo?.(container) ?? route;
    const validate = (dependency: Dependency, mayComeFromScope: boolean): void => {
      for (const found of container.validate(dependency)) {
        const { code, path, message } = found;
        const facts = factsOf(found);
        const sites = [...(facts.sites ?? []), ...(site ? [site] : [])];
        if (!problems.has(message))
          problems.set(
            message,
            createProblem(code, path, { ...facts, what: `${origin}: ${facts.what}`, sites }),
          );
        if (code === "MISSING_PROVIDER" && (mayComeFromScope || path.length > 1)) advice = FROM_SCOPE_ADVICE;
      }
    };
    for (const each of [target, ...steps, ...guardTargets, ...stepsAfterGuards]) {
      if (typeof each === "function") continue;
      // A request may give a route file's service, but hardly a controller, a guard or a middleware class.
      validate(each.dependency, typeof each.dependency === "string");
      const lack = methodProblem(container, each);
      if (lack) problems.set(each === target ? `${origin} ${lack}` : lack, routeProblem(origin, lack, site));
    }
    for (const dependency of injected) validate(dependency, true);
  }
  return { problems: [...problems.values()], advice };
}

/**
 * Throws one error with the `known` problems, those of the paths and, given a container, those of the wiring.
 * It gives the check for a container that is only found later.
 */
export function checkRoutes<R extends RouteOutline>(
  routes: readonly R[],
  known: readonly Problem[],
  container: Container | undefined,
  objection: Objection<R>,
  { ignoreNest }: RoutesOptions = {},
): WiringCheck {
  const wiring = container && checkWiring(container, routes);
  refuse([...known, ...pathProblems(routes, objection), ...(wiring?.problems ?? [])], wiring?.advice);

  const sound = new WeakSet<Container>();
  return (candidate) => {
    if (candidate === container || sound.has(candidate)) return;
    refuseUnservable(candidate, ignoreNest);
    const { problems, advice } = checkWiring(candidate, routes);
    refuse(problems, advice);
    sound.add(candidate);
  };
}

/** Every problem for which any server would refuse these controllers. It builds nothing. */
export function routeProblems(
  source: ControllerSource,
  options: RoutesOptions & { container?: object } = {},
): Problem[] {
  const { routes, problems, container } = readControllers(source, options, "routeProblems");
  return [
    ...problems,
    ...pathProblems(routes),
    ...(container ? checkWiring(container, routes).problems : []),
  ];
}
