import { createProblem, displayName } from "@tenon/core/extension";
import { declarationOf } from "../decorators/declarations.js";
import { isNarrower, takesMethod } from "./paths.js";
import { segmentsOf, unportable } from "./portable-paths.js";
import type { Route } from "./route.js";

type Warning = ReturnType<typeof createProblem<"HIDDEN_ROUTE" | "OVERRULED_NOTE">>;

function takesEveryRequest(earlier: Route, route: Route): boolean {
  const [broad, narrow] = [segmentsOf(earlier), segmentsOf(route)];
  return (
    broad.length === narrow.length &&
    takesMethod(earlier.method, route.method) &&
    broad.every(({ parameter, text }, index) => parameter ?? text === narrow[index]!.text) &&
    isNarrower(route.path, earlier.path) &&
    !unportable(earlier.path, "")
  );
}

function hiddenRoute(route: Route, earlierRoutes: readonly Route[]): Warning[] {
  const earlier = earlierRoutes.find((each) => takesEveryRequest(each, route));
  if (!earlier) return [];
  const facts = {
    what:
      `${route.origin}: ${route.method} ${route.path} is never reached, because ${earlier.method} ${earlier.path} ` +
      `(${earlier.origin}) is tried first. Requests for its path must still pass its guards.`,
    fix: "Put it before that one. A subclass's new routes come first, so move one of the two to the other's class.",
    sites: [route.site],
  };
  return [createProblem("HIDDEN_ROUTE", [route.origin], facts)];
}

function overruledNotes({ controller, handler, origin, site }: Route): Warning[] {
  return Array.from(declarationOf(controller).methods.get(handler)!.overruledNotes ?? [], (note) => {
    const name = `@${displayName(note)}`;
    return createProblem("OVERRULED_NOTE", [origin], {
      what: `${origin}: The ${name} on the class does not apply here, because the inherited method has its own.`,
      fix: `Override ${displayName(handler)} in ${displayName(controller)}, and give it the ${name} that is meant.`,
      sites: [site],
    });
  });
}

/** What works in the routes of one `controllers()` call, but is unlikely to be what was meant. */
export function routeWarnings(routes: readonly Route[]): Warning[] {
  const all = routes.flatMap((route, index) => [
    ...hiddenRoute(route, routes.slice(0, index)),
    ...overruledNotes(route),
  ]);
  // A method may have several routes.
  return [...new Map(all.map((warning) => [warning.message, warning])).values()];
}
