import type { Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { AbstractClass } from "../token.js";
import { annotations, optionsOf, wrappedLevels } from "./annotations.js";
import { emittedTypes, levelsOf, metadataOwner } from "./chain.js";
import { isUsableType } from "./members.js";
import { parametersOf } from "./parameters.js";
import { propertiesOf, type Property } from "./properties.js";
import { EMPTY, signatureOf } from "./source.js";

export { FORWARD_REF_FIX } from "./members.js";
export type { Property };

export interface ClassDescription {
  readonly scope: Scope | undefined;
  readonly tags: readonly Tag[];
  /** What cannot be known is an entry here, which the planner reports as a problem. */
  readonly parameters: readonly unknown[];
  readonly properties: readonly Property[];
  /** The `inject()` calls that a compiler saw. */
  readonly injected: readonly unknown[];
}

export interface DescribeOptions {
  /** Takes the place of the constructor's dependencies. */
  readonly deps?: readonly unknown[] | undefined;
  /** Whether a constructor that no decorator describes is called with no arguments. */
  readonly buildsUndecorated?: boolean | undefined;
}

const NONE: readonly never[] = [];

/** A shortcut for the commonest class, which has `@Injectable` alone, no parent and no wrapper. */
function describeSimple(target: AbstractClass, deps: DescribeOptions["deps"]): ClassDescription | undefined {
  const own = annotations.get(target);
  const options = own?.options;
  if (!options || !own.isOriginal || own.parameters || own.properties || annotations.get(own.metadata!))
    return undefined;
  if (Object.getPrototypeOf(target) !== Function.prototype) return undefined;

  const types = emittedTypes(target);
  // Every class has a hidden class of its own, so a plain `.length` would only churn V8's inline caches.
  const isComplete = types
    ? types.length === Reflect.get(target, "length") && types.every(isUsableType)
    : options.deps || signatureOf(target) === EMPTY;
  if (!isComplete || metadataOwner(target, types)) return undefined;
  const parameters = deps?.slice() ?? options.deps ?? types ?? NONE;
  return { scope: options.scope, tags: options.tags ?? NONE, parameters, properties: NONE, injected: NONE };
}

function describeChain(
  target: AbstractClass,
  { deps, buildsUndecorated = false }: DescribeOptions,
): ClassDescription {
  const levels = levelsOf(target);
  return {
    // An undecorated subclass lives as long as its nearest decorated ancestor, but only a wrapper has its tags.
    scope: optionsOf(levels)?.scope,
    tags: optionsOf(wrappedLevels(levels))?.tags ?? NONE,
    parameters: deps?.slice() ?? parametersOf(levels, buildsUndecorated),
    properties: propertiesOf(levels),
    injected: NONE,
  };
}

/** What a class needs, and how long its instances live. */
export function describeClass(target: AbstractClass, options: DescribeOptions): ClassDescription {
  return describeSimple(target, options.deps) ?? describeChain(target, options);
}
