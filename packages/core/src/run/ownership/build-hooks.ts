import type { BuildNode } from "../../plan/node.js";
import { type Frame, running } from "../frame.js";
import { isPending } from "../pending.js";
import { closeEarly } from "./close-early.js";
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
export function buildInHooks(node: BuildNode, frame: Frame, build: () => unknown, index = 0): unknown {
  const hook = running.hooks[index];
  if (!hook) return build();
  let outcome: unknown;
  const cleanUp = hook(() => {
    outcome = buildInHooks(node, frame, build, index + 1);
  });
  if (!cleanUp) return outcome;

  if (isPending(outcome)) outcome.onDone(({ failure }) => handOver(node, frame, cleanUp, !!failure));
  else handOver(node, frame, cleanUp, false);
  return outcome;
}

function handOver(
  node: BuildNode,
  { owner, singleton }: Frame,
  cleanUp: () => void,
  hasFailed: boolean,
): void {
  // With its container gone, nobody is left to hear of an error but the runtime.
  if (owner!.hasEnded) return void new Promise((resolve) => resolve(cleanUp()));
  const owned = {
    node,
    instance: undefined,
    dispose: () => void cleanUp(),
    singleton: owner!.scope ? undefined : singleton,
    isCleanUp: true,
  };
  resourcesOf(owner!).add(owned);
  if (hasFailed) void closeEarly(owner!, (each) => each === owned);
}
