import { TenonError } from "../errors.js";
import type { Layer } from "../plan/layer.js";
import type { Node } from "../plan/node.js";
import type { Plan } from "../plan/plan.js";
import { unshare } from "../plan/shared-layers.js";
import type { Frame } from "./frame.js";
import type { Page } from "./slots.js";

/** An instance that a container must close. */
export interface Owned {
  readonly node: Node;
  /** Absent for a clean-up that is no disposer. */
  readonly instance?: unknown;
  /** It gives a promise only if there is something to wait for. */
  readonly dispose: () => Promise<unknown> | undefined;
}

/** What only a container with something to close, or to wait for, needs. */
export class Duties {
  /** In the order in which they were finished. */
  owned: Owned[] = [];
  /** What providers have asked for beyond their plan. If there is any, `owned` may be out of order. */
  uses: Map<Node, Set<Node>> | undefined = undefined;
  /** The children that have duties. Others are not held, so that they can be collected. */
  children: Set<Context> | undefined = undefined;
  /** Present while this scope serves a request: who to tell when it has closed. */
  waiters: (() => void)[] | undefined = undefined;
  beforeClose: (() => unknown)[] | undefined = undefined;
  /** Present from the first call of `dispose`. */
  closing: Promise<void> | undefined = undefined;

  noteUse(holder: Node, provider: Node): void {
    const uses = (this.uses ??= new Map<Node, Set<Node>>());
    uses.set(holder, (uses.get(holder) ?? new Set<Node>()).add(provider));
  }
}

/** The values of a context that has none. Nothing adds to it. */
export const NO_VALUES: unknown[] = [];

/** The run-time state of one container. One is made for each request, so it is kept small. */
export class Context {
  layer: Layer;
  readonly parent: Context | undefined;
  /** The nearest request scope, which may be this one. */
  readonly scope: Context | undefined;
  /** The values that a shared layer knows by position. */
  values: unknown[];
  /** Its request-scoped instances. */
  pages: Page | undefined = undefined;
  duties: Duties | undefined = undefined;
  /** The frame that direct calls reuse. */
  frame: Frame | undefined = undefined;
  closed = false;
  /** The public face of this context. */
  container: unknown = undefined;

  /** A context that is given `values` is a request scope. */
  constructor(layer: Layer, parent?: Context, values?: unknown[]) {
    this.layer = layer;
    this.parent = parent;
    this.scope = values ? this : parent?.scope;
    this.values = values ?? NO_VALUES;
  }

  /** An ancestor does not know every descendant, so they look up to learn of its end. */
  get ended(): boolean {
    const { parent } = this;
    return (
      this.closed || (parent !== undefined && (parent.parent === undefined ? parent.closed : parent.ended))
    );
  }

  get ending(): boolean {
    return (
      this.closed || this.duties?.closing !== undefined || (this.parent !== undefined && this.parent.ending)
    );
  }

  /** Its layer, which from now on no other scope shares. */
  ownLayer(): Layer {
    return this.layer.sharing ? (this.layer = unshare(this.layer, this.values)) : this.layer;
  }

  /** Its duties, making sure that its ancestors will close it. */
  takeDuties(): Duties {
    if (!this.duties) {
      this.duties = new Duties();
      if (this.parent) (this.parent.takeDuties().children ??= new Set()).add(this);
    }
    return this.duties;
  }
}

export function disposedError(action: string): TenonError {
  return new TenonError(
    "DISPOSED",
    `Cannot ${action}: the container has been disposed of. Finish the work before dispose(), or use a new container or scope.`,
  );
}

/** The plan of a container that is still open. `action` says what it is wanted for. */
export function planOf(context: Context, action: string): Plan {
  if (context.ended) throw disposedError(action);
  return context.layer.plan;
}
