import { asModifier } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import { type ClassRecord, type FactoryRecord, toRecord } from "../declare/record.js";
import type { AbstractClass } from "../declare/token.js";
import { isUnsupplied, visibleIn } from "../registry/look-up.js";
import { Registration } from "../registry/registration.js";
import { innerMap, type Registry } from "../registry/registry.js";
import type { Shape } from "../registry/shapes.js";
import { link, linkInputs } from "./link.js";
import { NO_INPUTS, type Node, type ProviderNode, providerNode } from "./node.js";
import { checkCycle, checkNode } from "./rules.js";
import { forEachComponent } from "./traversal.js";

declare module "../registry/registry.js" {
  interface Registry {
    /** Its latest plan, which may be out of date. Read it through `planOf`. */
    plan?: Plan | undefined;
  }
}

declare module "../registry/registration.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it must repeat the class's parameter
  interface Registration<Record> {
    /** Its node in its own registry's plan. That of a built singleton stays, since the instance keeps what it has. */
    node?: ProviderNode | undefined;
  }
}

let plansMade = 0;

/** How deep a check may recurse before it goes on with a stack of its own. */
const MAX_RECURSION = 64;

/** The current plan of a registry. A parent never knows its children, so each checks that its parent's plan stands. */
export function planOf(registry: Registry): Plan {
  let { plan } = registry;
  if (plan?.isCurrent) return plan;
  const inherited = registry.parent && planOf(registry.parent);
  if (!plan || plan.inherited !== inherited) plan = registry.plan = new Plan(registry, inherited);
  plan.checkedAt = plan.discards.count;
  return plan;
}

/** Throws a registry's plan away. Those of its descendants follow when they are next asked for. */
export function discardPlan(registry: Registry): void {
  if (!registry.plan) return;
  // A root container reads its shortcuts without asking whether their plan stands.
  registry.plan.shortcuts?.clear();
  registry.plan.discards.count++;
  registry.plan = undefined;
}

/**
 * The graph as one container sees it. It grows as things are asked for, each provider being planned once,
 * and is thrown away whole when a registration changes. It builds nothing.
 */
export class Plan {
  readonly id = plansMade++;
  /** Counts the plans that were thrown away among a root and its descendants. */
  readonly discards: { count: number };
  checkedAt = -1;
  /** The nodes of the tokens that have been asked for directly, so that the next call takes one look-up. */
  shortcuts: Map<unknown, Node> | undefined = undefined;
  /** The empty shapes of the container's scopes and children. What was checked for them ends with the plan. */
  scopeShape: Shape | undefined = undefined;
  childShape: Shape | undefined = undefined;
  /** The nodes of the ancestors' providers. Those of its own are kept on their registrations. */
  #inheritedNodes: Map<Registration, ProviderNode> | undefined;
  #nodesByNamespace: Map<Namespace, Map<unknown, Node>> | undefined;
  /** These two hold their keys weakly, since modifiers and classes may be made for a single call. */
  #modifierNodes: WeakMap<object, Node> | undefined;
  #assistedNodes: WeakMap<object, Map<Namespace | undefined, ProviderNode>> | undefined;
  #tagged: Registration[] | undefined;
  #values: Set<unknown> | undefined;

  constructor(
    readonly registry: Registry,
    readonly inherited: Plan | undefined,
  ) {
    this.discards = inherited?.discards ?? { count: 0 };
  }

  /** Whether it is known to stand, because no plan has been thrown away since it was last compared with its parent. */
  get isCurrent(): boolean {
    return this.checkedAt === this.discards.count;
  }

  get taggedRegistrations(): readonly Registration[] {
    return (this.#tagged ??= visibleIn(this.registry).filter(({ record }) => record.tags.length > 0));
  }

  /** The values of the value providers in view. */
  get values(): ReadonlySet<unknown> {
    return (this.#values ??= new Set(
      visibleIn(this.registry).flatMap(({ record }) => (record.kind === "value" ? [record.value] : [])),
    ));
  }

  /** The checked node for a dependency. `holder` is the provider that is asking, if one is. */
  nodeFor(dependency: unknown, namespace = this.registry.settings.namespace, holder?: ProviderNode): Node {
    const cache = this.#cacheFor(dependency, namespace, holder);
    let node = cache?.get(dependency as object);
    if (!node) {
      node = this.uncachedNodeFor(dependency, namespace, holder);
      // Tokens that nothing provides may come from anywhere, so keeping them could fill the memory.
      if (node.kind !== "missing") cache?.set(dependency as object, node);
    }
    return node;
  }

