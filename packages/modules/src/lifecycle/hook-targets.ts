import type { Container, InstanceEvent, RegistrationInfo } from "@tenon/core";
import { outlineOf } from "@tenon/core/extension";
import { hasAnyHook } from "../declare/hooks.js";
import { groupBy } from "../groups.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { HookTarget } from "./hook-calls.js";
import { type HookOrder, NO_HOOKS, orderHooks } from "./hook-order.js";

const NONE: HookTarget[] = [];

function isHookTarget<T extends InstanceEvent | RegistrationInfo>(held: T): held is T & HookTarget {
  return hasAnyHook(held.instance);
}

/** Watches a container while it builds singletons, to learn which instances have hooks. */
export class HookTargets {
  readonly stopWatching: () => void;
  readonly #container: Container;
  readonly #created: (InstanceEvent & HookTarget)[] = [];

  /** `isOurs` is asked as each instance is made, since a running application builds others meanwhile. */
  constructor(container: Container, isOurs = (): boolean => true) {
    this.#container = container;
    this.stopWatching = container.on("create", (event) => {
      if (isHookTarget(event) && isOurs()) this.#created.push(event);
    });
  }

  /** The order for a build that succeeded. The first module is its root, and `isNew` picks the targets to include. */
  inOrder(modules: readonly ModuleNode[], isNew: (target: HookTarget) => boolean): HookOrder {
    const registrations = this.#container.registrations();
    const createdByToken = groupBy(this.#created, ({ token }) => token);
    const targets = registrations.map((registration) => {
      const found = targetsOf(registration, createdByToken.get(registration.token));
      return found.length > 0 ? found.filter(isNew) : found;
    });
    if (targets.every((each) => each.length === 0)) return NO_HOOKS;
    return orderHooks(modules, registrations, outlineOf(this.#container), targets);
  }

  /** After a build that failed, the order of creation has to serve. Values were there before all else. */
  asCreated(withValues: boolean): HookTarget[] {
    const values = withValues ? this.#container.registrations().filter(isHookTarget) : [];
    return [...new Map([...values, ...this.#created].map((each) => [each.instance, each])).values()];
  }
}

/**
 * A provider's singleton or value, or its transients among `created`.
 * If a wrapper has no hooks, they go to the instance that it wraps.
 */
function targetsOf(registration: RegistrationInfo, created: HookTarget[] | undefined): readonly HookTarget[] {
  const { namespace, scope } = registration;
  const own = created?.filter((each) => each.namespace === namespace) ?? NONE;
  if (scope !== "singleton") return scope === "transient" ? own : NONE;
  // A class's instance has been looked at already, when it was made.
  if (registration.class && own.length === 0) return NONE;
  if (isHookTarget(registration)) return [registration];
  return registration.multi ? NONE : own.slice(-1);
}
