import type { Dependency, Resolved, ResolvedAll } from "../declare/dependency.js";
import { displayName } from "../declare/record.js";
import { TenonError } from "../errors.js";
import { captive } from "../plan/faults.js";
import type { Node } from "../plan/node.js";
import { pathToRequest } from "../plan/rules.js";
import { checkNested, checkSuspect } from "./checks.js";
import { consumerBelow } from "./construct.js";
import { type Context, disposedError } from "./context.js";
import { errorOf, failureAlong } from "./failure.js";
import { type Consumer, type Frame, type FrameDetails, type Run, running } from "./frame.js";
import { generate } from "./generate.js";
import { HOT_AFTER } from "./hot.js";
import { Pending, valueOf, whenDone } from "./pending.js";
import { walk } from "./walk.js";

export function nodeFor(context: Context, dependency: unknown): Node {
  if (context.ended) throw disposedError(`resolve ${displayName(dependency)}`);
  const { plan } = context.layer;
  return plan.entries.get(dependency) ?? plan.entry(dependency);
}

/** Runs a node from outside any plan. Every way into a container comes through here. */
export function enter(
  context: Context,
  node: Node,
  owner: Context | undefined,
  waits: boolean,
  consumer?: Consumer,
  details?: FrameDetails,
): unknown {
  if (node.ready) return node.value;
  const outer = running.frame;
  try {
    if (outer !== undefined) details = checkNested(outer, context, node, details);
    const companions = node.suspect ? checkSuspect(context, node) : undefined;
    if (node.calls <= HOT_AFTER && node.calls++ === HOT_AFTER) compile(node, context);

    const frame: Frame = { node: undefined, consumer, context, owner, waits, details, inject: injectInto };
    running.frame = frame;
    const quick = node.run !== undefined && (!waits || node.synchronous);
    const outcome = quick ? (node.run as Run)(frame, consumer) : walk(node, frame, consumer);
    return companions === undefined || outer !== undefined
      ? outcome
      : closeCycles(node, frame, outcome, companions);
  } catch (thrown) {
    throw errorOf(thrown);
  } finally {
    running.frame = outer;
  }
}

function compile(node: Node, context: Context): void {
  if (context.layer.settings.compile && node.scope !== "singleton")
    node.run = generate(node, context) ?? node.run;
}

/** Builds what stand-ins forward to, so that a cycle is whole by the time that the caller sees it. */
function closeCycles(node: Node, frame: Frame, outcome: unknown, companions: Node[]): unknown {
  const outcomes = [outcome, ...companions.map((companion) => walk(companion, frame, undefined))];
  if (!outcomes.some((each) => each instanceof Pending)) return outcome;
  const whole = new Pending(
    node,
    whenDone(outcomes),
    () => outcomes.find((each) => each instanceof Pending && each.failure) ?? outcome,
  );
  return whole;
}

/** The values of the dependencies: at once if nothing is async, so that a synchronous graph needs no promise. */
export function resolveAll(
  context: Context,
  dependencies: readonly unknown[],
): unknown[] | Promise<unknown[]> {
  const outcomes = dependencies.map((dependency) =>
    enter(context, nodeFor(context, dependency), context.scope, true),
  );
  if (!outcomes.some((outcome) => outcome instanceof Pending)) return outcomes;
  return whenDone(outcomes).then(() => {
    try {
      return outcomes.map(valueOf);
    } catch (thrown) {
      throw errorOf(thrown);
    }
  });
}

function injectInto(frame: Frame, dependency: unknown): unknown {
  if (Array.isArray(dependency)) return dependency.map((each) => injectInto(frame, each));
  const { context, node: holder, details } = frame;
  const node = context.layer.plan.entry(dependency, holder!.record.namespace, holder);
  const singleton = details?.singleton;
  if (singleton && node.needsScope && !context.scope) {
    throw errorOf(failureAlong([], captive(singleton, pathToRequest([node]))));
  }
  const consumer = node.asksForConsumer ? frame.consumer : consumerBelow(holder!, frame.consumer);
  return enter(context, node, frame.owner, false, consumer, singleton && { singleton });
}

/**
 * Gives a dependency to the class or factory that is being built. It needs no type metadata.
 *
 * @example
 * class Orders {
 *   private readonly database = inject(Database);
 * }
 */
export function inject<const D extends readonly Dependency[]>(dependencies: D): ResolvedAll<D>;
export function inject<const D extends Dependency>(dependency: D): Resolved<D>;
export function inject<T>(token: string | symbol): T;
export function inject(dependency: unknown): unknown {
  const { frame } = running;
  if (frame?.node) return frame.inject(frame, dependency);
  throw new TenonError(
    "NO_INJECTION_CONTEXT",
    `inject(${displayName(dependency)}) was called while no container was building anything. ` +
      "Call it in a field initialiser, constructor or factory, before any await.",
  );
}
