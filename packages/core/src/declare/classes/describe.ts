import type { Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { AbstractClass } from "../token.js";
import { type Annotations, annotations, revision } from "./annotations.js";
import { levelsOf } from "./chain.js";
import { emittedTypes, hasCopiedMetadata } from "./identity.js";
import { type CompiledRecord, compiledRecordOf, completeTypes } from "./compiled.js";
import { injectedBy } from "./injected.js";
import { dependencyOf, typesSayAll } from "./members.js";
import { optionOf, scopeOf } from "./options.js";
import { parametersOf, type Reading } from "./parameters.js";
import { warnOfDoubt } from "./problems.js";
import { propertiesOf, type Property } from "./properties.js";
import { EMPTY, signatureOf } from "./source.js";

export interface ClassDescription {
  readonly scope: Scope | undefined;
  readonly tags: readonly Tag[];
  /** What cannot be known is an entry here, which the planner reports as a problem. */
  readonly parameters: readonly unknown[];
  readonly properties: readonly Property[];
  /** The `inject()` calls that a compiler saw. */
  readonly injected: readonly unknown[];
  /** The record of the class as a provider by itself, once `record.ts` has made it. */
  record: object | undefined;
}

/** A description, and what it was read from. */
interface Described extends ClassDescription {
  readonly emitted: unknown[] | undefined;
  readonly buildsUndecorated: boolean;
  /** `undefined` if it must be read again each time. */
  readonly revision: number | undefined;
}

/** A decorated class's description is kept with its annotations, which spares it a second look-up. */
const undecorated = /* @__PURE__ */ new WeakMap<object, Described>();

const NONE: readonly never[] = [];

/**
 * A shortcut for the commonest class, which has `@Injectable`, wraps nothing, and has a type or a token for each
 * parameter. Neither its source nor its chain need be read for those.
 */
function plainParameters(
  target: AbstractClass,
  own: Annotations,
  record: CompiledRecord | undefined,
  emitted: unknown[] | undefined,
): readonly unknown[] | undefined {
  const { deps } = own.options!;
  if ((emitted ?? deps ?? record) && hasCopiedMetadata(target, emitted)) return undefined;
  if (deps) return deps;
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

function read(
  target: AbstractClass,
  own: Annotations | undefined,
  emitted: unknown[] | undefined,
  buildsUndecorated: boolean,
  deps?: readonly unknown[],
): Described {
  const options = own?.options;
  const record = compiledRecordOf(target);
  const plain = options && own.isOriginal ? plainParameters(target, own, record, emitted) : undefined;
  const hasFields = own?.properties ?? (own?.metadata && annotations.has(own.metadata));
  if (plain && !hasFields && !record?.calls && !hasParent(target)) {
    const { scope, tags = NONE } = options!;
    const parameters = deps ?? plain;
    return {
      scope,
      tags,
      parameters,
      properties: NONE,
      injected: NONE,
      record: undefined,
      emitted,
      buildsUndecorated,
      revision: revision.count,
    };
  }

  const levels = levelsOf(target);
  const reading: Reading = { levels, buildsUndecorated };
  const parameters = deps ?? (plain && !levels[0]!.copyOf ? plain : parametersOf(reading));
  if (reading.doubt) warnOfDoubt(levels, reading.doubt);
  const properties = propertiesOf(levels);
  // A subclass that has types of its own is no wrapper, but one that has only `deps` may be.
  const mayWrap = !plain || plain === options!.deps;
  // What a compiler recorded is evaluated as it is read, and may name what is not defined yet.
  const mayChange =
    reading.doubt ??
    levels.some((level) => level.record?.calls ?? level.record?.fields ?? level.types?.includes(undefined));
  return {
    scope: mayWrap ? scopeOf(levels) : options!.scope,
    tags: (mayWrap ? optionOf(levels, "tags") : options!.tags) ?? NONE,
    parameters,
    properties,
    injected: injectedBy(levels, parameters),
    record: undefined,
    emitted,
    buildsUndecorated,
    revision: mayChange ? undefined : revision.count,
  };
}

/**
 * What a class needs, and how long its instances live. It is read once for all containers, and again after any
 * class has been decorated. `deps` take the place of the constructor's dependencies.
 */
export function describeClass(
  target: AbstractClass,
  buildsUndecorated: boolean,
  deps: readonly unknown[] | undefined,
): ClassDescription {
  const emitted = emittedTypes(target);
  const own = annotations.get(target);
  if (deps) return read(target, own, emitted, buildsUndecorated, deps.slice());
  const known = own ? (own.description as Described | undefined) : undecorated.get(target);
  if (
    known?.revision === revision.count &&
    known.emitted === emitted &&
    known.buildsUndecorated === buildsUndecorated
  )
    return known;
  const description = read(target, own, emitted, buildsUndecorated);
  if (own) own.description = description;
  else undecorated.set(target, description);
  return description;
}
