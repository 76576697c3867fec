import { displayName } from "../declare/display-name.js";
import type { Node } from "../plan/node.js";
import { checkNested, checkSuspect } from "./checks.js";
import { type Context, disposedError } from "./context.js";
import { errorOf } from "./failure.js";
import { type Frame, newFrame, type Run, running } from "./frame.js";
import { generate } from "./generate.js";
import { HOT_AFTER } from "./hot.js";
import { isPending, Pending, refuseDeadlock, valueOf, whenDone } from "./pending.js";
import { hasShortcut, walk } from "./walk.js";

export function nodeFor(context: Context, dependency: unknown): Node {
  if (context.ended) throw disposedError(`resolve ${displayName(dependency)}`);
  const { plan, entries } = context.layer;
  return entries.get(dependency) ?? plan.entry(dependency);
}

/** Runs a node from outside any plan. Every way into a container comes through here or `resolveNode`. */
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

/** The node of a token that has been asked for before, if the container is open and nothing has changed. */
export function plannedIn(context: Context, dependency: unknown): Node | undefined {
  const { layer } = context;
  return layer.isCurrent && !context.ended ? layer.entries.get(dependency) : undefined;
}

export function resolveUnplanned(context: Context, dependency: unknown): unknown {
  if (Array.isArray(dependency)) return dependency.map(resolveUnplanned.bind(undefined, context));
  return enter(nodeFor(context, dependency), newFrame(context, context.scope, false));
}

/** `enter` for a direct call. Once a node is hot and has nothing to check, this is all that it takes. */
export function resolveNode(node: Node, context: Context): unknown {
  if (!node.hot || running.frame !== undefined) return enter(node, newFrame(context, context.scope, false));
  // Storing a young object in `running` costs more than a small graph does, so a long-lived container reuses one.
  const frame = (running.frame = context.frame ?? directFrame(context));
  frame.details = undefined;
  try {
    return (node.run as Run)(frame, undefined);
  } catch (thrown) {
    throw errorOf(thrown);
  } finally {
    running.frame = undefined;
  }
}

function directFrame(context: Context): Frame {
  const frame = newFrame(context, context.scope, false);
  return context.scope ? frame : (context.frame = frame);
}

/** Does what must come before a run. For an outermost call, gives what its stand-ins will forward to. */
function prepare(node: Node, frame: Frame, outer: Frame | undefined): Node[] | undefined {
  if (outer !== undefined) checkNested(outer, frame, node);
  const companions = node.suspect ? checkSuspect(frame.context, node) : undefined;
  if (node.scope !== "singleton" && node.calls <= HOT_AFTER) warm(node, frame.context);
  return outer === undefined ? companions : undefined;
}

function warm(node: Node, { layer }: Context): void {
  if (node.calls++ < HOT_AFTER) return;
  if (layer.settings.compile) node.run = generate(node, layer) ?? node.run;
  node.hot = node.run !== undefined && !node.suspect;
}

/** Builds what stand-ins forward to, so that a cycle is whole by the time that the caller sees it. */
function closeCycles(node: Node, frame: Frame, outcome: unknown, companions: Node[]): unknown {
  const pending = [outcome, ...companions.map((companion) => walk(companion, frame, undefined))].filter(
    isPending,
  );
  if (pending.length === 0) return outcome;
  return new Pending(
    node,
    whenDone(pending),
    () => pending.find(({ failure }) => failure) ?? outcome,
    pending,
  );
}

/** Notes that a running constructor or factory is about to wait, unless that would be for ever. */
function noteWait(frame: Frame, holder: Node, outcomes: Pending[]): void {
  try {
    refuseDeadlock(outcomes);
  } catch (thrown) {
    throw errorOf(thrown);
  }
  const awaited = frame.details?.awaited ?? new Map<Node, unknown[]>();
  awaited.set(holder, [...(awaited.get(holder) ?? []), ...outcomes]);
  frame.details = { ...frame.details, awaited };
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
  if (running.frame?.node) noteWait(running.frame, running.frame.node, outcomes.filter(isPending));
  return whenDone(outcomes).then(() => {
    try {
      return outcomes.map(valueOf);
    } catch (thrown) {
      throw errorOf(thrown);
    }
  });
}
