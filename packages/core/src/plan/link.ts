import { asModifier, type Modifier, word } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import { isContainerToken, isToken, type Token } from "../declare/token.js";
import { isUnsupplied, lookUp, providerOf } from "../registry/look-up.js";
import {
  AbsentNode,
  ConsumerNode,
  CurrentNode,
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

/** The inputs of a provider, in the order that its type of node describes. */
export function linkInputs(plan: Plan, holder: ProviderNode): Node[] {
  const { record, wraps, registry } = holder.registration;
  const asker = {
    plan,
    holder,
    namespace: record.namespace ?? registry.settings.namespace,
    isOptional: false,
  };
  if (record.kind === "alias") return [link(record.dependency, asker)];
  if (record.kind !== "class" && record.kind !== "factory") return [];

  const { parameters } = record;
  const inputs = new Array<Node>(parameters.length);
  for (let index = 0; index < parameters.length; index++) inputs[index] = link(parameters[index], asker);
  if (record.kind === "class") {
    for (let index = 0; index < record.properties.length; index++)
      inputs.push(link(record.properties[index]!.dependency, asker));
  } else if (wraps) {
    inputs.unshift(
      wraps === "inherited" ? linkToken(record.token, asker, registry.parent) : plan.nodeOf(wraps),
    );
  }
  return inputs;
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
    if (isContainerToken(token)) return new SuppliedNode("container");
    if (isOptional) return new AbsentNode(token);
    return new MissingNode({ kind: "noProvider", token, holder, registry, namespace }, token);
  }
  if (isOptional && isUnsupplied(registration.record, plan.registry)) return new AbsentNode(token);
  return registration.record.multi
    ? new MissingNode({ kind: "notSingle", token }, token)
    : plan.nodeOf(registration);
}

function linkModifier(modifier: Modifier, asker: Asker): Node {
  const { plan, holder, namespace } = asker;
  switch (modifier["~word"]) {
    case "optional": {
      const input = link(modifier.target, { ...asker, isOptional: true });
      return input.kind === "absent" ? input : new OptionalNode([input]);
    }
    case "all":
      return linkAll(modifier.target, asker);
    case "tagged":
      return linkTagged(modifier.target, asker);
    case "lazy":
      return linkLater(modifier.target, asker, (input, request) => new LaterNode("lazy", input, request));
    case "factory":
      return linkLater(
        word("fresh", modifier.target),
        asker,
        (input, request) => new LaterNode("creator", input, request),
      );
    case "current":
      return linkLater(
        modifier.target,
        asker,
        (input, request) => new CurrentNode(input, request, modifier.detail),
      );
    case "forward":
      return withForwardRef(modifier.detail, (dependency) =>
        linkLater(dependency, asker, (input, request) => new LaterNode("forward", input, request)),
      );
    case "within":
      return link(modifier.target, { ...asker, namespace: modifier.detail ?? namespace });
    case "fresh":
      return plan.assistedNodeOf(modifier.target, namespace);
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
      return new MissingNode({ kind: "unknownDependency", what: modifier.target, fix: modifier.detail });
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

function linkTagged(tag: unknown, asker: Asker): Node {
  if (!isToken(tag)) return notAToken(tag, asker);
  const { plan, namespace } = asker;
  const found = plan.taggedRegistrations.filter(
    ({ record }) =>
      record.tags.includes(tag as string) &&
      (!record.namespace || namespace?.sources(record.token).includes(record.namespace)),
  );
  return new ListNode(found.map((registration) => plan.nodeOf(registration)));
}
