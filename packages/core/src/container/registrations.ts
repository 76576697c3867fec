import { asModifier, type Tag } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import type { ClassRecord } from "../declare/record.js";
import type { Scope } from "../declare/scope.js";
import type { Class, Token } from "../declare/token.js";
import type { Node, ProviderNode } from "../plan/node.js";
import type { Plan } from "../plan/plan.js";
import { forEachReachable } from "../plan/traversal.js";
import { impliedIn, visibleIn } from "../registry/look-up.js";
import type { Registration } from "../registry/registration.js";
import type { Context } from "../run/context.js";
import { usedBy } from "../run/node-state.js";
import { instanceOf } from "../run/store.js";

/** One provider, as `container.registrations()` lists it. */
export interface RegistrationInfo {
  readonly token: Token;
  readonly scope: Scope;
  readonly tags: readonly Tag[];
  readonly multi: boolean;
  /** The class that is built, for a class provider. */
  readonly class: Class | undefined;
  readonly namespace: Namespace | undefined;
  /** Present only if there is one: a value, a built singleton, or this scope's instance. */
  readonly instance?: unknown;
}

export function describeRegistration(node: ProviderNode, context: Context): RegistrationInfo {
  const { token, tags, multi, namespace } = node.record;
  const built = node.kind === "class" ? node.record.class : undefined;
  const info: RegistrationInfo & { instance?: unknown } = {
    token,
    scope: node.scope!,
    tags,
    multi,
    class: built,
    namespace,
  };
  const found = instanceOf(node, context);
  return found ? Object.assign(info, found) : info;
}

/**
 * The checked nodes of all providers in view, the registered ones first. An implied one counts only while something
 * needs it or its singleton exists, so that merely asking for a class does not make it part of the graph.
 */
export function allProviders(plan: Plan): ProviderNode[] {
  const planned = (registration: Registration): ProviderNode =>
    plan.check(
      isOnlyCreated(registration)
        ? plan.assistedNodeOf(
            registration.record,
            registration.record.namespace ?? plan.registry.settings.namespace,
          )
        : plan.nodeOf(registration),
    );
  const nodes = visibleIn(plan.registry).map(planned);
  if (plan.registry.settings.implied.size === 0) return nodes;

  const implied = new Set(impliedIn(plan.registry));
  const built = [...implied].filter(({ node }) => node?.isConstant).map(planned);
  forEachReachable<Node>([...nodes, ...built], usedBy, ({ registration }) => {
    if (registration && implied.delete(registration)) nodes.push(planned(registration));
  });
  return nodes;
}

/** Whether a provider only says which class `create` and `factory` build for its token, since a caller must give arguments. */
function isOnlyCreated(registration: Registration): registration is Registration<ClassRecord> {
  const { record } = registration;
  if (record.kind !== "class" || (record.token === record.class && !registration.isOverride)) return false;
  return record.parameters.some((dependency) => asModifier(dependency)?.["~word"] === "assisted");
}
