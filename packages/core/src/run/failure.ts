import { isObject } from "../declare/token.js";
import { messageOf, type TenonError } from "../errors.js";
import { providerName, tooDeep } from "../plan/faults.js";
import type { Fault, Node } from "../plan/node.js";
import { toError } from "../plan/report.js";
import { MAX_DEPTH } from "../plan/rules.js";

/**
 * A fault on its way out of a build. Each consumer that it passes adds a link, so success pays nothing
 * for paths, and one failure can reach many waiters by different ways. Users only ever see its error.
 */
export class Failure {
  constructor(
    readonly fault: Fault,
    readonly node?: Node,
    readonly rest?: Failure,
  ) {}
}

/** Errors that left one call and may pass through user code into an outer build. */
const failures = new WeakMap<object, Failure>();

/** A stack that overflows this far down a graph is put down to the graph, not to a constructor. */
const SUSPICIOUSLY_DEEP = 250;

/** Adds `node` to the front of the path of whatever was thrown while it was running. */
export function failureAt(node: Node, thrown: unknown): Failure {
  const inner = thrown instanceof Failure ? thrown : isObject(thrown) ? failures.get(thrown) : undefined;
  const fault: Fault = inner?.fault ?? {
    code: "PROVIDER_FAILED",
    what: `${node.registration ? providerName(node) : "A dependency"} could not be built: ${messageOf(thrown)}`,
    fix: "The original error is this one's cause. Nothing was cached, so the next attempt starts afresh.",
    cause: thrown,
  };
  return new Failure(fault, node, inner);
}

export function failureAlong(trail: readonly Node[], fault: Fault): Failure {
  return trail.reduceRight((rest, node) => new Failure(fault, node, rest), new Failure(fault));
}

export function errorOf(thrown: unknown): unknown {
  if (!(thrown instanceof Failure)) return thrown;
  const trail = [];
  for (let link: Failure | undefined = thrown; link?.node; link = link.rest) trail.push(link.node);
  const overflowed =
    trail.length > SUSPICIOUSLY_DEEP && /call stack|recursion/.test(messageOf(thrown.fault.cause));
  const error: TenonError = toError(overflowed ? tooDeep(MAX_DEPTH) : thrown.fault, trail);
  failures.set(error, thrown);
  return error;
}