  uncachedNodeFor(
    dependency: unknown,
    namespace = this.registry.settings.namespace,
    holder?: ProviderNode,
  ): Node {
    return this.check(link(dependency, { plan: this, holder, namespace, isOptional: false }));
  }

  /** A modifier's node depends on who asks, so only direct calls share one. A plain look-up needs no cache. */
  #cacheFor(
    dependency: unknown,
    namespace: Namespace | undefined,
    holder: ProviderNode | undefined,
  ): WeakMap<object, Node> | undefined {
    if (!asModifier(dependency))
      return (
        namespace &&
        innerMap((this.#nodesByNamespace ??= new Map<Namespace, Map<unknown, Node>>()), namespace)
      );
    const isDirect = !holder && namespace === this.registry.settings.namespace;
    return isDirect ? (this.#modifierNodes ??= new WeakMap()) : undefined;
  }

  /**
   * Whether a provider's node is this container's. Any other may be shared with other scopes, and so must not be
   * given a reference to this plan's nodes, which would keep them alive.
   */
  has(node: ProviderNode): boolean {
    return node.planId === this.id || node.registration.registry === this.registry;
  }

  /** Links and checks everything below a node, and gives that node. */
  check<N extends Node>(root: N): N {
    if (!root.isChecked && !this.#checkByRecursion(root, 0)) this.#checkInOrder(root);
    return root;
  }

  /** Recursion allocates nothing, but gives up on a long chain, and so on any cycle. */
  #checkByRecursion(node: Node, depth: number): boolean {
    if (depth > MAX_RECURSION) return false;
    const inputs = this.#inputsOf(node);
    for (let index = 0; index < inputs.length; index++) {
      const input = inputs[index]!;
      if (!input.isChecked && !this.#checkByRecursion(input, depth + 1)) return false;
    }
    checkNode(node, this.registry);
    return true;
  }

  #checkInOrder(root: Node): void {
    forEachComponent(
      [root],
      (node) => this.#inputsOf(node).filter((input) => !input.isChecked),
      (members) => {
        const first = members[0]!;
        if (members.length > 1 || first.inputs.includes(first)) checkCycle(members, this.registry);
        else checkNode(first, this.registry);
      },
    );
  }

  /** The inputs of a node, linking those of a provider the first time. */
  #inputsOf(node: Node): readonly Node[] {
    if (node.inputs === NO_INPUTS && node.registration) node.inputs = linkInputs(this, node);
    return node.inputs;
  }

  /** The node of a provider, which may not be checked yet. */
  nodeOf(registration: Registration): ProviderNode {
    const known = registration.node;
    if (registration.registry === this.registry) {
      return known && (known.planId === this.id || known.isConstant)
        ? known
        : (registration.node = this.#newNode(registration));
    }
    const nodes = (this.#inheritedNodes ??= new Map<Registration, ProviderNode>());
    let node = nodes.get(registration);
    if (!node) nodes.set(registration, (node = this.#inheritNode(registration)));
    return node;
  }

  /** A singleton is planned once, by the container that registered it. That container also settles what is one. */
  #inheritNode(registration: Registration): ProviderNode {
    const { kind, scope } = registration.record;
    if ((kind !== "class" && kind !== "factory") || scope === "request" || scope === "transient")
      return this.#newNode(registration);
    const owner = planOf(registration.registry);
    const owned = owner.check(owner.nodeOf(registration));
    return owned.scope === "singleton"
      ? owned
      : Object.assign(this.#newNode(registration), { scope: owned.scope });
  }

  #newNode(registration: Registration): ProviderNode {
    const node = providerNode(registration, this.id);
    if (node.kind === "value") {
      node.isConstant = true;
      node.value = node.record.value;
      node.scope = registration.registry.inScope ? "request" : "singleton";
    } else if (node.kind === "fromScope") {
      node.scope = registration.position === undefined || this.registry.inScope ? "request" : "singleton";
      if (isUnsupplied(registration, this.registry))
        node.fault = { kind: "unsupplied", token: node.record.token };
    }
    return node;
  }

  /** A transient node that a caller builds with arguments of its own, for a provider or an unregistered class. */
  assistedNodeOf(
    source: ClassRecord | FactoryRecord | AbstractClass,
    namespace: Namespace | undefined,
  ): ProviderNode {
    const nodes = innerMap((this.#assistedNodes ??= new WeakMap()), source);
    let node = nodes.get(namespace);
    if (!node) {
      const record =
        typeof source === "function" ? toRecord({ provide: source, useClass: source, namespace }) : source;
      const registration = new Registration({ ...record, scope: "transient", namespace }, this.registry);
      nodes.set(namespace, (node = providerNode(registration, this.id, true)));
    }
    return node;
  }
}
