import type { Namespace } from "../declare/namespace.js";
import type {
  AliasRecord,
  ClassRecord,
  FactoryRecord,
  FromScopeRecord,
  ProviderRecord,
  ValueRecord,
} from "../declare/record.js";
import type { Scope } from "../declare/scope.js";
import type { SharedContext } from "../declare/shared-context.js";
import type { AbstractClass, Class, Token } from "../declare/token.js";
import type { Registration } from "../registry/registration.js";
import type { Fault } from "./fault.js";

/** The inputs of a node that has none, or whose inputs have not been linked yet. */
export const NO_INPUTS: readonly Node[] = [];

/** What every node has: its inputs, and what the rules in `rules.ts` found out about it. */
export abstract class BaseNode {
  inputs = NO_INPUTS;
  /** Whether its value is final: it is a value provider, or a singleton that has been built. */
  isConstant = false;
  value: unknown = undefined;
  /** Whether it is `consumer()`, which is about its holder's consumer. Any other input's consumer is the holder. */
  asksForConsumer = false;
  /** Whether the rules have been applied to it, and so to everything below it. */
  isChecked = false;
  fault: Fault | undefined = undefined;
  /** Whether it or anything below it has a fault. */
  reachesFault = false;
  /** Whether a `forwardRef` on a cycle lies below it. */
  reachesStandIn = false;
  /** Whether it can only be had in a request scope. */
  needsScope = false;
  /** Whether that need promotes its consumers. One that only `inject()` shows does not, with or without a compiler. */
  promotes = false;
  /** Whether running it may be refused, for a fault or for want of a scope, so that each call must look first. */
  needsCheck = false;
  /** The length of the longest chain of dependencies that starts here. */
  height = 0;

  constructor() {
    // The run stage declares this field. Nodes that all have it from the start share one hidden class.
    this.state = undefined;
  }
}

/** A provider, as one container sees it. */
class ProviderNodeOf<Record extends ProviderRecord> extends BaseNode {
  readonly kind: Record["kind"];
  readonly record: Record;
  /** It is final once the node is checked. */
  scope: Scope | undefined;
  /** For a class with interceptors, gives what is built in its place. */
  getSubclass: (() => Class<object>) | undefined = undefined;

  constructor(
    readonly registration: Registration<Record>,
    /** The id of the plan that made it. */
    readonly planId: number,
    /** Whether `create` or `factory` builds it, with arguments from the caller. */
    readonly isAssisted = false,
  ) {
    super();
    this.record = registration.record;
    this.kind = this.record.kind;
    this.scope = this.record.scope;
  }
}

/** Its inputs are its parameters, its properties, any interceptors as one list, and what a compiler has seen it `inject()`. */
export type ClassNode = ProviderNodeOf<ClassRecord>;
/** Its inputs are its parameters. A wrapper has what it wraps before them. */
export type FactoryNode = ProviderNodeOf<FactoryRecord>;
/** A provider whose constructor or factory is called. */
export type BuildNode = ClassNode | FactoryNode;
export type ProviderNode =
  BuildNode | ProviderNodeOf<ValueRecord> | ProviderNodeOf<AliasRecord> | ProviderNodeOf<FromScopeRecord>;

export function providerNode(registration: Registration, planId: number, isAssisted?: boolean): ProviderNode {
  return new ProviderNodeOf(registration, planId, isAssisted) as ProviderNode;
}

/** A dependency that is no provider. It has no lifetime of its own. */
abstract class DependencyNode extends BaseNode {
  declare readonly registration: undefined;
  declare readonly scope: undefined;

  constructor(inputs: readonly Node[] = NO_INPUTS) {
    super();
    this.inputs = inputs;
  }
}

/** A dependency that cannot be had. It has a `token` if there is one to name. */
export class MissingNode extends DependencyNode {
  readonly kind = "missing";

  constructor(
    fault: Fault,
    readonly token?: unknown,
  ) {
    super();
    this.fault = fault;
  }
}

/** An optional dependency that nothing provides. Its value is `undefined`. */
export class AbsentNode extends DependencyNode {
  readonly kind = "absent";

  constructor(readonly token?: Token) {
    super();
  }
}

/** An optional dependency that is provided. Its value is that of its one input. */
export class OptionalNode extends DependencyNode {
  readonly kind = "optional";
}

/** `tagged`, or `all` of a `token`. Its value is an array of its inputs' values. */
export class ListNode extends DependencyNode {
  readonly kind = "list";

  constructor(
    inputs: readonly Node[],
    readonly token?: Token,
  ) {
    super(inputs);
  }
}

/** `group()`. Its value is an object with the value of each input under its key. */
export class GroupNode extends DependencyNode {
  readonly kind = "group";

  constructor(
    inputs: readonly Node[],
    readonly keys: readonly (string | symbol)[],
    /** If a member is `consumer()`, the group gets this holder's consumer, and its other members the holder. */
    readonly holder: Node | undefined,
  ) {
    super(inputs);
  }
}

