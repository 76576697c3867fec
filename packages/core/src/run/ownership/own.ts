import { type BuildNode, type Node, type ProviderNode, providersOf } from "../../plan/node.js";
import { forEachReachable } from "../../plan/traversal.js";
import { nodeName } from "../../report/names.js";
import { warnOnce } from "../../warnings.js";
import type { Context } from "../context.js";
import { usedBy } from "../node-state.js";
import { isUnusedStandIn } from "../stand-in.js";
import { instanceOf } from "../store.js";
import { claim, isClaimed } from "./claims.js";
import { judgeCopy, inheritsDisposer, mayBeProxy } from "./copies.js";
import { isDisposable } from "./lifecycle-methods.js";
import { type Dispose, resourcesOf } from "./resources.js";

// An instance is closed once, by the container that built it. A provider's `dispose` always runs. Without one, a
// factory has built nothing if its result already has an owner, is the user's, or is a copy of such an object.

/** Gives an instance that has a disposer to a container, unless one has it already and no `dispose` is given. */
export function own(
  node: ProviderNode,
  owner: Context | undefined,
  instance: unknown,
  dispose: Dispose,
  singleton: BuildNode | undefined,
): void {
  if (owner === undefined) return;
  const hasClaim = claim(instance, owner.parent !== undefined);
  if (hasClaim || dispose)
    resourcesOf(owner).add({
      node,
      instance,
      dispose,
      hasClaim,
      singleton: owner.scope ? undefined : singleton,
    });
}

/** Whether a factory's result is a new object with a disposer. `values` are the factory's arguments. */
export function isNewResource(
  node: BuildNode,
  context: Context,
  result: unknown,
  values: unknown[],
): boolean {
  if (!isDisposable(result)) return false;
  const hasOwner = (object: object): boolean =>
    isClaimed(object) || values.includes(object) || belongsToUser(object, context);
  if (hasOwner(result) || inheritsDisposer(result, hasOwner)) return false;

  const originals = possibleOriginals(node, context, result, values).filter((each) => !isUnusedStandIn(each));
  const { isCopy, isSure } = judgeCopy(result, originals);
  if (!isSure) warnOfCopy(nodeName(node), isCopy);
  return !isCopy;
}

function warnOfCopy(name: string, isCopy: boolean): void {
  warnOnce("UNCLEAR_OWNERSHIP", name, "dispose", {
    what:
      `${name} has the same disposer as one of its dependencies, and Tenon cannot tell whether it is a copy of that ` +
      `or a new object. It takes it for ${isCopy ? "a copy, and leaves it open" : "a new object, and closes it"}.`,
    fix: `Give the provider of ${name} a dispose option: one that closes it, or dispose: () => {} for a copy.`,
  });
}

/** Whether an object is a container, or a value that one was given. */
function belongsToUser(object: object, context: Context): boolean {
  for (let each: Context | undefined = context; each; each = each.parent) {
    if (each.container === object || each.given.includes(object)) return true;
  }
  return context.plan.values.has(object);
}

/** What a result may be a copy of: for a Proxy, all that its factory can reach, and for a plain object, what it used. */
function possibleOriginals(
  factory: BuildNode,
  context: Context,
  result: object,
  values: unknown[],
): unknown[] {
  if (mayBeProxy(result)) return [...values, ...instancesWithinReach(factory, context)];
  if (Object.getPrototypeOf(result) !== Object.prototype) return [];
  return [...values, ...instancesOf(usedBy(factory).flatMap(providersOf), context)];
}

/** The instances of everything that a factory depends on, however indirectly. With `Container` that is all there is. */
function instancesWithinReach(factory: BuildNode, context: Context): unknown[] {
  const nodes: Node[] = [];
  forEachReachable(usedBy(factory), usedBy, (node) => nodes.push(node));
  if (!nodes.some(({ kind }) => kind === "container")) return instancesOf(nodes, context);
  const found = [...context.plan.values];
  for (let each: Context | undefined = context; each; each = each.parent) {
    found.push(...each.given);
    for (const { node, instance } of each.resources?.owned ?? []) if (node !== factory) found.push(instance);
  }
  return found;
}

function instancesOf(nodes: Node[], context: Context): unknown[] {
  const found = nodes.map((node) => instanceOf(node, context)?.instance);
  if (!nodes.some(({ scope }) => scope === "transient")) return found;
  // A transient is kept nowhere but in its owner's list.
  for (const { node, instance } of (context.scope ?? context).resources?.owned ?? []) {
    if (nodes.includes(node)) found.push(instance);
  }
  return found;
}
