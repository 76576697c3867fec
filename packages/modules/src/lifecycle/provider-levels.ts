import type { RegistrationInfo } from "@tenon/core";
import type { ProviderOutline } from "@tenon/core/extension";
import { moduleRefClassFor } from "../lookup/module-ref.js";
import { ModuleNode } from "../scan/module-node.js";
import { isAwaitedValue } from "../scan/translate-provider.js";

/** Where each provider stands in the dependency graph. The arrays have the indexes of `registrations()`. */
export interface ProviderLevels {
  /** The length of the longest chain of dependencies that starts with the provider. */
  readonly levels: Int32Array;
  /** The provider's position in an order that has dependencies first. A cycle is broken at a lazy dependency. */
  readonly ranks: Int32Array;
}

/** Whether a provider makes a chain of dependencies longer. Values, aliases and `ModuleRef`s do not. */
function addsLevel({ token, namespace }: RegistrationInfo, { kind }: ProviderOutline): boolean {
  if (kind !== "factory") return kind === "class";
  const listed = namespace instanceof ModuleNode ? namespace.providers.get(token)?.[0] : undefined;
  return !(listed ? isAwaitedValue(listed.provider) : moduleRefClassFor(token));
}

/** The consumers of each provider, as linked lists in flat arrays. An array for each provider takes far longer. */
class Consumers {
  /** For each provider its first edge, and for each edge the next. -1 ends a list. */
  readonly first: Int32Array;
  readonly next: number[] = [];
  readonly consumer: number[] = [];
  readonly isLazy: boolean[] = [];

  constructor(outlines: readonly ProviderOutline[]) {
    this.first = new Int32Array(outlines.length).fill(-1);
    for (let id = outlines.length - 1; id >= 0; id--) {
      this.#add(id, outlines[id]!.lazyDependencies, true);
      this.#add(id, outlines[id]!.dependencies, false);
    }
  }

  #add(consumer: number, dependencies: readonly number[], isLazy: boolean): void {
    for (let index = 0; index < dependencies.length; index++) {
      const dependency = dependencies[index]!;
      this.first[dependency] = this.next.push(this.first[dependency]!) - 1;
      this.consumer.push(consumer);
      this.isLazy.push(isLazy);
    }
  }
}

/**
 * Sorts the providers topologically. A lazy dependency counts like any other, except on a cycle: there, a provider
 * whose remaining dependencies are all lazy goes first.
 */
export function levelProviders(
  registrations: readonly RegistrationInfo[],
  outlines: readonly ProviderOutline[],
): ProviderLevels {
  const { first, next, consumer: consumers, isLazy } = new Consumers(outlines);
  const levels = new Int32Array(outlines.length);
  const ranks = new Int32Array(outlines.length).fill(-1);
  // How many of each provider's dependencies, and how many of its eager ones, have no rank yet.
  const waiting = new Int32Array(outlines.length);
  const waitingEagerly = new Int32Array(outlines.length);
  const ready: number[] = [];
  const readyButForLazy: number[] = [];
  outlines.forEach(({ dependencies, lazyDependencies }, id) => {
    waitingEagerly[id] = dependencies.length;
    waiting[id] = dependencies.length + lazyDependencies.length;
    if (dependencies.length === 0) (lazyDependencies.length === 0 ? ready : readyButForLazy).push(id);
  });

  let rank = 0;
  for (let id; (id = ready.pop() ?? readyButForLazy.pop()) !== undefined;) {
    if (ranks[id]! >= 0) continue;
    ranks[id] = rank++;
    if (addsLevel(registrations[id]!, outlines[id]!)) levels[id]!++;
    for (let edge = first[id]!; edge >= 0; edge = next[edge]!) {
      const consumer = consumers[edge]!;
      if (ranks[consumer]! >= 0) continue;
      levels[consumer] = Math.max(levels[consumer]!, levels[id]!);
      if (--waiting[consumer]! === 0) ready.push(consumer);
      else if (!isLazy[edge] && --waitingEagerly[consumer]! === 0) readyButForLazy.push(consumer);
    }
  }
  return { levels, ranks };
}
