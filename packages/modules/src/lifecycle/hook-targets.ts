import type { Container, InstanceEvent, RegistrationInfo } from "@tenon/core";
import { type Namespace, outlineOf } from "@tenon/core/extension";
import { hasAnyHook, type Hooked } from "../declare/hooks.js";
import { groupBy } from "../groups.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { HookTarget } from "./hook-calls.js";
import { type HookOrder, NO_HOOKS, orderHooks } from "./hook-order.js";

const NONE: HookTarget[] = [];

/** Modules that were added together: those of the start, or those of one load. No instance has hooks in two parts. */
export interface Part {
  hooks: HookOrder;
  /** Whether the application calls its hooks. Until then, its load does. */
  hasJoined: boolean;
}

function toTarget({ token, namespace, scope, instance }: InstanceEvent | RegistrationInfo): HookTarget {
  return { token, namespace, scope, instance: instance as Hooked, hasStarted: false, draining: undefined };
}

/** Collects the instances that have hooks while one part is built, and then puts them in order. */
export class HookTargets {
  readonly #created: HookTarget[] = [];

  /** `isOwn` tells the part's namespaces. Of any other, it gets only the instances that are added. */
  constructor(
    private readonly container: Container,
    private readonly parts: Iterable<Part>,
    private readonly isOwn: (namespace: Namespace | undefined) => boolean,
  ) {}

  /** Notes an instance that was built for the part. What is built for a request gets no hooks. */
  readonly add = (event: InstanceEvent): void => {
    if (hasAnyHook(event.instance) && event.scope !== "request") this.#created.push(toTarget(event));
  };

  /** The order for a build that succeeded. The first module is the part's root. */
  inOrder(modules: readonly ModuleNode[]): HookOrder {
    const registrations = this.container.registrations();
    const createdByToken = groupBy(this.#created, ({ token }) => token);
    const isFree = this.#notInOtherParts();
    const targets = registrations.map((registration) => {
      const found = this.#targetsOf(registration, createdByToken.get(registration.token));
      return found.length > 0 ? found.filter(isFree) : found;
    });
    if (targets.every((each) => each.length === 0)) return NO_HOOKS;
    return orderHooks(modules, registrations, outlineOf(this.container), targets);
  }

  /** After a build that failed, the order of creation has to serve. Values were there before all else. */
  asCreated(withValues: boolean): HookOrder {
    const registrations = withValues ? this.container.registrations() : [];
    const values = registrations
      .filter(({ namespace, instance }) => this.isOwn(namespace) && hasAnyHook(instance))
      .map(toTarget);
    const distinct = new Map([...values, ...this.#created].map((each) => [each.instance, each]));
    const built = [...distinct.values()].filter(this.#notInOtherParts());
    return { start: [], stop: built.map((each) => [each]).reverse() };
  }

  #notInOtherParts(): (target: HookTarget) => boolean {
    const taken = new Set(
      [...this.parts].flatMap(({ hooks }) => hooks.stop.flat()).map(({ instance }) => instance),
    );
    return ({ instance }) => !taken.has(instance);
  }

  /**
   * A provider's singleton or value, or its transients among `created`.
   * If a wrapper has no hooks, they go to the instance that it wraps.
   */
  #targetsOf(registration: RegistrationInfo, created: HookTarget[] | undefined): readonly HookTarget[] {
    const { namespace, scope } = registration;
    const added = created?.filter((each) => each.namespace === namespace) ?? NONE;
    if (scope !== "singleton") return scope === "transient" ? added : NONE;
    // A class's instance has been looked at already, when it was made.
    if (added.length === 0 && (registration.class || !this.isOwn(namespace))) return NONE;
    if (added.length === 1 && added[0]!.instance === registration.instance) return added;
    if (hasAnyHook(registration.instance)) return [toTarget(registration)];
    return registration.multi ? NONE : added.slice(-1);
  }
}
