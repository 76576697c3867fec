import { type BuildNode, isBuildNode, type Node } from "../plan/node.js";
import { extrasOf, Frame, outermostOf, running } from "./frame.js";
import { closeDiscarded } from "./ownership/close-early.js";
import { isPending } from "./pending.js";
import { BUILDING, registrationIn } from "./store.js";

// A singleton is built by and for the container that registered it, in a frame of its own, outside any request.

/** Whether a singleton's build would otherwise see the running request, which it outlives. */
export function mustLeaveRequest(node: Node): boolean {
  return running.inRequest?.() === true && isBuildNode(node) && !node.registration.registry.inScope;
}

export function beginSingleton(node: BuildNode, asker: Frame): Frame {
  let { context } = asker;
  const registration = registrationIn(node, context);
  if (node.registration.position === undefined) {
    while (context.registry !== registration.registry) context = context.parent!;
  }
  if (registration.position === undefined) registration.singleton = BUILDING;

  const frame = new Frame(context, context, asker.canWait);
  frame.singleton = node;
  frame.outermost = outermostOf(asker);
  if (asker.extras?.caller) {
    extrasOf(frame).caller = asker.extras.caller;
    extrasOf(frame).depth = asker.extras.depth;
  }
  return (running.frame = frame);
}

/** Leaves a singleton's frame. If its build fails, now or later, the transients that were built for it are closed. */
export function endSingleton(frame: Frame, asker: Frame): void {
  running.frame = asker;
  if (frame.singleton!.isConstant) return;
  const registration = registrationIn(frame.singleton!, frame.context);
  const kept = registration.singleton;
  if (isPending(kept)) kept.onDone(({ failure }) => failure && closeTransients(frame));
  else if (kept === BUILDING) {
    registration.singleton = undefined;
    closeTransients(frame);
  }
}

function closeTransients({ context, singleton }: Frame): void {
  closeDiscarded(context, (owned) => owned.singleton === singleton);
}
