import { asModifier } from "../dependency.js";
import type { AbstractClass } from "../token.js";
import { annotations } from "./annotations.js";
import { annotationOf, hidesClass, isDecorated, isMock, type Level, wrappedLevels } from "./chain.js";
import { emittedTypes } from "./identity.js";
import { dependencyOf, isUsableType, USE_DEFAULT } from "./members.js";
import { type Doubt, unfollowedWrapper, untypedParameters, unusableParameter } from "./problems.js";
import { hasClassSyntax, INHERITED, type Signature, signatureOf } from "./source.js";

// A constructor takes the dependencies that are declared for its parameters. One that passes further arguments
// on also takes those of the next class in its chain. Where they go somewhere that cannot be described, none
// are given, and that is a doubt to warn of.

type Dependencies = readonly unknown[];

/** The reading of one class's chain. */
export interface Reading {
  readonly levels: readonly Level[];
  /** Whether a library's constructor is called with no arguments. */
  readonly buildsUndecorated: boolean;
  doubt?: Doubt;
  /** The class whose constructor has required parameters that nothing describes, and is given none. */
  undescribed?: AbstractClass;
}

/** What `@tenon/compiler` recorded of a constructor, and for the rest what its source says. */
export function signatureAt(levels: readonly Level[], index: number): Signature {
  const { original, record } = levels[index]!;
  // A wrapper may have a copy of the record, with the class's other statics.
  const own = levels.some((other, at) => at > index && other.record === record) ? undefined : record;
  if (own?.inherits) return INHERITED;
  const read = signatureOf(original);
  if (!own?.defaults || !own.parameters) return read;
  const defaults = own.parameters.map((_, position) => own.defaults!.includes(position));
  return own.rest ? { ...read, defaults: defaults.slice(0, -1), hasRest: true } : { defaults };
}

function requiredCount({ original }: Level, { defaults }: Signature): number {
  return Math.min(original.length, [...defaults, true].indexOf(true));
}

function isDescribed(level: Level): boolean {
  return !!(level.types ?? annotationOf(level, "parameters") ?? annotationOf(level, "options")?.deps)?.length;
}

function isRequired(dependency: unknown): boolean {
  return dependency !== USE_DEFAULT && asModifier(dependency)?.["~word"] !== "optional";
}

/** Whether the constructor at `index`, which nothing describes, is called with no arguments. If not, it is refused. */
function getsNoArguments(reading: Reading, index: number): boolean {
  const { levels } = reading;
  const { original, identities } = levels[index]!;
  const { delegates, isHidden } = signatureOf(original);
  // Where a parent is described, the parameters are most likely meant for it.
  const isLibrary = !isDecorated(levels, index) && !levels.slice(index).some(isDescribed);
  if (isLibrary && reading.buildsUndecorated && !delegates) return true;
  // Bases such as EventEmitter are functions, whose parameters are optional though nothing says so. In a program
  // that was compiled to functions, they look like its own bases.
  const isFunctionBase = index > 0 && !hasClassSyntax(identities[0]!);
  const isPlainFunction = isFunctionBase && !hasClassSyntax(original) && !isHidden && !delegates;
  if (isPlainFunction && isLibrary && hasClassSyntax(levels[0]!.original)) return true;

  const isPassedOn = levels.slice(0, index + 1).some((level, at) => {
    const outer = level.identities[0]!;
    if (outer !== level.original && (signatureOf(outer).forwards || outer.length < level.original.length))
      return true;
    const caller = signatureAt(levels, at);
    return at < index && (caller.delegates || (caller.hasRest && (isLibrary || level.types)));
  });
  if (annotations.has(original) || !(isFunctionBase || isPassedOn)) return false;
  reading.doubt ??= { kind: "undescribed", index };
  return true;
}

/** The dependencies of the parameters that one constructor declares itself, of which there are at least `least`. */
function declaredParameters(levels: readonly Level[], index: number, least: number, from: number): unknown[] {
  const level = levels[index]!;
  const { types } = level;
  const members = annotationOf(level, "parameters");
  const { defaults, hasRest } = signatureAt(levels, index);
  const count = Math.max(least, types?.length ?? 0, members?.length ?? 0);
  const dependencies: unknown[] = [];
  const untyped: number[] = [];
  for (let position = from; position < count; position++) {
    const member = members?.[position];
    if (hasRest && position >= defaults.length && !member) break;
    const dependency = dependencyOf(member, types?.[position], defaults[position] ?? !hasRest);
    if (dependency === undefined && !types) untyped.push(position);
    dependencies.push(dependency ?? (types ? unusableParameter(levels, index, position) : USE_DEFAULT));
  }
  if (untyped.length > 0) {
    // No compiler is to blame if the parameters are those of a wrapper.
    dependencies[untyped[0]! - from] = isWrapper(levels, index)
      ? unfollowedWrapper(levels)
      : untypedParameters(levels, index, untyped);
  }
  return dependencies;
}

function isWrapper(levels: readonly Level[], index: number): boolean {
  return wrappedLevels(levels.slice(index)).length > 1;
}

