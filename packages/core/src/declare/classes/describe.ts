import type { Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { AbstractClass } from "../token.js";
import { type Annotations, annotations } from "./annotations.js";
import { levelsOf, optionOf, scopeOf } from "./chain.js";
import { emittedTypes, hasCopiedMetadata } from "./identity.js";
import { type CompiledRecord, compiledRecordOf, completeTypes } from "./compiled.js";
import { injectedBy } from "./injected.js";
import { dependencyOf, typesSayAll } from "./members.js";
import { parametersOf, type Reading } from "./parameters.js";
import { warnOfDoubt } from "./problems.js";
import { propertiesOf, type Property } from "./properties.js";
import { declaredName, EMPTY, hasClassSyntax, signatureOf } from "./source.js";

export { FORWARD_REF_FIX } from "./problems.js";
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

/**
 * A shortcut for the commonest class, which has `@Injectable`, wraps nothing, and has a type or a token for each
 * parameter. Neither its source nor its chain need be read for those.
 */
function plainParameters(
  target: AbstractClass,
  own: Annotations,
  record: CompiledRecord | undefined,
): readonly unknown[] | undefined {
  const emitted = emittedTypes(target);
  if (hasCopiedMetadata(target, emitted)) return undefined;
  if (own.options!.deps) return own.options!.deps;
  const types = completeTypes(record, emitted);
  const members = own.parameters;
  if (!types) return !members && signatureOf(target) === EMPTY ? NONE : undefined;
  if (!typesSayAll(target, types, members)) return undefined;
  return members ? types.map((type, position) => dependencyOf(members[position], type, false)) : types;
}

function hasParent(target: AbstractClass): boolean {
  return (
    Object.getPrototypeOf(target) !== Function.prototype ||
    Object.getPrototypeOf(Reflect.get(target, "prototype")) !== Object.prototype
  );
}

/** What a class needs, and how long its instances live. */
export function describeClass(
  target: AbstractClass,
  { deps, buildsUndecorated = false }: DescribeOptions,
): ClassDescription {
  const own = annotations.get(target);
  const options = own?.options;
  const record = compiledRecordOf(target);
  const plain = options && own.isOriginal ? plainParameters(target, own, record) : undefined;
  const needsChain =
    !plain || own!.properties || record?.calls || annotations.has(own!.metadata!) || hasParent(target);
  const levels = needsChain ? levelsOf(target) : NONE;

  // A subclass that has types of its own is no wrapper, but one that has only `deps` may be.
  const mayWrap = !plain || (needsChain && plain === options!.deps);
  const reading: Reading = { levels, buildsUndecorated };
  const parameters = deps?.slice() ?? (plain && !levels[0]?.copyOf ? plain : parametersOf(reading));
  if (reading.doubt) warnOfDoubt(levels, reading.doubt);
  return {
    scope: mayWrap ? scopeOf(levels) : options!.scope,
    tags: (mayWrap ? optionOf(levels, "tags") : options!.tags) ?? NONE,
    parameters,
    properties: needsChain ? propertiesOf(levels) : NONE,
    injected: needsChain ? injectedBy(levels, parameters) : NONE,
  };
}

/** What reflection does not say of a class. */
export interface ClassOutline {
  /** Whether it was written with `class`. */
  readonly hasClassSyntax: boolean;
  /** The name in its source, whatever it was given afterwards. */
  readonly declaredName: string | undefined;
  /** Itself or an ancestor, if a module calls that one's constructor with no arguments because nothing describes them. */
  readonly undescribed: AbstractClass | undefined;
}

/** Reads a class as a container does. */
export function readClass(target: AbstractClass): ClassOutline {
  const reading: Reading = { levels: levelsOf(target), buildsUndecorated: true };
  parametersOf(reading);
  return {
    hasClassSyntax: hasClassSyntax(target),
    declaredName: declaredName(target),
    undescribed: reading.undescribed,
  };
}
