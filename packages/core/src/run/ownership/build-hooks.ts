import type { BuildNode } from "../../plan/node.js";
import type { Context } from "../context.js";
import { running } from "../frame.js";
import { isPending } from "../pending.js";
import { own } from "./claim.js";
import { resourcesOf } from "./resources.js";

/**
 * Calls `hook` round each build whose instance a container will own, in every container of the process, for
 * frameworks whose own ambient state is process-wide. It covers the constructor or factory and the start of
 * `onInit`. Call it before anything is resolved. Owned instances are then built without the fast paths.
 */
export function aroundBuild(hook: (build: () => void) => (() => void) | undefined): void {
  running.hooks.push(hook);
}

/** Runs `build` inside the hooks from `index` on, and has their clean-ups run just before its disposer. */
export function buildInHooks(node: BuildNode, owner: Context, build: () => unknown, index = 0): unknown {
  const hook = running.hooks[index];
  if (!hook) return build();
  let outcome: unknown;
  const cleanUp = hook(() => {
    outcome = buildInHooks(node, owner, build, index + 1);
  });
  if (!cleanUp) return outcome;

  const handOver = (): void => {
    if (owner.hasEnded || (isPending(outcome) && outcome.failure)) cleanUp();
    else own(resourcesOf(owner), { node, cleanUp });
  };
  if (isPending(outcome)) outcome.onDone(handOver);
  else handOver();
  return outcome;
}
