import { annotationOf, annotations, isDecorated, isMock } from "./annotations.js";
import { type Level, ownValue, wrappedLevels } from "./chain.js";
import { dependencyOf, isUsableType, USE_DEFAULT } from "./members.js";
import { nameAt, unknownForwarding, untypedParameters, unusableType } from "./problems.js";
import { hasClassSyntax, isOpaque, signatureOf } from "./source.js";

// The rule: a constructor that passes its arguments on takes the dependencies of the next class in its chain.
// Any other takes its own. Where the arguments cannot be followed, that is a problem.

type Dependencies = readonly unknown[];

/** Whether a function that passes its arguments on does so to some class other than the next in its chain. */
function hidesClass(levels: readonly Level[], index: number): boolean {
  const { original, copyOf } = levels[index]!;
  const { forwards, delegates } = signatureOf(original);
  if (forwards !== "all" && !delegates) return false;
  const parent: unknown = Object.getPrototypeOf(original);
  // A mixture of several classes inherits from an object with a copy of all their statics.
  if (!levels[index + 1] || typeof parent !== "function") return true;
  if (ownValue(parent, "prototype") || copyOf || "super_" in original) return false;
  // Only the prototype has a parent. Unless it was made for this function, it was taken from the hidden class.
  const prototype = original.prototype as object;
  const isTaken =
    !!ownValue(prototype, "constructor") &&
    (Object.keys(prototype).length === 0 || Reflect.ownKeys(prototype).length > 1);
  return isTaken && (!!delegates || isDecorated(levels, index));
}

function hasHiddenClass(levels: readonly Level[]): boolean {
  return levels.some((level, index) => !level.types && hidesClass(levels, index));
}

function isDescribed(level: Level): boolean {
  return !!(level.types ?? annotationOf(level, "parameters") ?? annotationOf(level, "options")?.deps)?.length;
}

/** Whether a subclass hands whatever it gets to the constructor at `index`, which shows that it needs nothing. */
function mayGoWithout(levels: readonly Level[], index: number): boolean {
  const signatures = levels.map(({ original }) => signatureOf(original));
  return (
    signatures.slice(0, index).some(({ hasRest }) => hasRest) &&
    !signatures.some(({ trusts }, at) => at >= index && trusts && hasClassSyntax(levels[at]!.original))
  );
}

/** Whether the constructor at `index` belongs to a library, and is called with no arguments. */
function isLibraryConstructor(levels: readonly Level[], index: number, buildsUndecorated: boolean): boolean {
  const { original } = levels[index]!;
  // Where a parent is described, the parameters are most likely meant for it.
  if (isDecorated(levels, index) || levels.slice(index).some(isDescribed)) return false;
  const later = levels.slice(index + 1);
  if (later.some((level) => annotationOf(level, "options")) && hasHiddenClass(later)) return false;
  if (hasClassSyntax(original)) return buildsUndecorated || mayGoWithout(levels, index);
  const { delegates, stores, trusts } = signatureOf(original);
  // Bases such as EventEmitter are functions, whose parameters are optional though nothing says so.
  // In a program compiled for ES5 its own bases are functions too, and those store their dependencies.
  const isOwnBase = stores && trusts && !hasClassSyntax(levels[0]!.original);
  if (index > 0 && !isOwnBase && !isOpaque(original)) return true;
  return buildsUndecorated && !delegates;
}

