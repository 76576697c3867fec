import { asWord, type Word, word } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import { isClass, toRecord } from "../declare/record.js";
import { isContainerToken, isToken, type Token } from "../declare/token.js";
import * as faults from "./faults.js";
import type { Layer } from "./layer.js";
import { isUnsupplied, lookUp, lookUpOrAdopt, visibleIn } from "./lookup.js";
import { type Deferral, type Fault, NO_INPUTS, Node, type NodeKind } from "./node.js";
import { Registration } from "./registration.js";
import { settle, settleCycle } from "./rules.js";
import { findPath, forEachComponent } from "./traversal.js";

/** Who is asking, and through which view. */
interface Asker {
  readonly holder: Node | undefined;
  readonly namespace: Namespace | undefined;
  readonly optional: boolean;
}

function missing(fault: () => Fault, token?: unknown): Node {
  const node = new Node("missing", token);
  node.fault = fault;
  return node;
}

function unprovided(token: Token, { holder, namespace, optional }: Asker, layer: Layer): Node {
  if (isContainerToken(token)) return new Node("container");
  return optional
    ? new Node("absent", token)
    : missing(() => faults.missingProvider(layer, token, namespace, holder), token);
}

function allSettled(nodes: readonly Node[]): boolean {
  for (let index = 0; index < nodes.length; index++) if (!nodes[index]!.settled) return false;
  return true;
}

function over(kind: NodeKind, inputs: Node[], value?: unknown): Node {
  const node = new Node(kind, value);
  node.inputs = inputs;
  return node;
}

/** Links what a `forwardRef` names. */
function named(name: unknown, link: (dependency: unknown) => Node): Node {
  let dependency;
  try {
    dependency = (name as () => unknown)();
  } catch (cause) {
    return missing(() => faults.brokenForwardRef(cause));
  }
  return link(dependency);
}

function mapIn<K, V>(maps: WeakMap<object, Map<K, V>>, key: object): Map<K, V> {
  let map = maps.get(key);
  if (!map) maps.set(key, (map = new Map<K, V>()));
  return map;
}

/**
 * The graph as one container sees it. It grows as things are asked for, each provider being planned once,
 * and is thrown away whole when a registration changes. It builds nothing.
 */
export class Plan {
  #entriesByNamespace: Map<object, Map<unknown, Node>> | undefined;
  readonly #nodes = new Map<Registration, Node>();
  #words: WeakMap<object, Node> | undefined;
  /** Held weakly, since classes may be made at run time. */
  #byHand: WeakMap<object, Map<Namespace | undefined, Node>> | undefined;
  #tagged: Registration[] | undefined;

  constructor(
    readonly layer: Layer,
    readonly inherited: Plan | undefined,
  ) {}

  /** The checked node for a dependency. `holder` is the provider that is asking, if one is. */
  entry(dependency: unknown, namespace = this.layer.settings.namespace, holder?: Node): Node {
    const cache = this.#cacheFor(dependency, namespace, holder);
    let node = cache?.get(dependency as object);
    if (!node) {
      node = this.#complete(this.#link(dependency, { holder, namespace, optional: false }));
      // Tokens that nothing provides may come from anywhere, so they are not kept.
      if (node.kind !== "missing") cache?.set(dependency as object, node);
    }
    return node;
  }

  /** The checked node that builds a class by hand. */
  fresh(target: unknown): Node {
    return this.#complete(this.#fresh(target, this.layer.settings.namespace));
  }

  /**
   * Whether a provider's node is this container's. One that is not may be shared by other scopes, which this
   * one has left by changing, and so must keep none of this plan's nodes alive.
   */
  has(node: Node): boolean {
    const registration = node.registration!;
    return registration.layer === this.layer || this.#nodes.get(registration) === node;
  }

