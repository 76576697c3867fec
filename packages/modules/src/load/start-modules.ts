import { type Namespace, startNamespaces } from "@tenon/core/extension";
import { EXPIRED } from "../lifecycle/deadline.js";
import type { Batch, HookTarget } from "../lifecycle/hook-calls.js";
import { NO_HOOKS } from "../lifecycle/hook-order.js";
import { HookTargets } from "../lifecycle/hook-targets.js";
import { type FailedStart, inTermsOf, runStartHooks } from "../lifecycle/phases.js";
import type { Wiring } from "../wiring.js";
import type { Load } from "./load.js";

export interface FailedLoad extends FailedStart {
  /** The order in which to stop what it had built. */
  readonly stop: readonly Batch[];
}

interface Circumstances {
  /** Whether the code that is running is a part of this load, and not of a request that came meanwhile. */
  readonly isRunning: () => boolean;
  /** Whether a module belongs to a load that has not ended. */
  readonly isPending: (namespace: Namespace | undefined) => boolean;
}

/** Builds the singletons of a load's modules and runs their start hooks. It undoes nothing. */
export async function startModules(
  load: Load,
  wiring: Wiring,
  { isRunning, isPending }: Circumstances,
): Promise<FailedLoad | undefined> {
  const { container, lifecycle } = wiring;
  const { deadline, modules, woken } = load;
  const namespaces = new Set<Namespace | undefined>(modules);
  const isNew = ({ namespace, instance }: HookTarget): boolean =>
    (namespaces.has(namespace) || woken.some((each) => each.instance === instance)) &&
    !lifecycle.hooked.has(instance);
  const targets = load.kind === "full" ? new HookTargets(container, isRunning) : undefined;
  const stopWatching = container.on("create", (event) => {
    const wasSkipped = event.scope === "singleton" && lifecycle.isBuilt && !isPending(event.namespace);
    if (wasSkipped && isRunning()) woken.push(event);
  });

  let hooks = NO_HOOKS;
  try {
    const start = startNamespaces(container, modules);
    if ((await deadline.race(start.built)) === EXPIRED) start.giveUp();
    await start.built;
    const all = [...modules, ...wiring.visibility.modules.filter((module) => !namespaces.has(module))];
    if (targets) hooks = targets.inOrder(all, (each) => each.scope === "transient" || isNew(each));
  } catch (error) {
    const unstarted = targets?.asCreated(true).filter(isNew) ?? [];
    return {
      errors: [inTermsOf(deadline, error)],
      unstarted,
      stop: unstarted.map((each) => [each]).reverse(),
    };
  } finally {
    stopWatching();
    targets?.stopWatching();
  }

  lifecycle.claim(hooks.stop);
  if (lifecycle.hasBegunHooks && !load.failure) {
    const failed = await runStartHooks(hooks.start, deadline);
    if (failed) return { ...failed, stop: hooks.stop };
    hooks = { start: [], stop: hooks.stop };
  }
  if (load.failure) return { errors: [load.failure.error], unstarted: hooks.start.flat(), stop: hooks.stop };
  await lifecycle.join(load, hooks);
  return undefined;
}
