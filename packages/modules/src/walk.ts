type Nodes<T> = Iterable<T, undefined, undefined>;

interface Walk<T> {
  readonly next: (node: T) => Nodes<T>;
  /** Returning false leaves out what lies below the node. */
  readonly enter?: (node: T) => boolean | void;
  readonly leave?: (node: T) => void;
  readonly isDone?: () => boolean;
}

/** Visits each node once, depth first, and gives them in that order. It keeps its own stack, so no chain is too long. */
export function walk<T extends object>(starts: Nodes<T>, { next, enter, leave, isDone }: Walk<T>): Set<T> {
  const seen = new Set<T>();
  const path: T[] = [];
  const choices: Iterator<T, undefined, undefined>[] = [starts[Symbol.iterator]()];
  while (choices.length > 0 && !isDone?.()) {
    const node = choices.at(-1)!.next().value;
    if (!node) {
      choices.pop();
      const finished = path.pop();
      if (finished) leave?.(finished);
    } else if (!seen.has(node)) {
      seen.add(node);
      if (enter?.(node) === false) continue;
      path.push(node);
      choices.push(next(node)[Symbol.iterator]());
    }
  }
  return seen;
}

/** Some nodes and all that they lead to, depth first. */
export function reachable<T extends object>(starts: Nodes<T>, next: (node: T) => Nodes<T>): Set<T> {
  return walk(starts, { next });
}
