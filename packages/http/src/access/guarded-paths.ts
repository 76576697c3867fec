import { decodedSpellings, isNarrower, shareMethod, takesMethod } from "../routes/paths.js";
import { type Segment, segmentsOf, unportable } from "../routes/portable-paths.js";
import type { RouteOutline } from "../routes/route.js";

// A router may send /files/SECRET, or even /files/secret, past the guarded route of that path to a public
// /files/:name. So a request must also pass the guards of each route that matches some spelling of its path and
// outranks the route that serves it: one that is written earlier, or whose path is narrower.

/** A guarded route that was written for a request's path, with the parameters that it would have had. */
export interface GuardedMatch<R> {
  readonly route: R;
  readonly params: object;
}

/** Gives the parameters for the decoded segments of a path, or `undefined` if they do not match. */
type Matcher = (segments: readonly string[]) => object | undefined;

/** A node of the tree of paths. Its children are keyed by their text in small letters, or by `ANY`. */
interface Branch<R> {
  readonly routes: R[];
  readonly children: Map<string, Branch<R>>;
}

/** No segment of a portable path is this text. */
const ANY = ":";

function emptyBranch<R>(): Branch<R> {
  return { routes: [], children: new Map() };
}

function paramsOf(route: RouteOutline, spelling: readonly string[]): object {
  return Object.fromEntries(
    segmentsOf(route).flatMap(({ parameter }, index) => (parameter ? [[parameter, spelling[index]]] : [])),
  );
}

function childOf<R>({ children }: Branch<R>, { parameter, text }: Segment): Branch<R> {
  const key = parameter ? ANY : text;
  if (!children.has(key)) children.set(key, emptyBranch());
  return children.get(key)!;
}

/** Adds to `found` the routes below a branch that share some request's path with these segments. */
function routesAlong<R>(
  branch: Branch<R> | undefined,
  segments: readonly Segment[],
  index = 0,
  found: R[] = [],
): R[] {
  if (!branch) return found;
  const segment = segments[index];
  if (!segment) found.push(...branch.routes);
  else if (segment.parameter)
    branch.children.forEach((child) => routesAlong(child, segments, index + 1, found));
  else {
    if (segment.text !== ANY) routesAlong(branch.children.get(segment.text), segments, index + 1, found);
    if (segment.text !== "") routesAlong(branch.children.get(ANY), segments, index + 1, found);
  }
  return found;
}

/** Finds the guarded routes that were written for a path. Its size is linear in the routes. */
export class GuardedPaths<R extends RouteOutline> {
  readonly #places: ReadonlyMap<R, number>;
  readonly #guarded: readonly R[];
  readonly #root = emptyBranch<R>();
  readonly #patterns: { route: R; match: Matcher }[] = [];

  /** `routes` are in the order written. `matcherOf` reads a path in a syntax that is one server's own. */
  constructor(routes: readonly R[], isGuarded: (route: R) => boolean, matcherOf?: (path: string) => Matcher) {
    this.#places = new Map(routes.map((route, place) => [route, place]));
    this.#guarded = routes.filter(isGuarded);
    for (const route of this.#guarded) {
      if (matcherOf && unportable(route.path, ""))
        this.#patterns.push({ route, match: matcherOf(route.path) });
      else segmentsOf(route).reduce(childOf, this.#root).routes.push(route);
    }
  }

  get isEmpty(): boolean {
    return this.#guarded.length === 0;
  }

  precedes(route: R, other: R): boolean {
    return this.#places.get(route)! < this.#places.get(other)!;
  }

  /** Whether a guarded route's checks apply to the requests for its path that `server` takes. */
  outranks(guarded: R, server: R): boolean {
    return this.precedes(guarded, server) || isNarrower(guarded.path, server.path);
  }

  /** Whether a guarded route that passes the test may share a request with this one, with no slash in any value. */
  overlaps(route: R, test: (guarded: R) => boolean): boolean {
    const candidates = unportable(route.path, "")
      ? this.#guarded
      : [...routesAlong(this.#root, segmentsOf(route)), ...this.#patterns.map((each) => each.route)];
    return candidates.some((guarded) => shareMethod(guarded, route) && test(guarded));
  }

  /** The guarded routes that match a request under any spelling of its decoded segments, in the order written. */
  matching(method: string, segments: readonly string[]): GuardedMatch<R>[] {
    const matches = new Map<R, GuardedMatch<R>>();
    const add = (route: R, params: object | undefined): void => {
      if (params && !matches.has(route) && takesMethod(route.method, method))
        matches.set(route, { route, params });
    };
    for (const spelling of decodedSpellings(segments)) {
      const folded = spelling.map((text) => ({ text: text.toLowerCase() }));
      for (const route of routesAlong(this.#root, folded)) add(route, paramsOf(route, spelling));
      for (const { route, match } of this.#patterns)
        add(route, match(spelling) ?? match(folded.map(({ text }) => text)));
    }
    return [...matches.values()].sort((a, b) => this.#places.get(a.route)! - this.#places.get(b.route)!);
  }
}
