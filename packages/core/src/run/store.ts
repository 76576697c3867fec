import { type BuildNode, isBuildNode, type Node } from "../plan/node.js";
import type { Context } from "./context.js";
import { isPending, type Pending } from "./pending.js";
import { findPage, openPage, slotOf } from "./slots.js";
import { type ProviderState, providerStateOf } from "./state.js";

// Where singletons and request-scoped instances are kept. A place holds `undefined` while it is empty,
// then a `Pending` or the instance; an instance that is itself `undefined` is kept as `VOID`.

const VOID = Symbol();

/** Marks a singleton whose constructor or factory is on the stack. */
export const BUILDING = Symbol();

let singletonsBuilt = 0;
let pendingProviders = 0;

/** How many singletons have been built so far: a moment to compare with `builtAfter`. */
export function singletonCount(): number {
  return singletonsBuilt;
}

/** How many providers have `hasBeenPending`. What was worked out from those flags stands until this changes. */
export function pendingProviderCount(): number {
  return pendingProviders;
}

/** What is kept for a node, still encoded. */
export function stored(node: BuildNode, { scope }: Context): unknown {
  const { state } = node.registration;
  if (state === undefined || node.scope === "singleton") return state?.singleton;
  const { slot } = state;
  return node.scope === "request" && scope && slot ? findPage(scope, slot.page)?.[slot.name] : undefined;
}

export function decode(kept: unknown): unknown {
  return kept === VOID ? undefined : kept;
}

/** The value of a node that `isConstant`. */
export function constantOf(node: Node): unknown {
  if (node.kind === "value") return node.record.value;
  const kept = node.registration!.state!.singleton;
  return kept === VOID ? undefined : kept;
}

function write(node: BuildNode, context: Context, kept: unknown): void {
  const state = providerStateOf(node);
  if (node.scope === "singleton") {
    state.singleton = kept;
  } else if (!context.scope!.hasEnded) {
    // A scope outlives a child of it that began a build, so it is the scope's end that counts.
    const { page, name } = slotOf(state, context.scope);
    openPage(context.scope!, page)[name] = kept;
  }
}

/** Keeps an outcome for as long as the node's scope says, and gives it. A failure is never kept. */
export function keep(node: BuildNode, context: Context, outcome: unknown): unknown {
  if (node.scope === "transient" || node.isConstant) return outcome;
  write(node, context, outcome === undefined ? VOID : outcome);
  if (isPending(outcome)) {
    if (node.scope === "request") notePending(providerStateOf(node));
    outcome.keeper = keepResult;
  } else if (node.scope === "singleton") {
    node.isConstant = true;
    node.registration.node = node;
    node.registration.state!.builtAfter = singletonsBuilt++;
  }
  return outcome;
}

/** Puts what a kept `Pending` came to in its place. */
export function keepResult({ node, frame, failure, value }: Pending): void {
  if (!isBuildNode(node)) return;
  if (failure) forget(node, frame.context);
  else keep(node, frame.context, value);
}

/** Notes that a scope keeps an unfinished instance of a provider. */
export function notePending(state: ProviderState): void {
  if (state.hasBeenPending) return;
  state.hasBeenPending = true;
  pendingProviders++;
}

/** The finished instance of a provider, boxed; `undefined` if there is none. */
export function instanceOf(node: Node, context: Context): { instance: unknown } | undefined {
  if (node.isConstant) return { instance: constantOf(node) };
  if (node.kind === "fromScope" && node.record.position !== undefined)
    return { instance: context.values[node.record.position] };
  const kept = isBuildNode(node) ? stored(node, context) : undefined;
  return kept === undefined || kept === BUILDING || isPending(kept) ? undefined : { instance: decode(kept) };
}

/** Makes a provider unbuilt again. If a singleton was finished, it is for the caller to forget the plan too. */
export function forget(node: BuildNode, context: Context): void {
  write(node, context, undefined);
  node.isConstant = false;
  if (node.state) Object.assign(node.state, { hasValue: false, value: undefined });
}
