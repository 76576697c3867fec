import type { Dependency } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import type { ProviderKind, ProviderRecord } from "../declare/record.js";
import type { Scope } from "../declare/scope.js";
import type { ErrorCode } from "../errors.js";
import type { Registration } from "./registration.js";

export type NodeKind =
  | ProviderKind
  /** An optional dependency that nothing provides. */
  | "absent"
  /** A dependency that cannot be had; its `fault` says why. */
  | "missing"
  /** `all` or `tagged`. */
  | "list"
  /** `optional`, or a `forwardRef` that is on no cycle: the one input, as it is. */
  | "optional"
  | "forward"
  /** Kinds whose one input is built later, if ever. */
  | "lazy"
  | "standIn"
  | "maker"
  | "current"
  /** What only the running build knows. */
  | "consumer"
  | "container"
  | "argument";

/** What is wrong at one place. The path to it is added when it is reported. */
export interface Fault {
  readonly code: ErrorCode;
  readonly what: string;
  readonly fix: string;
  /** Further steps that belong in the path, such as the way round a cycle. */
  readonly onward?: readonly Node[];
  readonly cause?: unknown;
}

/** What a deferred node asks for when its time comes, of the plan that is current by then. */
export interface Deferral {
  readonly dependency: Dependency;
  readonly namespace: Namespace | undefined;
  readonly holder: Node | undefined;
  readonly detail: unknown;
}

/** The inputs of a node that has none, or whose inputs have not been linked yet. */
export const NO_INPUTS: readonly Node[] = [];

/** One vertex of a plan: a provider as one container sees it, or a dependency word. */
export class Node {
  /** Whether `value` is the answer for good: a value provider, or a singleton that has been built. */
  ready = false;
  /** The answer if `ready`; otherwise whatever the kind needs. */
  value: unknown;
  /** The quickest known way to run this node. The run stage fills it in and knows its type. */
  run: unknown = undefined;
  /** Whether `run` is final, and may be called with no check before it. */
  hot = false;
  calls = 0;
  /** Whether a fault, a need for a scope or a stand-in may lie below, so that a closer look is due. */
  suspect = false;

  kind: NodeKind;
  readonly registration: Registration | undefined;
  /** For provider nodes only. */
  readonly record: ProviderRecord;
  /** Whether running it calls a constructor or factory. */
  readonly builds: boolean;
  inputs = NO_INPUTS;
  /** Words have none. For a provider it is final once the node is `settled`. */
  scope: Scope | undefined = undefined;
  settled = false;
  needsScope = false;
  /** Whether it or anything below it has a fault. */
  flawed = false;
  height = 0;
  /** Made on demand, since most plans are never asked why. */
  fault: (() => Fault) | undefined = undefined;
  /** The members of the cycle that it is on, which are one problem between them. */
  cycle: ReadonlySet<Node> | undefined = undefined;
  /** Whether running it is known never to meet a promise. */
  synchronous = false;
  /** What it asked for at run time; `true` if that was while it was being built, and closes no cycle. */
  revealed: Map<Node, boolean> | undefined = undefined;

  constructor(kind: NodeKind, value?: unknown, registration?: Registration) {
    this.kind = kind;
    this.value = value;
    this.registration = registration;
    this.record = registration?.record as ProviderRecord;
    this.builds = kind === "class" || kind === "factory";
  }

  get defers(): boolean {
    const { kind } = this;
    return kind === "lazy" || kind === "standIn" || kind === "maker" || kind === "current";
  }

  /** The inputs that must exist before this node has a value. */
  get eagerInputs(): readonly Node[] {
    return this.ready || this.defers ? NO_INPUTS : this.inputs;
  }

  /** `consumer()` is about its holder's consumer, whereas any other input's consumer is the holder. */
  get asksForConsumer(): boolean {
    if (this.builds) return false;
    const isAlias = this.kind === "alias" || this.kind === "optional";
    return (isAlias ? this.inputs[0]! : this).kind === "consumer";
  }

  /** The inputs whose faults and lifetimes are this node's concern. */
  get heldInputs(): readonly Node[] {
    return this.kind === "current" || this.ready ? NO_INPUTS : this.inputs;
  }
}
