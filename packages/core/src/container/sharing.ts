import { isBareValue, type ProviderRecord } from "../declare/record.js";
import { isBuildNode } from "../plan/node.js";
import { planOf } from "../plan/plan.js";
import { hasListener } from "../registry/events.js";
import { Registration } from "../registry/registration.js";
import type { Registry } from "../registry/registry.js";
import { givenFor, MAX_FAMILY_SIZE, Shape, unshare } from "../registry/shapes.js";
import type { Context } from "../run/context.js";
import { instanceOf, makeConstant } from "../run/store.js";

// A scope or child shares the registry of its shape for as long as it only adds providers that shapes can have.

/** The shape of a container's scopes or children that have been given nothing. */
export function emptyShapeOf(parent: Context, isScope: boolean): Shape {
  const { plan } = parent.registry;
  const known =
    plan !== undefined && plan.isCurrent ? (isScope ? plan.scopeShape : plan.childShape) : undefined;
  return known !== undefined && known.family.size < MAX_FAMILY_SIZE ? known : newEmptyShape(parent, isScope);
}

function newEmptyShape(parent: Context, isScope: boolean): Shape {
  const registry = ownRegistry(parent);
  const plan = planOf(registry);
  const key = isScope ? "scopeShape" : "childShape";
  // The plan may stand after all, and a family that is full gives way to a new one.
  if ((plan[key]?.family.size ?? Infinity) >= MAX_FAMILY_SIZE)
    plan[key] = new Shape({ parent: registry, inScope: isScope || registry.inScope, size: 0 });
  return plan[key]!;
}

/**
 * A container's shape, if it may move on to a longer one. A built singleton keeps the dependencies that it has,
 * which the plan of another shape would link anew.
 */
export function shapeToExtend({ registry: { shape }, given }: Context): Shape | undefined {
  return given.some((each) => each instanceof Registration && each.singleton !== undefined)
    ? undefined
    : shape;
}

/** The shared registry that also has these providers, if they are all bare values. It then replaces each with its value. */
export function withValues(shape: Shape | undefined, providers: unknown[]): Registry | undefined {
  for (let index = 0; index < providers.length && shape !== undefined; index++) {
    const provider = providers[index];
    shape = isBareValue(provider) ? shape.withValue(provider.provide) : undefined;
  }
  const registry = shape?.registry;
  if (registry === undefined || hasListener(registry, "register")) return undefined;
  for (let index = 0; index < providers.length; index++) {
    providers[index] = (providers[index] as { useValue: unknown }).useValue;
  }
  return registry;
}

/** Moves a container to the shared registry that also has these providers, and tells whether there is one. */
export function shareWith(context: Context, shape: Shape | undefined, records: ProviderRecord[]): boolean {
  for (let index = 0; index < records.length; index++) shape = shape?.with(records[index]!);
  if (shape === undefined) return false;

  const { registry } = shape;
  const given = (context.given = context.given.slice());
  context.registry = registry;
  for (let index = 0; index < records.length; index++) given.push(givenFor(records[index]!, registry));
  return true;
}

/** A container's registry, which from now on no other shares. */
export function ownRegistry(context: Context): Registry {
  if (!context.registry.shape) return context.registry;
  const registry = (context.registry = unshare(context.registry, context.given));
  for (const registration of registry.list()) {
    if (registration.singleton === undefined) continue;
    const node = context.plan.check(context.plan.nodeOf(registration));
    const built = instanceOf(node, context);
    if (built && isBuildNode(node)) makeConstant(node, built.instance);
  }
  return registry;
}
