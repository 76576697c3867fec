import { isObject } from "../declare/token.js";
import { messageOf } from "../errors.js";
import type { Node } from "../plan/node.js";
import { CANNOT_WAIT_FIX, type Explanation, providerFailed, tooDeep } from "../report/explanations.js";
import { toError } from "../report/problems.js";

/**
 * An error on its way out of a build. Each consumer that it passes adds a link, so success pays nothing
 * for paths, and one failure can reach many waiters by different ways. Users only ever see what `errorOf` makes of it.
 */
export class Failure {
  constructor(
    readonly explanation: Explanation,
    readonly node?: Node,
    readonly rest?: Failure,
  ) {}
}

/** Errors that left one call and may pass through user code into an outer build. */
const failures = new WeakMap<object, Failure>();

/** A stack that overflows this far down a graph is put down to the graph, not to a constructor. */
const SUSPICIOUSLY_DEEP = 250;

/** The failure that something thrown is, or was made from. */
export function failureOf(thrown: unknown): Failure | undefined {
  return thrown instanceof Failure ? thrown : isObject(thrown) ? failures.get(thrown) : undefined;
}

/** Adds `node` to the front of the path of whatever was thrown while it was running. */
export function failureAt(node: Node, thrown: unknown): Failure {
  const inner = failureOf(thrown);
  if (!inner) return new Failure(providerFailed(node, thrown), node);
  // It has come out of a call that the provider's own code made, and no advice to the outer caller would help.
  const couldNotWait = inner !== thrown && inner.explanation.code === "ASYNC_PROVIDER";
  return new Failure(
    couldNotWait ? { ...inner.explanation, fix: CANNOT_WAIT_FIX } : inner.explanation,
    node,
    inner,
  );
}

export function failureAlong(trail: readonly Node[], explanation: Explanation): Failure {
  return trail.reduceRight((rest, node) => new Failure(explanation, node, rest), new Failure(explanation));
}

/** The nodes that a failure has passed, the outermost first. */
export function trailOf(failure: Failure): Node[] {
  const trail = [];
  for (let link: Failure | undefined = failure; link?.node; link = link.rest) trail.push(link.node);
  return trail;
}

/** What the user is to see of something thrown. */
export function errorOf(thrown: unknown): unknown {
  if (!(thrown instanceof Failure)) return thrown;
  const { explanation } = thrown;
  const trail = trailOf(thrown);
  const hasOverflowed =
    trail.length > SUSPICIOUSLY_DEEP && /call stack|recursion/.test(messageOf(explanation.cause));
  const error = toError(hasOverflowed ? tooDeep() : explanation, trail);
  failures.set(error, thrown);
  return error;
}
