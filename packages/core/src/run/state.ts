import type { BuildNode, Node, ProviderNode } from "../plan/node.js";
import { discardPlan, type Plan } from "../plan/plan.js";
import type { Registry } from "../registry/registry.js";
import type { Consumer, Frame, Run } from "./frame.js";
import type { Slot } from "./slots.js";

// Everything that the run stage remembers about what the earlier stages made. Each is added when first needed.

declare module "../registry/registration.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must repeat the class's parameter
  interface Registration<Record> {
    state?: ProviderState;
  }
}

declare module "../plan/node.js" {
  interface BaseNode {
    state?: NodeState;
  }
}

declare module "../plan/plan.js" {
  interface Plan {
    /** The tokens that have been asked for directly, so that the next call takes one look-up. */
    shortcuts?: Map<unknown, NodeState>;
    /** The values of the value providers in view. */
    values?: Set<unknown>;
  }
}

/** What is remembered about a provider. It outlives plans. */
export class ProviderState {
  /** The singleton, as `store.ts` encodes it. */
  singleton: unknown = undefined;
  /** How many singletons, in all containers, had been built before this one. */
  builtAfter = 0;
  /** Where scopes keep its instance, once it has been built in one. */
  slot: Slot | undefined = undefined;
  /** Whether the class has any lifecycle method, as its first instance showed. */
  hasLifecycle: boolean | undefined = undefined;
  /** The key of its disposer, if that was the only lifecycle method to run. */
  onlyDisposer: string | symbol | undefined = undefined;
  /** Whether a scope has ever kept an unfinished instance of it. */
  hasBeenPending = false;
}

/** What is remembered about a node. It ends with the node's plan. */
export class NodeState {
  /** Whether `value` is the answer to a direct call. It is a copy, which spares that call some steps. */
  hasValue = false;
  value: unknown = undefined;
  /** How often the node has run, until it is compiled. */
  calls = 0;
  /** The compiled code, which never waits. */
  code: Run | undefined = undefined;
  /** The same code, if a direct call may run it with no check before it. */
  uncheckedCode: Run | undefined = undefined;
  /** The code for calls that can wait, or `false` if there can be none. */
  waitingCode: Run | false | undefined = undefined;
  /** Whether running it is known never to meet a promise, and the `pendingProviderCount()` when that was found. */
  isSynchronous = false;
  judgedAt = -1;
  /** What it asked for at run time. The value is `true` if that was while it was being built, and closes no cycle. */
  askedFor: Map<ProviderNode, boolean> | undefined = undefined;

  /** The `inject()` calls of its constructor or factory that need no further check. */
  injections: Injection[] | undefined = undefined;
  /** Compiled code that answers those, and how many were answered without it. */
  injector: Injector | undefined = undefined;
  injectionCount = 0;
  /** Whether what it has asked for has ever led back to it, or too deep. */
  checksEveryCall = false;

  constructor(readonly node: Node) {}
}

/** An `inject()` call that has been checked and answered before. */
export interface Injection {
  readonly dependency: unknown;
  readonly plan: Plan;
  readonly answer: NodeState;
  /** The consumer that the answer is built for, unless that is the one which the caller is being built for. */
  readonly consumer: Consumer | "same";
}

/** Answers an `inject()` call, or gives `NOT_KNOWN`. */
export type Injector = (frame: Frame, dependency: unknown) => unknown;

export const NOT_KNOWN = Symbol();

export function providerStateOf({ registration }: BuildNode): ProviderState {
  return (registration.state ??= new ProviderState());
}

export function stateOf(node: Node): NodeState {
  return (node.state ??= new NodeState(node));
}

/** The providers that a node has been seen to use: its inputs, and what it asked for at run time. */
export function usedBy({ inputs, state }: Node): readonly Node[] {
  return state?.askedFor ? [...inputs, ...state.askedFor.keys()] : inputs;
}

/** Throws away a registry's plan, and the shortcuts that a root container reads without asking whether it stands. */
export function forgetPlan(registry: Registry): void {
  registry.plan?.shortcuts?.clear();
  discardPlan(registry);
}
