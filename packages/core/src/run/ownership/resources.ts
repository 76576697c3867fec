import type { ProviderRecord } from "../../declare/record.js";
import type { Node, ProviderNode } from "../../plan/node.js";

/** A provider's own `dispose`, if it has one. */
export type Dispose = ProviderRecord["dispose"];

/** Something that a container must close. */
export interface Owned {
  readonly node: ProviderNode;
  readonly instance: unknown;
  readonly dispose: Dispose;
  /** Whether the instance is free again once this is closed. A provider's `dispose` may also run on another's. */
  readonly hasClaim?: boolean;
  /** The singleton that it was built for, which may be itself. In a scope there is none, as others may share it. */
  readonly singleton?: ProviderNode | undefined;
  /** Whether it is no instance, but the clean-up that a build hook left for one. */
  readonly isCleanUp?: boolean;
}

/** What went wrong in a disposal, each with the name of who it was. */
export type DisposalErrors = [name: string, error: unknown][];

/** The closing of instances ahead of their container, whose disposal waits for it and reports its errors. */
interface EarlyClosings {
  readonly running: Set<Promise<void>>;
  readonly errors: DisposalErrors;
}

/** A container, as far as this file needs it. */
interface Owner<Self extends Owner<Self>> {
  readonly parent: Self | undefined;
  resources: Resources<Self> | undefined;
}

/** What only a container with something to close, or to wait for, has. */
export class Resources<Context extends Owner<Context>> {
  /** In the order in which they were finished. */
  owned: Owned[] | undefined = undefined;
  /**
   * What providers have asked for after they were built. If there is any, `owned` may be out of order. Unlike a node's
   * `askedFor`, it also has the uses of holders that other containers share, whose nodes must not keep ours alive.
   */
  lateUses: Map<Node, Set<Node>> | undefined = undefined;
  /** Present while this scope serves a request: who to tell when it has closed. */
  waiters: (() => void)[] | undefined = undefined;
  /** The steps that its disposal takes first, while scopes may still open. It is absent once they have ended. */
  beforeDrain: ((timeLeft: number) => unknown)[] | undefined = undefined;
  /** Whether its disposal is waiting for running requests. */
  isDraining = false;
  beforeClose: (() => unknown)[] | undefined = undefined;
  early: EarlyClosings | undefined = undefined;
  /** Present from the first call of `dispose`. */
  closing: Promise<void> | undefined = undefined;

  // The children that have resources form a linked list. Others are not held, so that they can be collected.
  lastChild: Resources<Context> | undefined = undefined;
  previous: Resources<Context> | undefined = undefined;
  next: Resources<Context> | undefined = undefined;

  constructor(readonly context: Context) {}

  /** The children that have resources, the newest first. */
  get children(): Resources<Context>[] {
    const children = [];
    for (let child = this.lastChild; child; child = child.previous) children.push(child);
    return children;
  }

  /** Whether its disposal has more to do than close its own instances. */
  get hasSteps(): boolean {
    return (this.lastChild ?? this.beforeDrain ?? this.beforeClose ?? this.early) !== undefined;
  }

  add(owned: Owned): void {
    if (this.owned === undefined) this.owned = [owned];
    else this.owned.push(owned);
  }

  noteLateUse(holder: Node, provider: Node): void {
    const uses = (this.lateUses ??= new Map<Node, Set<Node>>());
    uses.set(holder, (uses.get(holder) ?? new Set<Node>()).add(provider));
  }
}

/** The resources of a context, making sure that its ancestors will close it. */
export function resourcesOf<Context extends Owner<Context>>(context: Context): Resources<Context> {
  return context.resources ?? attach(context);
}

function attach<Context extends Owner<Context>>(context: Context): Resources<Context> {
  const resources = (context.resources = new Resources(context));
  if (context.parent === undefined) return resources;
  const parent = resourcesOf(context.parent);
  const last = (resources.previous = parent.lastChild);
  if (last !== undefined) last.next = resources;
  return (parent.lastChild = resources);
}

/** Takes a context off its parent's list, and the parent off the next if that was all it had to close. */
export function detach<Context extends Owner<Context>>(resources: Resources<Context>): void {
  const { parent: parentContext } = resources.context;
  const parent = parentContext?.resources;
  if (parent === undefined) return;
  const { previous, next } = resources;
  if (previous !== undefined) previous.next = next;
  if (next !== undefined) next.previous = previous;
  else if (parent.lastChild === resources) parent.lastChild = previous;
  resources.previous = resources.next = undefined;

  if (parentContext!.parent === undefined || parent.hasSteps) return;
  if (parent.owned?.length || parent.waiters || parent.closing) return;
  parentContext!.resources = undefined;
  detach(parent);
}
