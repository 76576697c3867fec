import type { Dependency, Resolved, ResolvedAll } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import { TenonError } from "../errors.js";
import { asksForConsumer, type BuildNode, type Node } from "../plan/node.js";
import { planOf } from "../plan/plan.js";
import { pathToRequest } from "../plan/rules.js";
import { hasListener } from "../registry/events.js";
import { captive } from "../report/explanations.js";
import { consumerBelow } from "./construct.js";
import { PREPARE_INJECTION } from "./context.js";
import { announceInjection } from "./events.js";
import { errorOf, failureAlong } from "./failure.js";
import { extrasOf, Frame, running } from "./frame.js";
import { enter } from "./resolve.js";

/**
 * Checks a dependency that the running constructor or factory asks for, and gives the call that builds it.
 * That call is bound rather than wrapped, so that a long chain of `inject()` takes little stack.
 */
export function prepareInjection(caller: Frame, dependency: unknown): () => unknown {
  if (Array.isArray(dependency)) return () => dependency.map((each) => inject(each as Dependency));
  const { context, owner } = caller;
  const holder = caller.node!;
  const node = planOf(context.registry).nodeFor(dependency, holder.record.namespace, holder);
  const singleton = caller.extras?.singleton;
  if (singleton && node.needsScope && !context.scope) {
    throw errorOf(failureAlong([], captive(singleton, pathToRequest([node]))));
  }
  const frame = new Frame(context, owner, false);
  frame.consumer = asksForConsumer(node) ? caller.consumer : consumerBelow(holder, caller.consumer);
  extrasOf(frame).singleton = singleton;
  const build = enter.bind(undefined, node, frame);
  return holder.kind === "factory" || hasListener(context.registry, "inject")
    ? () => noted(caller, holder, node, build())
    : build;
}

function noted(frame: Frame, holder: BuildNode, node: Node, value: unknown): unknown {
  (extrasOf(frame).injected ??= []).push(value);
  announceInjection(frame.context.registry, holder, node, value);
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
  return frame.context.container[PREPARE_INJECTION](frame, dependency);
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
