import type { Node } from "./node.js";

// These walks keep their own stacks, so no graph is too deep for them.

type Next<T = Node> = (node: T) => readonly T[];

/**
 * Visits each node once, depth first, with the path that led to it. The path is only valid during the
 * call. The walk ends, giving that path, when `isGoal` is true.
 */
export function findPath<T extends object>(
  starts: readonly T[],
  next: Next<T>,
  isGoal: (node: T, path: readonly T[]) => boolean,
): T[] | undefined {
  const seen = new Set<T>();
  const path: T[] = [];
  const choices = [starts.values()];
  while (choices.length > 0) {
    const node = choices.at(-1)!.next().value;
    if (!node) {
      choices.pop();
      path.pop();
    } else if (!seen.has(node)) {
      seen.add(node);
      path.push(node);
      if (isGoal(node, path)) return path;
      choices.push(next(node).values());
    }
  }
  return undefined;
}

/** Visits each node that can be reached from the starts once, depth first. */
export function forEachReachable<T extends object>(
  starts: readonly T[],
  next: Next<T>,
  visit: (node: T, path: readonly T[]) => void,
): void {
  findPath(starts, next, (node, path) => {
    visit(node, path);
    return false;
  });
}

interface Visit {
  readonly inputs: readonly Node[];
  /** Its place among the nodes that are in no finished component. */
  readonly place: number;
  /** The lowest such place that it reaches. */
  reaches: number;
  nextInput: number;
}

/**
 * Finds the groups of nodes that all reach each other (Tarjan's strongly connected components), and
 * reports each after every group that it depends on. Most groups are a single node.
 */
export function forEachComponent(
  starts: readonly Node[],
  next: Next,
  report: (members: Node[]) => void,
): void {
  const places = new Map<Node, number>();
  const open: Node[] = [];
  const visits: Visit[] = [{ inputs: starts, place: -1, reaches: -1, nextInput: 0 }];
  for (;;) {
    const visit = visits[visits.length - 1]!;
    if (visit.nextInput < visit.inputs.length) {
      const input = visit.inputs[visit.nextInput++]!;
      const known = places.get(input);
      if (known === undefined) {
        const place = open.push(input) - 1;
        places.set(input, place);
        visits.push({ inputs: next(input), place, reaches: place, nextInput: 0 });
      } else if (known >= 0 && known < visit.reaches) {
        visit.reaches = known;
      }
      continue;
    }

    if (visit.place < 0) return;
    visits.pop();
    if (visit.reaches === visit.place) {
      const members = open.splice(visit.place);
      for (const member of members) places.set(member, -1);
      report(members);
    } else {
      const caller = visits[visits.length - 1]!;
      caller.reaches = Math.min(caller.reaches, visit.reaches);
    }
  }
}
