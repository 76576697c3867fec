import type { Graph, GraphEdge } from "@tenon/core";

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** The starts and all that `next` leads to from them, the nearest first. */
export function reach<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

/** A graph's edges, by the provider at either end. */
export class Links {
  readonly #from: Map<number, GraphEdge[]>;
  readonly #to: Map<number, GraphEdge[]>;

  constructor({ edges }: Graph) {
    this.#from = groupBy(edges, ({ from }) => from);
    this.#to = groupBy(edges, ({ to }) => to);
  }

  from(id: number): readonly GraphEdge[] {
    return this.#from.get(id) ?? [];
  }

  to(id: number): readonly GraphEdge[] {
    return this.#to.get(id) ?? [];
  }

  readonly dependencies = (id: number): number[] => this.from(id).map(({ to }) => to);
  readonly consumers = (id: number): number[] => this.to(id).map(({ from }) => from);
}
