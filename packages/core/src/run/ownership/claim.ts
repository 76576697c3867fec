import type { ProviderRecord } from "../../declare/record.js";
import { isObject } from "../../declare/token.js";
import { type BuildNode, type Node, type ProviderNode, providersOf } from "../../plan/node.js";
import { planOf } from "../../plan/plan.js";
import { findPath } from "../../plan/traversal.js";
import { visibleIn } from "../../registry/look-up.js";
import type { Context } from "../context.js";
import { usedBy } from "../state.js";
import { instanceOf } from "../store.js";
import { disposerKeyOf, END_EVENTS, isDisposable, methodOf, promiseFrom } from "./lifecycle-methods.js";
import { type Owned, type Resources, resourcesOf } from "./resources.js";
import { haveSameDisposer, inheritedInstances, mayBeProxy, mirrors } from "./views.js";

// Who closes an instance: the container that built it, once. A factory that only passes on something that
// already has an owner, or a view of it, has built nothing.

/** Instances that some container will close. Adding one is slow, so the first few that a scope constructs are only in its own list. */
const claimed = new WeakSet<object>();
const FIRST_FEW = 8;

/** Gives an instance that has a disposer to a container, unless one has it already and no `dispose` is given. */
export function ownInstance(node: ProviderNode, owner: Context | undefined, instance: unknown): void {
  if (owner === undefined) return;
  const resources = resourcesOf(owner);
  if (!node.record.dispose && (claimed.has(instance as object) || isAmongFirst(resources, instance))) return;
  const isFewEnough =
    node.kind === "class" && owner.scope !== undefined && resources.owned.length < FIRST_FEW;
  if (!isFewEnough && isObject(instance)) claimed.add(instance);
  own(resources, { node, instance });
}

/** An array that starts empty makes room for many more than most scopes own. */
export function own(resources: Resources, owned: Owned): void {
  if (resources.owned.length === 0) resources.owned = [owned];
  else resources.owned.push(owned);
}

function isAmongFirst({ owned }: Resources, instance: unknown): boolean {
  for (let index = 0; index < owned.length && index < FIRST_FEW; index++) {
    if ((owned[index] as { instance?: unknown }).instance === instance) return true;
  }
  return false;
}

/** Whether a container will close an object: any at all, if the object is in `claimed`, or else one within reach. */
export function isClaimed(object: object, context: Context): boolean {
  if (claimed.has(object)) return true;
  for (let scope = context.scope; scope; scope = scope.parent?.scope) {
    if (scope.resources && isAmongFirst(scope.resources, object)) return true;
  }
  const isBelow = (resources: Resources): boolean =>
    resources.children.some((child) => isAmongFirst(child, object) || isBelow(child));
  return context.resources?.lastChild !== undefined && isBelow(context.resources);
}

/** Runs the disposer. It gives a promise only if there is something to wait for. */
export function close(owned: Owned): Promise<unknown> | undefined {
  if ("cleanUp" in owned) return void owned.cleanUp();
  const { instance } = owned;
  const { dispose } = owned.node.record;
  if (claimed.has(instance as object)) claimed.delete(instance as object);
  const known = owned.node.registration.state?.onlyDisposer;
  const method = known && !dispose && (instance as Record<typeof known, unknown>)[known];
  return typeof method === "function"
    ? promiseFrom(method.call(instance), instance)
    : closeInGeneral(instance, dispose);
}

function closeInGeneral(instance: unknown, dispose: ProviderRecord["dispose"]): Promise<unknown> | undefined {
  const endEvents = (): unknown => methodOf(instance, END_EVENTS)?.call(instance);
  let rest;
  try {
    const key = dispose ? undefined : disposerKeyOf(instance);
    const result = dispose ? dispose(instance) : key && methodOf(instance, key)!.call(instance);
    rest = promiseFrom(result, instance)?.finally(endEvents);
  } finally {
    if (!rest) endEvents();
  }
  return rest;
}

/** Whether a factory's result is its own to close. `values` are its arguments. */
export function isFactorysOwn(
  node: BuildNode,
  context: Context,
  result: unknown,
  values: unknown[],
): boolean {
  if (node.record.dispose) return true;
  if (!isDisposable(result)) return false;
  const hasOwner = (object: object): boolean =>
    isClaimed(object, context) || values.includes(object) || isUsers(object, context);
  if (hasOwner(result)) return false;
  if (inheritedInstances(result).some((original) => hasOwner(original) && haveSameDisposer(result, original)))
    return false;

  // Looking far is slow, and most plain objects are no copies, so only a Proxy is compared with all within reach.
  const isMirrored = (original: unknown): boolean => mirrors(result, original);
  if (mayBeProxy(result) && (values.some(isMirrored) || instancesWithinReach(node, context).some(isMirrored)))
    return false;
  if (Object.getPrototypeOf(result) !== Object.prototype) return true;
  if (values.some(isMirrored)) return false;
  const used = usedBy(node);
  const hasOnlyArguments = used.length === values.length && used.every((input) => input.registration);
  return hasOnlyArguments || !instancesOf(used.flatMap(providersOf), context).some(isMirrored);
}

/** Whether an object is a container, or a value that one was given. Those stay the user's to close. */
function isUsers(object: object, context: Context): boolean {
  for (let each: Context | undefined = context; each; each = each.parent) {
    if (each.container === object || each.values.includes(object)) return true;
  }
  return registeredValues(context).has(object);
}

function registeredValues({ registry }: Context): Set<unknown> {
  return (planOf(registry).values ??= new Set(
    visibleIn(registry).flatMap(({ record }) => (record.kind === "value" ? [record.value] : [])),
  ));
}

/** The instances of everything that a factory depends on, however indirectly. With `Container` that is all there is. */
function instancesWithinReach(factory: BuildNode, context: Context): unknown[] {
  const nodes: Node[] = [];
  const hasContainer = findPath(
    usedBy(factory),
    usedBy,
    (node) => nodes.push(node) > 0 && node.kind === "container",
  );
  if (!hasContainer) return instancesOf(nodes, context);
  const found = [...registeredValues(context)];
  for (let each: Context | undefined = context; each; each = each.parent) {
    found.push(...each.values);
    for (const owned of each.resources?.owned ?? [])
      if (owned.node !== factory && "instance" in owned) found.push(owned.instance);
  }
  return found;
}

function instancesOf(nodes: Node[], context: Context): unknown[] {
  const found = nodes.map((node) => instanceOf(node, context)?.instance);
  if (!nodes.some(({ scope }) => scope === "transient")) return found;
  // A transient is kept nowhere but in its owner's list.
  for (const owned of (context.scope ?? context).resources?.owned ?? []) {
    if (nodes.includes(owned.node) && "instance" in owned) found.push(owned.instance);
  }
  return found;
}