/** `oneOf()`. Its inputs are the key and then the branches, of which only the one that the key names is run. */
export class ChoiceNode extends DependencyNode {
  readonly kind = "choice";
  readonly #indexes: Map<unknown, number>;

  constructor(
    inputs: readonly Node[],
    readonly names: readonly string[],
    /** As a group's. */
    readonly holder: Node | undefined,
  ) {
    super(inputs);
    this.#indexes = new Map(names.map((name, index) => [name, index + 1]));
  }

  /** The place among its inputs of the branch that a value names. */
  indexOf(key: unknown): number | undefined {
    return this.#indexes.get(typeof key === "number" || typeof key === "boolean" ? `${key}` : key);
  }
}

/** What to ask for when the time comes, of the plan that is current by then. */
export interface LaterRequest {
  readonly dependency: unknown;
  readonly namespace: Namespace | undefined;
  readonly holder: ProviderNode | undefined;
}

/**
 * A dependency whose one input is built after its holder, if at all: `lazy()`, `factory()` or `forwardRef()`.
 * A `forwardRef` starts as `"forward"`, which builds its input at once. On a cycle the rules make it a `"standIn"`.
 */
export class LaterNode extends DependencyNode {
  constructor(
    public kind: "lazy" | "creator" | "forward" | "standIn",
    input: Node,
    readonly request: LaterRequest,
  ) {
    super([input]);
  }
}

/**
 * A dependency whose inputs are checked and drawn, but neither built nor held: they belong to whichever request
 * uses its value. `current()` is one.
 */
export class DetachedNode extends DependencyNode {
  readonly kind = "detached";

  constructor(
    inputs: readonly Node[],
    /** Makes its value, given the container that builds its holder. */
    readonly make: (context: SharedContext, container: object) => unknown,
    /** Present if it only lists providers, as `marked()` does: what its edges are called in the graph. */
    readonly label?: string,
  ) {
    super(inputs);
  }
}

/** `consumer()`, or `consumerAs(select)`. */
export class ConsumerNode extends DependencyNode {
  readonly kind = "consumer";

  constructor(readonly select: ((consumer: AbstractClass | undefined) => unknown) | undefined) {
    super();
  }
}

/** What the running call supplies: its container, that container's signal, or an argument for an assisted parameter. */
export class SuppliedNode extends DependencyNode {
  constructor(readonly kind: "container" | "shutdownSignal" | "argument") {
    super();
  }
}

/** One vertex of a plan. */
export type Node =
  | ProviderNode
  | MissingNode
  | AbsentNode
  | OptionalNode
  | ListNode
  | GroupNode
  | ChoiceNode
  | LaterNode
  | DetachedNode
  | ConsumerNode
  | SuppliedNode;

/** How a provider was written. A shared registry knows a container's value as one that it supplies. */
export function providerKindOf({ kind, registration }: ProviderNode): ProviderNode["kind"] {
  return kind === "fromScope" && registration.position !== undefined ? "value" : kind;
}

export function isBuildNode(node: Node): node is BuildNode {
  return node.kind === "class" || node.kind === "factory";
}

/** How many of a node's inputs are handed to it. It asks for the rest itself, with `inject()` or by a choice. */
export function declaredCountOf(node: Node): number {
  if (node.kind === "choice") return 1;
  return node.inputs.length - (node.kind === "class" ? node.record.injected.length : 0);
}

/** Whether a node's value is that of its one input. */
export function passesOn({ kind }: Node): boolean {
  return kind === "alias" || kind === "optional" || kind === "forward";
}

/** Whether a node builds nothing and takes its value from its inputs, as an alias or a list does. */
export function combinesInputs(node: Node): boolean {
  return node.kind === "list" || node.kind === "group" || node.kind === "choice" || passesOn(node);
}

/** Whether a node has its value before its input is built. */
export function isDeferred({ kind }: Node): boolean {
  return kind === "lazy" || kind === "standIn" || kind === "creator" || kind === "detached";
}

/** The inputs that must be built before a node has its value. */
export function eagerInputsOf(node: Node): readonly Node[] {
  return node.isConstant || isDeferred(node) ? NO_INPUTS : node.inputs;
}

/** The inputs whose faults and lifetimes are a node's concern. */
export function heldInputsOf(node: Node): readonly Node[] {
  return node.isConstant || node.kind === "detached" ? NO_INPUTS : node.inputs;
}

/** The providers that a node may build at once: itself or, if it is no provider, those below it. A key comes last. */
export function providersOf(node: Node): ProviderNode[] {
  if (node.kind === "choice") return [...node.inputs.slice(1), node.inputs[0]!].flatMap(providersOf);
  return node.registration ? [node] : eagerInputsOf(node).flatMap(providersOf);
}
