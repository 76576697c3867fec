import type { RegistrationInfo } from "@tenon/core";
import type { ProviderOutline } from "@tenon/core/extension";
import type { Hooked } from "../declare/hooks.js";
import { append } from "../groups.js";
import { ModuleNode } from "../scan/module-node.js";
import { startOrder } from "../scan/module-order.js";
import type { Batch, HookTarget } from "./hook-calls.js";
import { levelProviders, type ProviderLevels } from "./provider-levels.js";

// Hooks run in batches. Modules take turns in NestJS's order, and inside a module the providers at the same depth
// of the dependency graph share a batch. A dependency in a module whose turn has not come is started early.

export interface HookOrder {
  readonly start: readonly Batch[];
  readonly stop: readonly Batch[];
}

export const NO_HOOKS: HookOrder = { start: [], stop: [] };

/** Puts providers into batches, a module at a time. A provider is known by its index in `registrations()`. */
class Schedule {
  readonly start: Batch[] = [];
  /** The batches for stopping, last first. */
  readonly stopReversed: Batch[] = [];
  readonly #graph: ProviderLevels;
  readonly #isScheduled: Uint8Array;
  readonly #called = new Set<Hooked>();

  constructor(
    private readonly registrations: readonly RegistrationInfo[],
    private readonly outlines: readonly ProviderOutline[],
    private readonly targets: readonly (readonly HookTarget[])[],
  ) {
    this.#graph = levelProviders(registrations, outlines);
    this.#isScheduled = new Uint8Array(registrations.length);
  }

  /**
   * Adds two stages: the module's dependencies that have not started yet, and then its own providers with hooks.
   * A dependency that in turn needs one of those providers joins the second stage.
   */
  addModule(module: ModuleNode | undefined, withHooks: readonly number[]): void {
    const { registrations } = this;
    const { ranks } = this.#graph;
    const own = withHooks.filter((id) => !this.#isScheduled[id]);
    const needed = this.#takeDependencies(own);
    const members = new Set(own);
    const earlier: number[] = [];
    [...needed]
      .sort((a, b) => ranks[a]! - ranks[b]!)
      .forEach((id) => {
        if (members.has(id) || this.#needsOf(id).some((need) => members.has(need))) members.add(id);
        else earlier.push(id);
      });

    const moduleClass = own.find((id) => registrations[id]!.token === module?.type && !needed.has(id));
    if (moduleClass !== undefined) members.delete(moduleClass);
    const later = [...members];
    if (module && module.controllers.size > 0) {
      const isController = (id: number): number =>
        Number(module.controllers.has(registrations[id]!.token as never));
      later.sort((a, b) => isController(b) - isController(a));
    }
    this.#addStage(earlier, undefined);
    this.#addStage(later, moduleClass);
  }

  /** A provider's dependencies, without those that were given up to break a cycle. */
  #needsOf(id: number): readonly number[] {
    const { dependencies, lazyDependencies } = this.outlines[id]!;
    if (lazyDependencies.length === 0) return dependencies;
    const { ranks } = this.#graph;
    return dependencies.concat(lazyDependencies.filter((each) => ranks[each]! < ranks[id]!));
  }

  /** Marks providers as scheduled, and gives the unscheduled ones that they depend on, directly or not. */
  #takeDependencies(providers: readonly number[]): Set<number> {
    const taken = new Set<number>();
    const queue = providers.slice();
    for (let index = 0; index < queue.length; index++) {
      const needs = this.#needsOf(queue[index]!);
      for (let at = 0; at < needs.length; at++) {
        const need = needs[at]!;
        if (this.#isScheduled[need] || taken.has(need)) continue;
        taken.add(need);
        queue.push(need);
      }
    }
    for (let index = 0; index < queue.length; index++) this.#isScheduled[queue[index]!] = 1;
    return taken;
  }

  /** Providers start level by level and stop in reverse. A module's class comes last both ways. */
  #addStage(providers: readonly number[], moduleClass: number | undefined): void {
    const { levels } = this.#graph;
    const batches: HookTarget[][] = [];
    let level = -1;
    providers
      .filter((id) => this.targets[id]!.length > 0)
      .sort((a, b) => levels[a]! - levels[b]!)
      .forEach((id) => {
        if (levels[id] !== level) batches.push([]);
        level = levels[id]!;
        this.#addTargets(id, batches[batches.length - 1]!);
      });
    const last = moduleClass === undefined ? undefined : this.#addTargets(moduleClass, []);

    if (last) this.stopReversed.push(last);
    batches.forEach((batch) => {
      this.start.push(batch);
      this.stopReversed.push(batch);
    });
    if (last) this.start.push(last);
  }

  /** An instance that several providers give is called at the first one's turn only. */
  #addTargets(id: number, batch: HookTarget[]): HookTarget[] {
    this.targets[id]!.forEach((target) => {
      if (!this.#called.has(target.instance)) batch.push(target);
      this.#called.add(target.instance);
    });
    return batch;
  }
}

/** Orders the hooks. `outlines` and `targets` have an entry for each registration. */
export function orderHooks(
  modules: readonly ModuleNode[],
  registrations: readonly RegistrationInfo[],
  outlines: readonly ProviderOutline[],
  targets: readonly (readonly HookTarget[])[],
): HookOrder {
  const withHooks = new Map<ModuleNode | undefined, number[]>();
  registrations.forEach(({ namespace }, id) => {
    if (targets[id]!.length > 0)
      append(withHooks, namespace instanceof ModuleNode ? namespace : undefined, id);
  });
  const schedule = new Schedule(registrations, outlines, targets);
  // Providers in no module were added by a test or by beforeInit. Every module sees them, so they go first.
  for (const module of [undefined, ...startOrder(modules)]) {
    const providers = withHooks.get(module);
    if (providers) schedule.addModule(module, providers);
  }
  return { start: schedule.start, stop: schedule.stopReversed.reverse() };
}
