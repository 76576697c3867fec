import { asModifier, type Dependency, type Modifier, within, word } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import { type Class, isBuiltIn, isToken, SHUTDOWN_SIGNAL, type Token } from "../declare/token.js";
import { isClass } from "../declare/record.js";
import { isUnsupplied, lookUp, providerOf, unwrapped } from "../registry/look-up.js";
import { interception } from "./interception.js";
import {
  AbsentNode,
  ChoiceNode,
  type ClassNode,
  ConsumerNode,
  DetachedNode,
  GroupNode,
  LaterNode,
  type LaterRequest,
  ListNode,
  MissingNode,
  type Node,
  OptionalNode,
  type ProviderNode,
  SuppliedNode,
} from "./node.js";
import type { Plan } from "./plan.js";

// Linking finds the node that answers a dependency. It never goes below a provider, so it never recurses far.

/** Who is asking, and where. */
export interface Asker {
  readonly plan: Plan;
  /** The provider that has the dependency; `undefined` for a direct call. */
  readonly holder: ProviderNode | undefined;
  readonly namespace: Namespace | undefined;
  /** Whether the dependency is inside `optional()`. */
  readonly isOptional: boolean;
}

/** The detail of a `"custom"` modifier, by which another entry point adds a kind of dependency. */
export type Linker = (asker: Asker) => Node;

/** The inputs of a provider, in the order that its type of node describes. */
export function linkInputs(plan: Plan, holder: ProviderNode): Node[] {
  const { wraps, registry } = holder.registration;
  const asker = {
    plan,
    holder,
    namespace: holder.record.namespace ?? registry.settings.namespace,
    isOptional: false,
  };
  if (holder.kind === "alias") return [link(holder.record.dependency, asker)];
  if (holder.kind !== "class" && holder.kind !== "factory") return [];

  const { parameters, token } = holder.record;
  const inputs = new Array<Node>(parameters.length);
  for (let index = 0; index < parameters.length; index++) inputs[index] = link(parameters[index], asker);
  if (holder.kind === "class") linkMembers(holder, asker, inputs);
  else if (wraps)
    inputs.unshift(wraps === "inherited" ? linkToken(token, asker, registry.parent) : plan.nodeOf(wraps));
  return inputs;
}

/** Adds the inputs that a class has beside its parameters. */
function linkMembers(holder: ClassNode, asker: Asker, inputs: Node[]): void {
  const { properties, injected } = holder.record;
  for (let index = 0; index < properties.length; index++)
    inputs.push(link(properties[index]!.dependency, asker));
  const intercepted = interception.plan?.(holder, asker);
  if (intercepted) {
    inputs.push(intercepted.input);
    holder.getSubclass = subclassGetter(holder, asker, intercepted.subclass);
  }
  for (let index = 0; index < injected.length; index++) inputs.push(link(injected[index], asker));
}

/** A singleton's subclass holds that instance's interceptors, so containers that share its node each get their own. */
function subclassGetter(holder: ClassNode, asker: Asker, subclass: Class<object>): () => Class<object> {
  if (holder.registration.position === undefined) return () => subclass;
  return () => (holder.scope === "singleton" ? interception.plan!(holder, asker)!.subclass : subclass);
}

export function link(dependency: unknown, asker: Asker): Node {
  if (typeof dependency === "function") return linkToken(dependency, asker);
  const modifier = asModifier(dependency);
  if (modifier) return linkModifier(modifier, asker);
  return isToken(dependency) ? linkToken(dependency, asker) : notAToken(dependency, asker);
}

function linkToken(token: Token, asker: Asker, registry = asker.plan.registry): Node {
  const { plan, holder, namespace, isOptional } = asker;
  const registration = providerOf(registry, token, namespace);
  if (!registration) {
    if (isBuiltIn(token)) return new SuppliedNode(token === SHUTDOWN_SIGNAL ? "shutdownSignal" : "container");
    if (isOptional) return new AbsentNode(token);
    return new MissingNode({ kind: "noProvider", token, holder, registry, namespace }, token);
  }
  if (isOptional && isUnsupplied(registration, plan.registry)) return new AbsentNode(token);
  return registration.record.multi
    ? new MissingNode({ kind: "notSingle", token }, token)
    : plan.nodeOf(registration);
}

