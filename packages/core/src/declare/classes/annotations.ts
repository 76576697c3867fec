import { sharedState } from "../../platform.js";
import type { Dependency, Tag } from "../dependency.js";
import type { Scope } from "../scope.js";
import type { AbstractClass, Class } from "../token.js";
import { compiledRecordOf } from "./compiled.js";
import { emittedTypes, identitiesOf, markMetadata, rememberClass } from "./identity.js";

export interface InjectableOptions<D extends readonly Dependency[] = readonly Dependency[]> {
  scope?: Scope;
  /** The constructor's dependencies, for compilers that emit no metadata. */
  deps?: D;
  tags?: readonly Tag[];
  /** The name to show in errors and graphs, which survives minification. */
  name?: string;
}

/** What the decorators on one parameter or property said. */
export interface MemberAnnotation {
  /** Present when `@Inject` had an argument, even an `undefined` one. */
  dependency?: unknown;
  optional?: boolean;
  assisted?: boolean;
  /** Standard decorators give a setter, which also reaches `#private` fields. */
  set?: (instance: object, value: unknown) => void;
}

/** What the decorators on one function said. Nothing here is inherited. */
export interface Annotations {
  options?: InjectableOptions;
  parameters?: (MemberAnnotation | undefined)[];
  properties?: Map<string | symbol, MemberAnnotation>;
  /** Under standard decorators, the metadata object by which the annotations of its fields are kept. */
  metadata?: object;
  /** Whether it was a class in its own right when it was first decorated, and no wrapper of one. */
  isOriginal?: boolean;
  /** What `describeClass` last made of it. */
  description?: unknown;
}

export const NO_OPTIONS: InjectableOptions = /* @__PURE__ */ Object.freeze({});

/** Keyed by the function or, for fields under standard decorators, by the class's metadata object. */
export const annotations = /* @__PURE__ */ sharedState(
  "notes",
  /* @__PURE__ */ new WeakMap<object, Annotations>(),
);

const injectables = /* @__PURE__ */ sharedState("injectables", {
  classes: [] as WeakRef<Class>[],
  pruneAt: 1024,
});

/** Counts the uses of decorators. What was read of any class stands while this does not change. */
export const revision = /* @__PURE__ */ sharedState("revision", { count: 0 });

/** The annotations of a class or of a metadata object, for a decorator to add to. */
export function annotate(target: object): Annotations {
  revision.count++;
  let own = annotations.get(target);
  if (!own) {
    const isOriginal = typeof target === "function" && rememberClass(target as AbstractClass);
    annotations.set(target, (own = { options: undefined, isOriginal, description: undefined }));
  }
  return own;
}

function optionsOfOtherIdentity(target: AbstractClass): InjectableOptions | undefined {
  return identitiesOf(target)
    .map((each) => annotations.get(each)?.options)
    .findLast(Boolean);
}

export function markInjectable(
  target: Class,
  options: InjectableOptions,
  metadata: object | undefined,
): void {
  const own = annotate(target);
  const earlier = own.options ?? (own.isOriginal ? undefined : optionsOfOtherIdentity(target));
  own.options = earlier ? { ...earlier, ...options } : options;
  if (metadata) own.metadata = metadata;
  // Marking takes time, and a bare @Injectable() says nothing that a copy of the types would lose.
  if (metadata || options !== NO_OPTIONS || compiledRecordOf(target))
    markMetadata(target, metadata ?? emittedTypes(target));

  // Some edge runtimes have no WeakRef. Only test kits read this list.
  if (typeof WeakRef === "undefined" || injectables.classes.push(new WeakRef(target)) < injectables.pruneAt)
    return;
  injectables.classes = injectables.classes.filter((each) => each.deref());
  injectables.pruneAt = 1024 + 4 * injectables.classes.length;
}

/**
 * Every live class that `@Injectable` was applied to: all that a container could auto-register.
 *
 * @deprecated It serves Tenon's own packages. No outside author should need it.
 */
export function injectableClasses(): Class[] {
  return [...new Set(injectables.classes.flatMap((each) => each.deref() ?? []))];
}