  /** Words are often made for one call, so they are held weakly, and only where nobody's view colours them. */
  #cacheFor(
    dependency: unknown,
    namespace: Namespace | undefined,
    holder: Node | undefined,
  ): WeakMap<object, Node> | undefined {
    const isDirect = namespace === this.layer.settings.namespace;
    if (asWord(dependency)) return isDirect && !holder ? (this.#words ??= new WeakMap()) : undefined;
    return isDirect
      ? this.layer.entries
      : mapIn((this.#entriesByNamespace ??= new Map<object, Map<unknown, Node>>()), namespace!);
  }

  /**
   * The checked nodes of all registrations in view. An implied one counts only while something needs it or
   * its singleton exists, so that merely asking for a class does not make it part of the graph.
   */
  everything(): Node[] {
    const planned = (registration: Registration): Node => this.#complete(this.#nodeOf(registration));
    const isRoot = ({ implicit, builtBy }: Registration): boolean => !implicit || builtBy !== undefined;
    const roots = visibleIn(this.layer).filter(isRoot).map(planned);
    if (!this.layer.settings.adopted) return roots;

    const needed = new Set<unknown>();
    findPath(
      roots,
      ({ inputs, revealed }) => (revealed ? [...inputs, ...revealed.keys()] : inputs),
      ({ registration }) => !needed.add(registration),
    );
    return visibleIn(this.layer)
      .filter((each) => isRoot(each) || needed.has(each))
      .map(planned);
  }

  /** Links and checks everything below a node. Often all its inputs are settled, and no search is needed. */
  #complete(root: Node): Node {
    if (root.settled) return root;
    if (allSettled(this.#expand(root))) settle(root, this.layer);
    else this.#completeInOrder(root);
    return root;
  }

  #completeInOrder(root: Node): void {
    forEachComponent(
      [root],
      (node) => this.#expand(node).filter((input) => !input.settled),
      (members) => {
        const first = members[0]!;
        if (members.length > 1 || first.inputs.includes(first)) settleCycle(members, this.layer);
        else settle(first, this.layer);
      },
    );
  }

  #nodeOf(registration: Registration): Node {
    let node = registration.builtBy ?? this.#nodes.get(registration);
    if (!node) this.#nodes.set(registration, (node = this.#newNode(registration)));
    return node;
  }

  #newNode(registration: Registration): Node {
    const { kind, target, scope } = registration.record;
    const node = new Node(kind, target, registration);
    if (kind === "value") {
      node.ready = true;
      node.scope = registration.layer.inScope ? "request" : "singleton";
    } else if (kind === "fromScope") {
      node.scope = "request";
      if (isUnsupplied(registration.record, this.layer)) node.fault = faults.unsupplied.bind(undefined, node);
    } else if (
      kind === "alias" ||
      registration.layer === this.layer ||
      scope === "request" ||
      scope === "transient"
    ) {
      node.scope = scope;
    } else {
      // A singleton is planned once, by the container that registered it, which also settles what its scope is.
      const owner = registration.layer.plan;
      const owned = owner.#complete(owner.#nodeOf(registration));
      if (owned.scope === "singleton") return owned;
      node.scope = owned.scope;
    }
    return node;
  }

  /** The inputs of a node, linking those of a provider the first time. */
  #expand(node: Node): readonly Node[] {
    if (!node.registration || node.inputs !== NO_INPUTS) return node.inputs;
    const { record, wraps, layer } = node.registration;
    const asker = { holder: node, namespace: record.namespace ?? layer.settings.namespace, optional: false };
    const { parameters, properties } = record;
    const inputs = new Array<Node>(parameters.length);
    for (let index = 0; index < parameters.length; index++)
      inputs[index] = this.#link(parameters[index], asker);
    for (let index = 0; index < properties.length; index++)
      inputs.push(this.#link(properties[index]!.dependency, asker));
    if (wraps === "inherited") inputs.unshift(this.#linkToken(record.token, asker, layer.parent));
    else if (wraps) inputs.unshift(this.#nodeOf(wraps));
    return (node.inputs = inputs);
  }

  /** The node that answers a dependency. Provider nodes are expanded later, so this never recurses far. */
  #link(dependency: unknown, asker: Asker): Node {
    if (typeof dependency === "function") return this.#linkToken(dependency, asker);
    const found = asWord(dependency);
    if (found) return this.#linkWord(found, asker);
    return isToken(dependency)
      ? this.#linkToken(dependency, asker)
      : missing(faults.noToken.bind(undefined, dependency, asker.holder));
  }

  #linkToken(token: Token, asker: Asker, layer = this.layer): Node {
    const found = lookUpOrAdopt(layer, token, asker.namespace);
    if (!found) return unprovided(token, asker, layer);
    const registration = found[found.length - 1]!;
    if (asker.optional && isUnsupplied(registration.record, this.layer)) return new Node("absent", token);
    return registration.record.multi
      ? missing(faults.notSingle.bind(undefined, token), token)
      : this.#nodeOf(registration);
  }

  #linkWord({ "~word": kind, target, detail }: Word, asker: Asker): Node {
    const { holder, namespace } = asker;
    const deferred = (as: NodeKind, dependency: unknown): Node => {
      const input = this.#link(dependency, asker);
      const deferral = { dependency, namespace, holder, detail } as Deferral;
      return input.kind === "absent" && asker.optional ? input : over(as, [input], deferral);
    };

    switch (kind) {
      case "optional": {
        const input = this.#link(target, { ...asker, optional: true });
        return input.kind === "absent" ? input : over(kind, [input]);
      }
      case "lazy":
      case "current":
        return deferred(kind, target);
      case "factory":
        return deferred("maker", word("fresh", target));
      case "forward":
        return named(detail, (dependency) => deferred(kind, dependency));
      case "within":
        return this.#link(target, { ...asker, namespace: (detail as Namespace | undefined) ?? namespace });
      case "fresh":
        return this.#fresh(target, namespace);
      case "all":
        return this.#all(target, asker);
      case "tagged":
        return isToken(target) ? over("list", this.#withTag(target, namespace)) : this.#link(target, asker);
      case "consumer": {
        const isTransient =
          holder?.record.kind === "alias" || (holder?.scope ?? holder?.record.scope) === "transient";
        return isTransient ? new Node(kind, detail) : missing(() => faults.noConsumer(holder));
      }
      case "assisted":
        return holder?.registration!.byHand
          ? new Node("argument")
          : missing(() => faults.notAssisted(holder));
      case "absent":
        return new Node(kind);
      default:
        return missing(() => ({
          code: "UNKNOWN_PARAMETER_TYPE",
          what: target as string,
          fix: detail as string,
        }));
    }
  }

  #all(token: unknown, asker: Asker): Node {
    const inner = asWord(token);
    if (inner?.["~word"] === "forward") return named(inner.detail, (each) => this.#all(each, asker));
    if (!isToken(token) || inner) return missing(() => faults.noToken(token, asker.holder));
    const found = lookUp(this.layer, token, asker.namespace) ?? [];
    if (found.some(({ record }) => !record.multi)) return missing(() => faults.notMulti(token), token);
    return over(
      "list",
      found.map((registration) => this.#nodeOf(registration)),
      token,
    );
  }

  #withTag(tag: unknown, namespace: Namespace | undefined): Node[] {
    // Auto-registered classes are left out: which of them are known depends on what was resolved before.
    this.#tagged ??= visibleIn(this.layer).filter(
      ({ record, implicit }) => record.tags.length > 0 && !implicit,
    );
    return this.#tagged
      .filter(({ record }) => record.tags.includes(tag as string))
      .filter(
        ({ record }) => !record.namespace || namespace?.sources(record.token).includes(record.namespace),
      )
      .map((registration) => this.#nodeOf(registration));
  }

  /** A transient node for a class that the caller builds by hand, with the `deps` it was registered with. */
  #fresh(target: unknown, namespace: Namespace | undefined): Node {
    if (!isClass(target)) return missing(() => faults.noClass(target));
    const nodes = mapIn((this.#byHand ??= new WeakMap()), target);
    let node = nodes.get(namespace);
    if (!node) {
      const registered = lookUp(this.layer, target, namespace)?.[0]!.record;
      const record =
        registered?.kind === "class" && registered.target === target ? registered : toRecord(target);
      const registration = new Registration({ ...record, scope: "transient", namespace }, this.layer);
      registration.byHand = true;
      nodes.set(namespace, (node = this.#newNode(registration)));
    }
    return node;
  }
}
