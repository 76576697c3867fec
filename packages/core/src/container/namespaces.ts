import type { Namespace } from "../declare/namespace.js";
import { isBuildNode, type ProviderNode } from "../plan/node.js";
import { discardPlan } from "../plan/plan.js";
import type { InstanceEvent } from "../registry/events.js";
import { openPlanOf } from "../run/context.js";
import { prepareUndo } from "../run/ownership/close-early.js";
import { Start } from "../run/start/start.js";
import { forget } from "../run/store.js";
import type { Container } from "./container.js";
import { contextOf } from "./protocol.js";
import { allProviders } from "./registrations.js";

// Namespaces that join a root container while it runs, as the modules of a `load` do.

/**
 * Builds the singletons of some namespaces, as `init()` would. It takes no turns with other starts, since one
 * of their providers may be the caller. After `giveUp`, it fails with `START_TIMEOUT`. It undoes nothing: that is
 * for `removeNamespaces`.
 */
export function startNamespaces(
  container: Container,
  namespaces: readonly Namespace[],
): { readonly built: Promise<void>; giveUp(): void } {
  const context = contextOf(container, "startNamespaces");
  const chosen = new Set<Namespace | undefined>(namespaces);
  const providers = allProviders(openPlanOf(context, "start"));
  const start = new Start(
    context,
    providers.filter(({ record }) => chosen.has(record.namespace)),
  );
  const built = start.buildAll().then(([error, ...suppressed]) => {
    if (error) throw suppressed.length > 0 ? Object.assign(error, { suppressed }) : error;
  });
  return { built, giveUp: () => start.giveUp(0) };
}

/**
 * Unregisters the providers of some namespaces at once, closes what was built from them or for their singletons,
 * and gives the disposers' errors. Nothing outside them may have been built on them. `singletons` are those of
 * other namespaces that were built only for them, as one that a `oneOf` had skipped is. They are closed too.
 */
export async function removeNamespaces(
  container: Container,
  namespaces: readonly Namespace[],
  singletons: readonly InstanceEvent[],
): Promise<unknown[]> {
  const context = contextOf(container, "removeNamespaces");
  const { registry } = context;
  for (const namespace of namespaces) {
    registry.tables.delete(namespace);
    registry.settings.implied.delete(namespace);
  }
  const forgotten = new Set<ProviderNode>();
  for (const { token, namespace, instance } of singletons) {
    for (const { node } of registry.get(token, namespace) ?? []) {
      if (!node?.isConstant || !isBuildNode(node) || node.value !== instance) continue;
      forgotten.add(node);
      forget(node, context);
    }
  }
  discardPlan(registry);

  const removed = new Set<Namespace | undefined>(namespaces);
  const isGone = (node: ProviderNode | undefined): boolean =>
    !!node && (removed.has(node.record.namespace) || forgotten.has(node));
  return prepareUndo(context)(({ node, singleton }) => isGone(node) || isGone(singleton));
}
