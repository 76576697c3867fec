import { eagerInputsOf, type Node, type ProviderNode } from "../plan/node.js";
import type { Plan } from "../plan/plan.js";
import type { Consumer, Frame, Run } from "./frame.js";

declare module "../plan/node.js" {
  interface BaseNode {
    state?: NodeState | undefined;
  }
}

/** What running a node has shown. It is added when first needed, and ends with the node's plan. */
export class NodeState {
  /** How often the node has run, until it has `code`. */
  calls = 0;
  code: Run | undefined = undefined;
  /** Compiled code for its last step alone, for when it has had to wait for its inputs. */
  build: ((frame: Frame, consumer: Consumer, values: unknown[]) => unknown) | undefined = undefined;
  /** What it asked for at run time. The value is `true` if that was while it was being built, and closes no cycle. */
  askedFor: Map<ProviderNode, boolean> | undefined = undefined;
  /** The `inject()` calls of its constructor or factory that need no further check, while their plan stands. */
  answers: { readonly plan: Plan; readonly list: Answer[] } | undefined = undefined;
  /** Whether what it has asked for has ever led back to it, or too deep. */
  checksEveryCall = false;
}

/** An `inject()` call that has been checked and answered before. */
export interface Answer {
  readonly dependency: unknown;
  /** Runs the dependency. A constant has a `value` instead. */
  readonly give: ((frame: Frame) => unknown) | undefined;
  readonly value: unknown;
}

const NO_ANSWERS: Answer[] = [];

/** The running provider's answers, if its frame is an ordinary one and nothing has changed. */
export function knownAnswers(frame: Frame | undefined): readonly Answer[] {
  const answers = frame?.node?.state?.answers;
  if (answers === undefined || frame!.extras !== undefined || frame!.singleton !== undefined)
    return NO_ANSWERS;
  return answers.plan.isCurrent && answers.plan.registry === frame!.context.registry
    ? answers.list
    : NO_ANSWERS;
}

export function stateOf(node: Node): NodeState {
  return (node.state ??= new NodeState());
}

/** Notes that a provider has asked for another at run time. `isEager` says that it was being built. */
export function noteUse(holder: Node, provider: ProviderNode, isEager: boolean): void {
  (stateOf(holder).askedFor ??= new Map()).set(provider, isEager);
}

/** The providers that a node has been seen to use: its inputs, and what it asked for at run time. */
export function usedBy({ inputs, state }: Node): readonly Node[] {
  return state?.askedFor ? [...inputs, ...state.askedFor.keys()] : inputs;
}

/** The providers that a node has been seen to ask for while it was being built. */
export function askedForWhileBuilt({ state }: Node): ProviderNode[] {
  return [...(state?.askedFor ?? [])].filter(([, isEager]) => isEager).map(([provider]) => provider);
}

/** What is built together with a node. */
export function builtWith(node: Node): readonly Node[] {
  return node.isConstant || !node.state?.askedFor
    ? eagerInputsOf(node)
    : [...eagerInputsOf(node), ...askedForWhileBuilt(node)];
}