function linkModifier(modifier: Modifier, asker: Asker): Node {
  const { holder, namespace } = asker;
  switch (modifier["~word"]) {
    case "optional": {
      const input = link(modifier.target, { ...asker, isOptional: true });
      return input.kind === "absent" ? input : new OptionalNode([input]);
    }
    case "all":
      return linkAll(modifier.target, asker);
    case "tagged":
      return linkTagged(modifier.target, modifier.detail, asker);
    case "group": {
      const keys = Reflect.ownKeys(modifier.target);
      const members = keys.map((key) => link(modifier.target[key], { ...asker, isOptional: false }));
      return new GroupNode(members, keys, holder);
    }
    case "oneOf":
      return linkChoice(modifier.target, modifier.detail.target, { ...asker, isOptional: false });
    case "lazy":
      return linkLater(modifier.target, asker, (input, request) => new LaterNode("lazy", input, request));
    case "factory":
      return linkLater(
        word("creation", modifier.target),
        asker,
        (input, request) => new LaterNode("creator", input, request),
      );
    case "current":
      return linkLater(modifier.target, asker, (input) => {
        const target = modifier.target as Dependency;
        const dependency = namespace ? within(namespace, target) : target;
        return new DetachedNode([input], (context) => modifier.detail(context, dependency));
      });
    case "custom":
      return (modifier.detail as Linker)(asker);
    case "forward":
      return withForwardRef(modifier.detail, (dependency) =>
        linkLater(dependency, asker, (input, request) => new LaterNode("forward", input, request)),
      );
    case "within":
      return link(modifier.target, { ...asker, namespace: modifier.detail ?? namespace });
    case "fresh":
      return linkFresh(modifier.target, asker);
    case "creation":
      return linkCreation(modifier.target, asker);
    case "consumer":
      return holder?.kind === "alias" || holder?.scope === "transient"
        ? new ConsumerNode(modifier.detail)
        : new MissingNode({ kind: "misplacedConsumer", holder });
    case "assisted":
      return holder?.isAssisted
        ? new SuppliedNode("argument")
        : new MissingNode({ kind: "misplacedAssisted", holder });
    case "absent":
      return new AbsentNode();
    case "unknown":
      return new MissingNode({ kind: "unreadable", facts: modifier.target });
    default:
      // A newer copy of Tenon may have made it.
      return notAToken(modifier, asker);
  }
}

function notAToken(value: unknown, { holder }: Asker): Node {
  return new MissingNode({ kind: "notAToken", value, holder });
}

/** Links a dependency that is built later. Inside `optional()`, an absent one makes the whole absent. */
function linkLater(
  dependency: unknown,
  asker: Asker,
  defer: (input: Node, request: LaterRequest) => Node,
): Node {
  const input = link(dependency, asker);
  if (input.kind === "absent" && asker.isOptional) return input;
  return defer(input, { dependency, namespace: asker.namespace, holder: asker.holder });
}

function withForwardRef(read: () => unknown, linkTarget: (dependency: unknown) => Node): Node {
  let dependency;
  try {
    dependency = read();
  } catch (cause) {
    return new MissingNode({ kind: "unreadableForwardRef", cause });
  }
  return linkTarget(dependency);
}

function linkChoice(key: unknown, branches: Record<string, unknown>, asker: Asker): Node {
  // The key's value is needed at once, so a `forwardRef` only names it late, and breaks no cycle.
  const modifier = asModifier(key);
  if (modifier?.["~word"] === "forward")
    return withForwardRef(modifier.detail, (target) => linkChoice(target, branches, asker));
  asker.plan.registry.settings.hasChoices = true;
  const inputs = [key, ...Object.values(branches)].map((input) => link(input, asker));
  return new ChoiceNode(inputs, Object.keys(branches), asker.holder);
}

function linkAll(token: unknown, asker: Asker): Node {
  const modifier = asModifier(token);
  if (modifier?.["~word"] === "forward")
    return withForwardRef(modifier.detail, (target) => linkAll(target, asker));
  if (modifier || !isToken(token)) return notAToken(token, asker);
  const { plan, namespace } = asker;
  const found = lookUp(plan.registry, token, namespace) ?? [];
  if (found.some(({ record }) => !record.multi)) return new MissingNode({ kind: "notMulti", token }, token);
  return new ListNode(
    found.map((registration) => plan.nodeOf(registration)),
    token,
  );
}

function linkTagged(tag: unknown, everywhere: boolean | undefined, asker: Asker): Node {
  if (!isToken(tag)) return notAToken(tag, asker);
  const { plan, namespace } = asker;
  const found = plan.taggedRegistrations.filter(
    ({ record }) =>
      record.tags.includes(tag as string) &&
      (everywhere || !record.namespace || namespace?.sources(record.token).includes(record.namespace)),
  );
  return new ListNode(found.map((registration) => plan.nodeOf(registration)));
}

/** A new instance of this very class, with the `deps` that it was registered with. */
function linkFresh(target: unknown, { plan, namespace }: Asker): Node {
  if (!isClass(target)) return new MissingNode({ kind: "notAClass", value: target });
  const record = lookUp(plan.registry, target, namespace)?.[0]!.record;
  return plan.assistedNodeOf(
    record?.kind === "class" && record.class === target ? record : target,
    namespace,
  );
}

/**
 * What `create` and `factory` build: the class that the key is registered with, or else the key itself.
 * An override takes its place whatever its kind, so that the real class never runs beside a mock.
 */
function linkCreation(key: unknown, asker: Asker): Node {
  const { plan, holder, namespace } = asker;
  const found = isToken(key) ? unwrapped(lookUp(plan.registry, key, namespace)?.[0]) : undefined;
  // A provider may make its own token's class, to adapt it. That must not lead back to the provider.
  const isItsProvider =
    holder !== undefined &&
    holder.record.token === key &&
    isClass(key) &&
    !(holder.kind === "class" && holder.isAssisted);
  if (!found || found.record.multi || isItsProvider) return linkFresh(key, asker);
  const { record, isOverride } = found;
  if (record.kind === "class" && record.class === key) return plan.assistedNodeOf(record, namespace);
  if (record.kind === "class" || (record.kind === "factory" && isOverride))
    return plan.assistedNodeOf(record, record.namespace ?? namespace);
  return isOverride ? plan.nodeOf(found) : linkFresh(key, asker);
}
