import { type BuildNode, isBuildNode, type Node } from "../plan/node.js";
import { discardPlan } from "../plan/plan.js";
import { circular } from "../report/explanations.js";
import type { Context } from "./context.js";
import { failureAlong } from "./failure.js";
import type { Frame } from "./frame.js";
import { isPending, type Pending, cannotWait } from "./pending.js";
import { findPage, openPage, slotOf, writeSlot } from "./slots.js";

// Keeping an instance: a singleton on its registration, and a request-scoped one in a slot of its scope. A place
// holds `undefined` while it is empty, then a `Pending` or the instance. An instance that is `undefined` is `VOID`.

const VOID = /* @__PURE__ */ Symbol();

/** Marks a singleton whose constructor or factory is on the stack. */
export const BUILDING = /* @__PURE__ */ Symbol();

let singletonsBuilt = 0;

/** How many singletons have been built so far: a moment to compare with `builtAfter`. */
export function singletonCount(): number {
  return singletonsBuilt;
}

/** A container's own registration of a provider. That of a shared registry only stands for it. */
export function registrationIn<N extends BuildNode>(
  { registration }: N,
  context: Context,
): N["registration"] {
  const { position } = registration;
  // A container that has ended has let go of its own.
  return position === undefined ? registration : ((context.given[position] as undefined) ?? registration);
}

/** What is kept for a node, as its place holds it. */
export function keptFor(node: BuildNode, context: Context): unknown {
  if (node.scope === "transient") return undefined;
  const { singleton, slot } = registrationIn(node, context);
  if (node.scope === "singleton") return singleton;
  return slot && context.scope && findPage(context.scope, slot.page)?.[slot.name];
}

/** The outcome of a node whose place is not empty. */
export function reuse(node: BuildNode, frame: Frame, kept: unknown): unknown {
  if (!frame.canWait && isPending(kept)) throw cannotWait(node, kept);
  if (typeof kept !== "symbol") return kept;
  if (kept === BUILDING) throw failureAlong([], circular(node));
  return kept === VOID ? undefined : kept;
}

/** Keeps a new outcome for as long as the node's scope says, and gives it. */
export function keepOutcome(node: BuildNode, frame: Frame, outcome: unknown): unknown {
  if (!isPending(outcome)) keepInstance(node, frame.context, outcome);
  else {
    keepPending(node, frame.context, outcome);
    if (!frame.canWait) throw cannotWait(node, outcome);
  }
  return outcome;
}

/** Puts an unfinished outcome in a node's place. It is later replaced by its value; a failure is never kept. */
export function keepPending(node: BuildNode, context: Context, pending: Pending): void {
  if (node.scope === "transient") return;
  write(node, context, pending);
  pending.keeper = keepResult;
}

export function keepInstance(node: BuildNode, context: Context, instance: unknown): void {
  if (node.scope === "transient" || node.isConstant) return;
  write(node, context, instance === undefined ? VOID : instance);
  if (node.scope !== "singleton") return;
  registrationIn(node, context).builtAfter = singletonsBuilt++;
  makeConstant(node, instance);
}

/** Makes a built singleton part of the graph, unless other containers share its node. */
export function makeConstant(node: BuildNode, instance: unknown): void {
  if (node.registration.position !== undefined) return;
  node.isConstant = true;
  node.value = instance;
  node.registration.node = node;
}

function write(node: BuildNode, context: Context, kept: unknown): void {
  const { scope } = context;
  const registration = registrationIn(node, context);
  if (registration.position !== undefined) return;
  if (node.scope === "singleton") {
    registration.singleton = kept;
  } else if (!scope!.hasEnded) {
    // A scope outlives a child of it that began a build, so it is the scope's end that counts.
    const { page, name } = slotOf(registration, scope);
    writeSlot(openPage(scope!, page), name, kept);
  }
}

/** Puts what a kept `Pending` came to in its place. */
export function keepResult({ node, frame, failure, value }: Pending): void {
  if (failure) forget(node as BuildNode, frame.context);
  else keepInstance(node as BuildNode, frame.context, value);
}

/** Makes a provider unbuilt again. A constant is part of its plan and of that plan's code, so the plan goes too. */
export function forget(node: BuildNode, context: Context): void {
  if (node.isConstant) discardPlan(node.registration.registry);
  write(node, context, undefined);
  node.isConstant = false;
  node.value = undefined;
}

/** The finished instance of a provider, boxed; `undefined` if there is none. */
export function instanceOf(node: Node, context: Context): { instance: unknown } | undefined {
  if (node.isConstant) return { instance: node.value };
  if (node.kind === "fromScope" && node.registration.position !== undefined)
    return { instance: context.given[node.registration.position] };
  const kept = isBuildNode(node) ? keptFor(node, context) : undefined;
  if (kept === undefined || kept === BUILDING || isPending(kept)) return undefined;
  return { instance: kept === VOID ? undefined : kept };
}
