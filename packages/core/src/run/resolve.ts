import { displayName } from "../declare/display-name.js";
import type { Node } from "../plan/node.js";
import { checkNested, checkSuspect } from "./checks.js";
import { type Context, disposedError } from "./context.js";
import { errorOf } from "./failure.js";
import { type Frame, newFrame, type Run, running } from "./frame.js";
import { generate } from "./generate.js";
import { HOT_AFTER } from "./hot.js";
import { isPending, Pending, valueOf, whenDone } from "./pending.js";
import { hasShortcut, walk } from "./walk.js";

export function nodeFor(context: Context, dependency: unknown): Node {
  if (context.ended) throw disposedError(`resolve ${displayName(dependency)}`);
  const { plan } = context.layer;
  return plan.entries.get(dependency) ?? plan.entry(dependency);
}

/** Runs a node from outside any plan, in a new frame. Every way into a container comes through here. */
export function enter(node: Node, frame: Frame): unknown {
  if (node.ready) return node.value;
  const outer = running.frame;
  try {
    const companions = prepare(node, frame, outer);
    running.frame = frame;
    const outcome = hasShortcut(node, frame)
      ? (node.run as Run)(frame, frame.consumer)
      : walk(node, frame, frame.consumer);
    return companions === undefined ? outcome : closeCycles(node, frame, outcome, companions);
  } catch (thrown) {
    throw errorOf(thrown);
  } finally {
    running.frame = outer;
  }
}

/** Does what must come before a run. For an outermost call, gives what its stand-ins will forward to. */
function prepare(node: Node, frame: Frame, outer: Frame | undefined): Node[] | undefined {
  if (outer !== undefined) checkNested(outer, frame, node);
  const companions = node.suspect ? checkSuspect(frame.context, node) : undefined;
  if (node.calls <= HOT_AFTER) warm(node, frame.context);
  return outer === undefined ? companions : undefined;
}

function warm(node: Node, context: Context): void {
  if (node.calls++ < HOT_AFTER || node.scope === "singleton" || !context.layer.settings.compile) return;
  node.run = generate(node, context.layer) ?? node.run;
}

/** Builds what stand-ins forward to, so that a cycle is whole by the time that the caller sees it. */
function closeCycles(node: Node, frame: Frame, outcome: unknown, companions: Node[]): unknown {
  const pending = [outcome, ...companions.map((companion) => walk(companion, frame, undefined))].filter(
    isPending,
  );
  if (pending.length === 0) return outcome;
  return new Pending(node, whenDone(pending), () => pending.find(({ failure }) => failure) ?? outcome);
}

/** The values of the dependencies: at once if nothing is async, so that a synchronous graph needs no promise. */
export function resolveAll(
  context: Context,
  dependencies: readonly unknown[],
): unknown[] | Promise<unknown[]> {
  const outcomes = dependencies.map((each) =>
    enter(nodeFor(context, each), newFrame(context, context.scope, true)),
  );
  if (!outcomes.some(isPending)) return outcomes;
  return whenDone(outcomes).then(() => {
    try {
      return outcomes.map(valueOf);
    } catch (thrown) {
      throw errorOf(thrown);
    }
  });
}
