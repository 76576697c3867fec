import type { Dependency, Resolved, ResolvedAll } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import { TenonError } from "../errors.js";
import { announceInjection, hears } from "../plan/events.js";
import { captive } from "../plan/faults.js";
import type { Node } from "../plan/node.js";
import { pathToRequest } from "../plan/rules.js";
import { consumerBelow } from "./construct.js";
import { errorOf, failureAlong } from "./failure.js";
import { type Frame, newFrame, running } from "./frame.js";
import { enter } from "./resolve.js";

/** The method of a container that is `prepareInjection`, for an `inject` from any copy of Tenon. */
export const PREPARE_INJECTION = Symbol.for("tenon.prepareInjection");

/**
 * Checks a dependency that the running constructor or factory asks for, and gives the call that builds it.
 * That call is bound rather than wrapped, so that a long chain of `inject()` takes little stack.
 */
export function prepareInjection(frame: Frame, dependency: unknown): () => unknown {
  if (Array.isArray(dependency)) return () => dependency.map((each) => inject(each as Dependency));
  const { context, owner, details } = frame;
  const holder = frame.node!;
  const node = context.layer.plan.entry(dependency, holder.record.namespace, holder);
  const singleton = details?.singleton;
  if (singleton && node.needsScope && !context.scope) {
    throw errorOf(failureAlong([], captive(singleton, pathToRequest([node]))));
  }
  const consumer = node.asksForConsumer ? frame.consumer : consumerBelow(holder, frame.consumer);
  const build = enter.bind(
    undefined,
    node,
    newFrame(context, owner, false, consumer, singleton && { singleton }),
  );
  return holder.kind === "factory" || hears(context.layer, "inject")
    ? () => noted(frame, holder, node, build())
    : build;
}

function noted(frame: Frame, holder: Node, node: Node, value: unknown): unknown {
  frame.details = { ...frame.details, injected: [...(frame.details?.injected ?? []), value] };
  announceInjection(frame.context.layer, holder, node, value);
  return value;
}

function injection(dependency: unknown): () => unknown {
  const { frame } = running;
  if (!frame?.node) {
    throw new TenonError(
      "NO_INJECTION_CONTEXT",
      `inject(${displayName(dependency)}) was called while no container was building anything. ` +
        "Call it in a field initialiser, constructor or factory, before any await.",
    );
  }
  const container = frame.context.container as { [PREPARE_INJECTION]: typeof prepareInjection };
  return container[PREPARE_INJECTION](frame, dependency);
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
export function inject<T>(token: string): T;
export function inject<const D extends Dependency>(dependency: D): Resolved<D>;
export function inject<T>(token: symbol): T;
export function inject(dependency: unknown): unknown {
  return injection(dependency)();
}
