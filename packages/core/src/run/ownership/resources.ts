import type { Node, ProviderNode } from "../../plan/node.js";
import type { Context } from "../context.js";
import type { DisposalErrors } from "./close-instances.js";

/** Something that a container must close: an instance, or the clean-up that a build hook left for one. */
export type Owned =
  | { readonly node: ProviderNode; readonly instance: unknown }
  | { readonly node: ProviderNode; readonly cleanUp: () => void };

/** What only a container with something to close, or to wait for, has. */
export class Resources {
  /** In the order in which they were finished. */
  owned: Owned[] = [];
  /** What providers have asked for after they were built. If there is any, `owned` may be out of order. */
  lateUses: Map<Node, Set<Node>> | undefined = undefined;
  /** Present while this scope serves a request: who to tell when it has closed. */
  waiters: (() => void)[] | undefined = undefined;
  /** The steps that its disposal takes first, while scopes may still open. It is absent once they have ended. */
  beforeDrain: ((timeLeft: number) => unknown)[] | undefined = undefined;
  beforeClose: (() => unknown)[] | undefined = undefined;
  /** What went wrong in closing instances ahead of the container, for its disposal to report. */
  earlyErrors: DisposalErrors | undefined = undefined;
  /** Present from the first call of `dispose`. */
  closing: Promise<void> | undefined = undefined;

  // The children that have resources form a linked list. Others are not held, so that they can be collected.
  lastChild: Resources | undefined = undefined;
  previous: Resources | undefined = undefined;
  next: Resources | undefined = undefined;

  constructor(readonly context: Context) {}

  /** The children that have resources, the newest first. */
  get children(): Resources[] {
    const children = [];
    for (let child = this.lastChild; child; child = child.previous) children.push(child);
    return children;
  }

  noteLateUse(holder: Node, provider: Node): void {
    const uses = (this.lateUses ??= new Map<Node, Set<Node>>());
    uses.set(holder, (uses.get(holder) ?? new Set<Node>()).add(provider));
  }
}

/** The resources of a context, making sure that its ancestors will close it. */
export function resourcesOf(context: Context): Resources {
  return context.resources ?? attach(context);
}

function attach(context: Context): Resources {
  const resources = (context.resources = new Resources(context));
  if (context.parent === undefined) return resources;
  const parent = resourcesOf(context.parent);
  const last = (resources.previous = parent.lastChild);
  if (last !== undefined) last.next = resources;
  return (parent.lastChild = resources);
}

/** Takes a context off its parent's list, and the parent off the next if that was all it had to close. */
export function detach(resources: Resources): void {
  const { parent: parentContext } = resources.context;
  const parent = parentContext?.resources;
  if (parent === undefined) return;
  const { previous, next } = resources;
  if (previous !== undefined) previous.next = next;
  if (next !== undefined) next.previous = previous;
  else if (parent.lastChild === resources) parent.lastChild = previous;
  resources.previous = resources.next = undefined;

  if (parentContext!.parent === undefined || parent.lastChild || parent.owned.length > 0) return;
  if (parent.waiters ?? parent.beforeDrain ?? parent.beforeClose ?? parent.earlyErrors ?? parent.closing)
    return;
  parentContext!.resources = undefined;
  detach(parent);
}
