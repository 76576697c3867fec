import type { AbstractClass } from "../token.js";
import { annotations } from "./annotations.js";
import { annotationOf, hidesClass, isDecorated, isMock, type Level, signatureAt } from "./chain.js";
import { emittedTypes } from "./identity.js";
import { dependencyOf, isUsableType, USE_DEFAULT } from "./members.js";
import { type Doubt, untypedParameters, unusableParameter } from "./problems.js";
import { hasClassSyntax, signatureOf } from "./source.js";

// A constructor takes the dependencies that are declared for its parameters. One that passes further arguments on
// also takes those of the next class in its chain, and a wrapper takes those of the class that it wraps. Where
// arguments go somewhere that cannot be described, none are given, and that is a doubt to warn of.
//
// Throughout, `index` is a place in the chain, and `from` counts the arguments that a caller supplies itself.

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

export function parametersOf(reading: Reading, index = 0, from = 0): Dependencies {
  const level = reading.levels[index];
  if (!level) return [];
  const { original, identities } = level;
  const outermost = identities[0]!;
  const deps = annotationOf(level, "options")?.deps;
  const take = (first: number): Dependencies =>
    deps?.slice(first) ?? (isMock(level) ? [] : constructorParameters(reading, index, first));
  if (outermost === original || annotations.get(outermost)?.options?.deps) return take(from);
  if (!signatureOf(outermost).isHidden) return wrapperParameters(reading, outermost, from, take);
  // A Proxy takes what its class does. A bound class shows by its length how many arguments it supplies, but the
  // length of a bound wrapper says nothing of the class.
  const boundName = /^(?:bound )+(.*)$/s.exec(String(outermost.name))?.[1];
  return take(from + (boundName === original.name ? original.length - outermost.length : 0));
}

/** A wrapper that has no use for arguments needs none, and one that may change them gets them only by its types. */
function wrapperParameters(
  reading: Reading,
  wrapper: AbstractClass,
  from: number,
  take: (from: number) => Dependencies,
): Dependencies {
  const { defaults, forwards, supplied = 0, isHidden } = signatureOf(wrapper);
  if (!forwards && defaults.length === 0 && !isHidden) return [];
  const dependencies = take(from + Math.max(supplied - defaults.length, 0));
  if (forwards !== "unclear" || defaults.length > 0 || dependencies.length === 0) return dependencies;
  reading.doubt ??= { kind: "unfollowed" };
  return emittedTypes(wrapper) ? dependencies : [];
}

function constructorParameters(reading: Reading, index: number, from: number): Dependencies {
  const { levels } = reading;
  const level = levels[index]!;
  const { original, types, copyOf } = level;
  const nextTypes = typesAfter(levels, index);
  if (areSame(types, nextTypes) && (copyOf || types === nextTypes))
    return wrapperParameters(reading, original, from, (first) => parametersOf(reading, index + 1, first));

  const { defaults, forwards } = signatureAt(levels, index);
  const members = annotationOf(level, "parameters");
  const required = Math.min(original.length, [...defaults, true].indexOf(true));
  if (required > from && !types && !members && getsNoArguments(reading, index)) {
    reading.undescribed = original;
    return [];
  }
  // A token on the rest parameter says what that gets.
  return forwards && !members?.[defaults.length]?.dependency
    ? forwardingParameters(reading, index, required, from)
    : declaredParameters(levels, index, required, from);
}

/** The dependencies of a constructor that passes further arguments on. */
function forwardingParameters(reading: Reading, index: number, required: number, from: number): Dependencies {
  const { levels } = reading;
  const level = levels[index]!;
  const { original, types } = level;
  const { defaults, forwards, hasRest, supplied = 0, isHidden } = signatureAt(levels, index);
  const declared = (least = required): unknown[] => declaredParameters(levels, index, least, from);
  const ownCount = hasRest ? defaults.length : required;

  // Types that belong to no parameter were copied from a hidden class, or written by hand.
  const loose = defaults.length === 0 ? types : undefined;
  const members = annotationOf(level, "parameters");
  const byTypes = (): unknown[] =>
    loose!.map((type, at) => dependencyOf(members?.[at], type, false) ?? USE_DEFAULT).slice(from);
  if (hidesClass(levels, index)) {
    if (ownCount === 0) reading.doubt ??= { kind: "unfollowed" };
    return loose?.some(isUsableType) ? byTypes() : declared();
  }
  if (loose?.every(isUsableType) && !hasRest && !areSame(loose, typesAfter(levels, index))) return byTypes();

  const further = parametersOf(reading, index + 1, supplied + Math.max(from - defaults.length, 0));
  if (further.length === 0) return declared();
  if (forwards === "unclear") {
    if (further.length > ownCount)
      reading.doubt ??= { kind: isHidden ? "hiddenSource" : "unfollowed", level };
    // In ES5, a subclass that has no constructor may look like this too.
    return types || ownCount > 0 || hasClassSyntax(original) ? declared() : further;
  }
  // A compiler that emitted an ancestor's types would have emitted those of a decorated class's constructor too.
  if (isHidden && !(annotationOf(level, "options") && typesAfter(levels, index)))
    reading.doubt ??= { kind: "hiddenSource", level };
  return [...declared(defaults.length).slice(0, Math.max(defaults.length - from, 0)), ...further];
}

function typesAfter(levels: readonly Level[], index: number): Level["types"] {
  return levels.find((each, at) => at > index && each.types)?.types;
}

function areSame(types: Level["types"], others: Level["types"]): boolean {
  return !!types && types.length === others?.length && types.every((type, at) => type === others[at]);
}

function isDescribed(level: Level): boolean {
  return !!(level.types ?? annotationOf(level, "parameters") ?? annotationOf(level, "options")?.deps)?.length;
}

/** Whether a constructor that nothing describes is called with no arguments. If not, it is refused. */
function getsNoArguments(reading: Reading, index: number): boolean {
  const { levels } = reading;
  const level = levels[index]!;
  const { original, identities } = level;
  const { delegates, isHidden } = signatureOf(original);
  // Where a parent is described, the parameters are most likely meant for it.
  const isLibrary = !isDecorated(levels, index) && !levels.slice(index).some(isDescribed);
  if (isLibrary && reading.buildsUndecorated && !delegates) return true;
  // Bases such as EventEmitter are functions, whose parameters are optional though nothing says so. In a program
  // that was compiled to functions, they look like its own bases.
  const isFunctionBase = index > 0 && !hasClassSyntax(identities[0]!);
  if (isLibrary && !isHidden && !hasClassSyntax(original) && hasClassSyntax(levels[0]!.original)) return true;

  const isPassedOn = levels.slice(0, index + 1).some((each, at) => {
    const outer = each.identities[0]!;
    if (outer !== each.original && (signatureOf(outer).forwards || outer.length < each.original.length))
      return true;
    const caller = signatureAt(levels, at);
    return at < index && (caller.delegates || (caller.hasRest && (isLibrary || each.types)));
  });
  if (annotations.has(original) || !(isFunctionBase || isPassedOn)) return false;
  reading.doubt ??= { kind: "undescribed", level };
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
  if (untyped.length > 0) dependencies[untyped[0]! - from] = untypedParameters(levels, index, untyped);
  return dependencies;
}