/** The dependencies of the innermost function at `index`, from the position `from` on. */
function originalParameters(reading: Reading, index: number, from: number): Dependencies {
  const { levels } = reading;
  const level = levels[index]!;
  const { types, copyOf } = level;
  const signature = signatureAt(levels, index);
  const { defaults, forwards, hasRest, supplied = 0 } = signature;
  const required = requiredCount(level, signature);
  const members = annotationOf(level, "parameters");
  const declared = (least = required): unknown[] => declaredParameters(levels, index, least, from);

  // A wrapper with the types of the class that it wraps takes what that class does, however it is written.
  const nextTypes = levels.find((each, at) => at > index && each.types)?.types;
  const repeatsTypes =
    !!types && types.length === nextTypes?.length && types.every((type, at) => type === nextTypes[at]);
  if (repeatsTypes && (copyOf || types === nextTypes) && (forwards ?? "all") === "all" && !supplied)
    return parametersOf(reading, index + 1, from);

  if (required > from && !types && !members && getsNoArguments(reading, index)) {
    reading.undescribed = level.original;
    return [];
  }
  if (signature.isHidden) return parametersWithoutSource(reading, index, from) ?? declared();
  if (!forwards || members?.[defaults.length]?.dependency) return declared();

  // Types that belong to no parameter were copied from a hidden class, or written by hand.
  const looseTypes = defaults.length === 0 ? types : undefined;
  const typed = (): unknown[] =>
    looseTypes!.map((type, at) => dependencyOf(members?.[at], type, false) ?? USE_DEFAULT).slice(from);
  const declares = hasRest ? defaults.length : required;
  if (hidesClass(levels, index)) {
    if (declares === 0) reading.doubt ??= { kind: "hiddenClass", index };
    return looseTypes?.some(isUsableType) ? typed() : declared();
  }
  if (looseTypes?.every(isUsableType) && !hasRest && !repeatsTypes) return typed();

  const further = parametersOf(reading, index + 1, supplied + Math.max(from - defaults.length, 0));
  if (forwards === "all" && further.length > 0)
    return [...declared(defaults.length).slice(0, Math.max(defaults.length - from, 0)), ...further];
  if (further.length > declares) {
    if (forwards === "changed" && isWrapper(levels, index) && further.some(isRequired))
      return [unfollowedWrapper(levels)];
    reading.doubt ??= { kind: "unfollowed", index };
  }
  return declared();
}

/** What a class inherits when its source is hidden; `undefined` if it has a constructor of its own. */
function parametersWithoutSource(reading: Reading, index: number, from: number): Dependencies | undefined {
  const { levels } = reading;
  const level = levels[index]!;
  const { original, types } = level;
  const hasConstructor = original.length > 0 || !!types || !!annotationOf(level, "parameters");
  // Beyond the function's `length`, an erased type may be that of a rest parameter.
  const mayHaveRest = !!types && types.length > original.length && !isUsableType(types.at(-1));
  if (hasConstructor && !mayHaveRest) return undefined;

  const inherited = parametersOf(reading, index + 1, hasConstructor ? 0 : from);
  // A compiler that emitted an ancestor's types would have emitted those of a decorated class's constructor too.
  const isCertain =
    !hasConstructor && !!annotationOf(level, "options") && levels.slice(index).some((each) => each.types);
  if (inherited.length > original.length && !isCertain) reading.doubt ??= { kind: "hiddenSource", index };
  return hasConstructor ? undefined : inherited;
}

function unboundName(target: AbstractClass): string {
  return String(target.name).replace(/^(?:bound )+/, "");
}

/** The dependencies of the class at `index` in a chain, but for the first `from`, which its caller supplies. */
export function parametersOf(reading: Reading, index = 0, from = 0): Dependencies {
  const level = reading.levels[index];
  if (!level) return [];
  const { original, identities } = level;
  const outermost = identities[0]!;
  const wrapper =
    outermost === original || annotations.get(outermost)?.options?.deps ? undefined : signatureOf(outermost);
  // A wrapping function may supply some of the arguments itself, or all of them. A bound one shows that by its length.
  const isSeenThrough = !!wrapper?.isHidden && unboundName(outermost) === original.name;
  if (wrapper?.isHidden)
    from += isSeenThrough && outermost.name !== original.name ? original.length - outermost.length : 0;
  else if (wrapper && !wrapper.forwards && wrapper.defaults.length === 0) return [];
  else from += Math.max((wrapper?.supplied ?? 0) - (wrapper?.defaults.length ?? 0), 0);

  const dependencies =
    annotationOf(level, "options")?.deps?.slice(from) ??
    (isMock(level) ? [] : originalParameters(reading, index, from));
  // An unseen wrapper in between would move a required argument on to an optional parameter, with no error.
  const mayShift = wrapper && !isSeenThrough && !emittedTypes(outermost);
  if (mayShift && dependencies.some(isRequired) && !dependencies.every(isRequired))
    reading.doubt ??= { kind: "hiddenWrapper", index };
  if (wrapper?.forwards !== "unclear" || wrapper.defaults.length > 0 || dependencies.length === 0)
    return dependencies;
  reading.doubt ??= { kind: "unfollowed", index };
  return [];
}