/** The dependencies of the parameters that one constructor declares itself, of which there are at least `least`. */
function declaredParameters(levels: readonly Level[], index: number, least: number): unknown[] {
  const level = levels[index]!;
  const { types } = level;
  const members = annotationOf(level, "parameters");
  const { defaults, hasRest } = signatureOf(level.original);
  const count = Math.max(least, types?.length ?? 0, members?.length ?? 0);
  const dependencies: unknown[] = [];
  const untyped: number[] = [];
  for (let position = 0; position < count; position++) {
    const member = members?.[position];
    const type = types?.[position];
    if (hasRest && position >= defaults.length && !member) break;
    let dependency = dependencyOf(member, type, defaults[position] ?? !hasRest);
    if (dependency === undefined && !types) untyped.push(position);
    else dependency ??= unusableType(`Parameter ${position} of ${nameAt(levels, index)}`, type);
    dependencies.push(dependency ?? USE_DEFAULT);
  }
  if (untyped.length === 0) return dependencies;
  // No compiler is to blame if the parameters are those of a wrapper.
  const isWrapper = wrappedLevels(levels.slice(index)).length > 1 || hasHiddenClass(levels.slice(index));
  dependencies[untyped[0]!] = isWrapper
    ? unknownForwarding(levels, hasHiddenClass(levels))
    : untypedParameters(levels, index, untyped);
  return dependencies;
}

/** The dependencies of the innermost function at `index`. */
function originalParameters(
  levels: readonly Level[],
  index: number,
  buildsUndecorated: boolean,
): Dependencies {
  const level = levels[index]!;
  const { original, types, copyOf } = level;
  const { defaults, required, forwards, hasRest, supplied } = signatureOf(original);
  const members = annotationOf(level, "parameters");
  const inherited = (): Dependencies => parametersOf(levels, buildsUndecorated, index + 1);
  const nextTypes = levels.find((each, at) => at > index && each.types)?.types;
  const repeatsTypes =
    !!types && types.length === nextTypes?.length && types.every((type, at) => type === nextTypes[at]);

  // A wrapper with the types of the class that it wraps takes what that class does, however it is written.
  if (repeatsTypes && (copyOf || types === nextTypes) && forwards !== "unclear" && !supplied)
    return inherited();
  if (required > 0 && isLibraryConstructor(levels, index, buildsUndecorated)) return [];
  if (!forwards || members?.[defaults.length]?.dependency) return declaredParameters(levels, index, required);

  // A wrapper's types are copies. These are the rest parameter's own, so the class is the user's.
  const ownsRest = hasRest && !copyOf && types?.length === defaults.length + 1 && !isUsableType(types.at(-1));
  const isHidden = !ownsRest && hidesClass(levels, index);
  if (defaults.length === 0 && types?.every(isUsableType) && (isHidden || !(hasRest || repeatsTypes))) {
    // These types are not those of any parameter, so they were copied or written by hand.
    return types.map((type, position) => dependencyOf(members?.[position], type, false));
  }
  const further = isHidden ? [] : inherited().slice(supplied);
  const declares = hasRest ? defaults.length : required;
  if (isHidden ? declares === 0 : forwards === "unclear" && further.length > declares) {
    return [unknownForwarding(levels, isHidden || hasHiddenClass(levels))];
  }
  if (forwards === "unclear" || further.length === 0) return declaredParameters(levels, index, required);
  const declared = declaredParameters(levels, index, defaults.length);
  return [...declared.slice(0, defaults.length), ...further];
}

/** The dependencies of the class at `index` in a chain. */
export function parametersOf(levels: readonly Level[], buildsUndecorated: boolean, index = 0): Dependencies {
  const level = levels[index];
  if (!level) return [];
  const dependencies =
    annotationOf(level, "options")?.deps ??
    (isMock(level) ? [] : originalParameters(levels, index, buildsUndecorated));

  const outermost = level.identities[0]!;
  const isWrapped = outermost !== level.original && !isOpaque(outermost);
  if (!isWrapped || dependencies.length === 0 || annotations.get(outermost)?.options?.deps)
    return dependencies;
  // A wrapping function may supply some of the arguments itself, or all of them.
  const { forwards, defaults } = signatureOf(outermost);
  if (forwards === "unclear" && defaults.length === 0)
    return [unknownForwarding(levels, hasHiddenClass(levels))];
  return forwards || defaults.length > 0 ? dependencies : [];
}
