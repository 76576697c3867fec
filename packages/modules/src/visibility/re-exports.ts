import type { ModuleNode } from "../scan/module-node.js";
import { walk } from "../walk.js";

/** The numbers of a module and of all that were first reached through it. */
interface Span {
  readonly first: number;
  last: number;
  /** The lowest number that its re-exports lead to. Above `first`, they neither leave the span nor loop back. */
  lowest: number;
}

const reExportsOf = ({ reExports }: ModuleNode): ModuleNode[] => reExports;

/**
 * Searches re-exports depth first. Modules are numbered in that same order beforehand, so a chain or tree
 * of re-exports is a span of numbers, and is searched without being walked.
 */
export class ReExports {
  readonly #spans = new Map<ModuleNode, Span>();

  constructor(modules: readonly ModuleNode[]) {
    const spans = this.#spans;
    const passedOn = new Set(modules.flatMap(reExportsOf));
    walk([...modules.filter((module) => !passedOn.has(module)), ...passedOn], {
      next: reExportsOf,
      enter: (module) => void spans.set(module, { first: spans.size, last: spans.size, lowest: Infinity }),
      leave(module) {
        const span = spans.get(module)!;
        span.last = spans.size - 1;
        for (const next of module.reExports) {
          const { first, lowest } = spans.get(next)!;
          span.lowest = Math.min(span.lowest, first, lowest);
        }
      },
    });
  }

  /** All modules, in the order that `find` wants its candidates in. */
  get numbered(): Iterable<ModuleNode> {
    return this.#spans.keys();
  }

  /** Up to `limit` of the candidates that are among `starts` or re-exported by them, in the order met. */
  find(starts: ReadonlySet<ModuleNode>, candidates: readonly ModuleNode[], limit: number): ModuleNode[] {
    const found = new Set<ModuleNode>();
    const most = Math.min(limit, candidates.length);
    const take = (first: number, last: number): void => {
      for (let at = this.#firstFrom(first, candidates); at < candidates.length && found.size < most; at++) {
        if (this.#spans.get(candidates[at]!)!.first > last) return;
        found.add(candidates[at]!);
      }
    };
    walk(starts, {
      next: reExportsOf,
      isDone: () => found.size === most,
      enter: (module) => {
        const { first, last, lowest } = this.#spans.get(module)!;
        const isClosed = lowest > first;
        // Otherwise the walk may meet the candidates in another order, unless there is only one.
        take(first, isClosed || candidates.length === 1 ? last : first);
        return !isClosed;
      },
    });
    return [...found];
  }

  /** The index of the first candidate whose number is at least `number`. */
  #firstFrom(number: number, candidates: readonly ModuleNode[]): number {
    let low = 0;
    for (let high = candidates.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#spans.get(candidates[middle]!)!.first < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
