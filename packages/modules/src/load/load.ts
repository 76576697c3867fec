import type { InstanceEvent } from "@tenon/core";
import type { Deadline } from "../lifecycle/deadline.js";
import { NO_HOOKS } from "../lifecycle/hook-order.js";
import type { Part } from "../lifecycle/hook-targets.js";
import type { UnfinishedLoad } from "../lifecycle/lifecycle.js";
import type { ModuleNode } from "../scan/module-node.js";
import { reachable } from "../walk.js";

/**
 * A load is `"full"` for `Application.load`, and `"lazy"` for NestJS's `LazyModuleLoader`. A lazy one has no hooks
 * and no time limit, and its global modules serve every module.
 */
export type LoadKind = "full" | "lazy";

/** One call of `load`, with how it stands to the others. */
export class Load implements Part, UnfinishedLoad {
  /** Set once it has added its modules. */
  root: ModuleNode | undefined;
  modules: readonly ModuleNode[] = [];
  hooks = NO_HOOKS;
  hasJoined = false;
  /** The singletons of earlier modules that the start had skipped, and that were built for this load. */
  readonly earlierSingletons: InstanceEvent[] = [];
  /** Set as soon as it is certain to be undone. */
  failure: { readonly error: unknown } | undefined;
  /** The loads that its providers have begun, and the one that it is waiting for. */
  readonly awaited = new Set<Load>();
  /** The loads that use its modules although it has not ended. They are undone with it. */
  readonly dependents: Load[] = [];
  readonly outcome: Promise<ModuleNode>;
  readonly ended: Promise<unknown>;

  /** `run` is called once the caller has had the chance to note this load. */
  constructor(
    readonly kind: LoadKind,
    readonly deadline: Deadline,
    run: (load: Load) => Promise<ModuleNode>,
  ) {
    this.outcome = Promise.resolve(this).then(run);
    this.ended = this.outcome.catch(() => {});
  }

  waitsFor(other: Load): boolean {
    return reachable<Load>([this], ({ awaited }) => awaited).has(other);
  }

  /** Marks it and its dependents as failed, and gives them all. */
  fail(error: unknown): Load[] {
    const failed = [...reachable<Load>([this], ({ dependents }) => dependents)];
    for (const load of failed) load.failure ??= { error };
    return failed;
  }
}
