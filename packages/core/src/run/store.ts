import type { Node } from "../plan/node.js";
import type { Registration } from "../plan/registration.js";
import type { Context } from "./context.js";
import { isPending, type Pending } from "./pending.js";
import { findPage, openPage, slotOf } from "./slots.js";

// Where singletons and request-scoped instances are kept. A place holds `undefined` while it is empty,
// then a `Pending` or the instance; an instance that is itself `undefined` is kept as `VOID`.

const VOID = Symbol();

/** Marks a singleton whose constructor or factory is on the stack. */
export const BUILDING = Symbol();

let singletonsBuilt = 0;

/** A moment to compare with `builtAfter`. */
export function buildCount(): number {
  return singletonsBuilt;
}

/** What is kept for a node, still encoded. */
export function stored(node: Node, { scope }: Context): unknown {
  const registration = node.registration!;
  if (node.scope === "singleton") return registration.stored;
  const { slot } = registration;
  return node.scope === "request" && scope && slot ? findPage(scope, slot.page)?.[slot.index] : undefined;
}

export function decode(kept: unknown): unknown {
  return kept === VOID ? undefined : kept;
}

function write(node: Node, context: Context, kept: unknown): void {
  const registration = node.registration!;
  const isScoped = node.scope === "request";
  // A scope outlives a child of it that began a build.
  if ((isScoped ? context.scope! : context).ended || node.ready) return;
  if (isScoped) {
    const { page, index } = slotOf(registration);
    openPage(context.scope!, page)[index] = kept;
  } else {
    registration.stored = kept;
  }
}

/** Keeps an outcome for as long as the node's scope says. A failure is never kept. */
export function keep(node: Node, context: Context, outcome: unknown): unknown {
  if (node.scope === "transient") return outcome;
  write(node, context, outcome === undefined ? VOID : outcome);
  if (isPending(outcome)) {
    keepWhenDone(node, context, outcome);
  } else if (node.scope === "singleton") {
    node.registration!.builtBy = node;
    node.registration!.builtAfter = singletonsBuilt++;
    node.value = outcome;
    node.ready = true;
  }
  return outcome;
}

function keepWhenDone(node: Node, context: Context, pending: Pending): void {
  node.registration!.hasWaited = true;
  // This reaction is the first on `done`, so no waiter can find the place out of date.
  void pending.done.then(() => {
    if (pending.failure) write(node, context, undefined);
    else keep(node, context, pending.value);
  });
}

/** The finished instance of a provider, boxed; `undefined` if there is none. */
export function instanceOf(node: Node, context: Context): { instance: unknown } | undefined {
  if (node.ready) return { instance: node.value };
  if (node.kind === "fromScope" && node.value !== undefined)
    return { instance: context.values[node.value as number] };
  const kept = node.builds ? stored(node, context) : undefined;
  return kept === undefined || kept === BUILDING || isPending(kept) ? undefined : { instance: decode(kept) };
}

/** Makes a singleton unbuilt again. */
export function forget(registration: Registration): void {
  registration.builtBy!.ready = false;
  registration.stored = registration.builtBy = undefined;
}
