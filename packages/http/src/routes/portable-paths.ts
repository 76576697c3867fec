import { isNarrower, shareMethod } from "./paths.js";
import type { Route, RouteOutline } from "./route.js";

// The paths that mean the same to every server: segments of plain text, and segments that are one :name.

/** A segment of a path: a parameter's name, or else its text in small letters. */
export interface Segment {
  readonly parameter?: string;
  readonly text: string;
}

const PARAMETER = /^:[A-Za-z_]\w*$/;
const SPECIAL = /[:*?(){}[\]\\%#+!|^$]|^\.{0,2}$/;

function split(path: string): string[] {
  return path === "/" ? [] : path.normalize().slice(1).split("/");
}

/** Every route is compared with every other, so each path is split once. */
const segmentsByRoute = new WeakMap<RouteOutline, readonly Segment[]>();

export function segmentsOf(route: RouteOutline): readonly Segment[] {
  let segments = segmentsByRoute.get(route);
  if (!segments) {
    segments = split(route.path).map((text) =>
      text.startsWith(":") ? { parameter: text.slice(1), text } : { text: text.toLowerCase() },
    );
    segmentsByRoute.set(route, segments);
  }
  return segments;
}

/** Why a server that takes only portable paths refuses this one; `undefined` if it does not. */
export function unportable(path: string, server: string): string | undefined {
  const segments = split(path);
  const wrong = segments.find((segment) => !PARAMETER.test(segment) && SPECIAL.test(segment));
  if (wrong !== undefined) {
    return (
      `"${wrong}" in ${path} does not mean the same on every server. Make each segment plain text or one :name, ` +
      `or serve this path with a plain ${server} route.`
    );
  }
  const repeated = segments.find(
    (segment, index) => PARAMETER.test(segment) && segments.indexOf(segment) < index,
  );
  return repeated && `${repeated} is in ${path} twice. Rename one.`;
}

/** Whether some request matches both. */
function overlap(first: readonly Segment[], second: readonly Segment[]): boolean {
  const agree = (a: Segment, b: Segment): boolean => Boolean(a.parameter ?? b.parameter) || a.text === b.text;
  return first.length === second.length && first.every((segment, index) => agree(segment, second[index]!));
}

/** An earlier route that matches some of the same requests, and has a parameter where this one first has plain text instead. */
export function broaderRouteBefore(route: Route, routes: readonly Route[]): Route | undefined {
  const own = segmentsOf(route);
  return routes
    .slice(0, routes.indexOf(route))
    .find(
      (earlier) =>
        shareMethod(earlier, route) &&
        overlap(own, segmentsOf(earlier)) &&
        isNarrower(route.path, earlier.path),
    );
}
