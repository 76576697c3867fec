import { displayName } from "../display-name.js";
import type { AbstractClass } from "../token.js";
import { annotationOf, annotations, isMock, optionsOf, wrappedLevels } from "./annotations.js";
import { emittedTypes, type Level, sameTypes } from "./chain.js";
import { dependencyOf, isUsableType, METADATA_FIX, unknown, unusableType, USE_DEFAULT } from "./members.js";
import { hasClassSyntax, isOpaque, type Signature, signatureOf } from "./source.js";

function typesOf(level: Level): unknown[] | undefined {
  return [level.original, ...level.identities].map(emittedTypes).find(Boolean);
}

/** Whether `@Injectable` is on the class at `index`, or on a wrapper of it. */
function isDecorated(levels: readonly Level[], index: number): boolean {
  return levels.some(
    (level, at) =>
      at <= index && annotationOf(level, "options") && at + wrappedLevels(levels.slice(at)).length > index,
  );
}

/** Whether a function that forwards its arguments does so to some class other than the next in its chain. */
function hidesClass(levels: readonly Level[], index: number, { delegates }: Signature): boolean {
  const { original, copyOf } = levels[index]!;
  if (!levels[index + 1]) return true;
  const parent: unknown = Object.getPrototypeOf(original);
  // Mixing several classes gives a function that inherits a copy of all their statics.
  if (typeof parent !== "function") return true;
  if (parent !== Function.prototype || copyOf || "super_" in original) return false;
  // Only the prototype has a parent. Unless it was made for this function, it was taken from the hidden class.
  const { constructor, ...members } = Object.getOwnPropertyDescriptors(
    original.prototype as object,
  ) as PropertyDescriptorMap;
  const isTaken =
    constructor !== Object &&
    (!(constructor as PropertyDescriptor).enumerable || Object.keys(members).length > 0);
  return isTaken && (!!delegates || isDecorated(levels, index));
}

/** Advice that holds for any class. It repeats the scope, which a subclass's own `@Injectable` would reset. */
function listThem(levels: readonly Level[]): string {
  const name = displayName(levels[0]!.identities[0]);
  const scope = optionsOf(levels)?.scope;
  return (
    `List what ${name} takes: put @Injectable({ ${scope ? `scope: "${scope}", ` : ""}deps: [...] }) above its other ` +
    `decorators, or register { provide: ${name}, useClass: ${name}, deps: [...] }. For no arguments, write deps: [].`
  );
}

function unclearForwarding(levels: readonly Level[], through: AbstractClass, isHidden: boolean): unknown {
  const name = displayName(levels[0]!.identities[0]);
  const via = through.name && through.name !== name ? `, ${through.name},` : "";
  return unknown(
    `What ${name} needs cannot be known: a wrapper or mixin${via} passes its arguments ` +
      (isHidden ? "to a class that Tenon cannot see." : "on in a way that Tenon cannot follow."),
    listThem(levels) + (isHidden ? " State the hidden class's scope and injected fields again too." : ""),
  );
}

function missingMetadata(levels: readonly Level[], index: number, positions: number[]): unknown {
  const name = displayName(levels[0]!.identities[0]);
  const owner = displayName(levels[index]!.identities[0]);
  const [subject, verb] = positions.length > 1 ? ["Parameters", "have"] : ["Parameter", "has"];
  const what = `${subject} ${positions.join(", ")} of ${owner} ${verb} no type metadata.`;
  if (isDecorated(levels, index)) return unknown(what, METADATA_FIX);
  if (index >= wrappedLevels(levels).length) {
    return unknown(
      `${what} ${name} inherits that constructor.`,
      `Give ${name} a constructor of its own that calls super(). Or: ${listThem(levels)}`,
    );
  }
  const scope = optionsOf(levels)?.scope;
  return unknown(
    what,
    `Decorate ${name} with @Injectable(${scope ? `{ scope: "${scope}" }` : ""}). If it is a library's class, register ` +
      `{ provide: ${name}, useClass: ${name}, deps: [...] }. For no arguments, write deps: [].`,
  );
}

/** Whether a constructor that nothing describes is called with no arguments. */
function takesNothing(
  levels: readonly Level[],
  index: number,
  signature: Signature,
  buildsUndecorated: boolean,
): boolean {
  const { original } = levels[index]!;
  if (isDecorated(levels, index) || (signature.delegates && !hasClassSyntax(original) && !levels[index + 1]))
    return false;
  // Its parameters are most likely meant for a parent that is described, and would silently be undefined there.
  if (
    levels
      .slice(index + 1)
      .some(
        (level) =>
          typesOf(level)?.length ||
          annotationOf(level, "parameters") ||
          annotationOf(level, "options")?.deps?.length,
      )
  )
    return false;
  if (buildsUndecorated) return true;
  // Bases such as EventEmitter are functions with optional parameters. Compiled for ES5, a program's own are functions too.
  const isOwnBase = signature.stores && !hasClassSyntax(levels[0]!.original);
  return index > 0 && !hasClassSyntax(original) && !isOpaque(original) && !isOwnBase;
}

/** The dependencies of the parameters that one constructor declares itself. There are at least `least`. */
function ownParameters(
  levels: readonly Level[],
  index: number,
  signature: Signature,
  least: number,
): unknown[] {
  const level = levels[index]!;
  const types = typesOf(level);
  const members = annotationOf(level, "parameters");
  const { defaults, hasRest, forwards } = signature;
  const count = Math.max(least, types?.length ?? 0, members?.length ?? 0);
  const dependencies: unknown[] = [];
  const untyped: number[] = [];
  for (let position = 0; position < count; position++) {
    const member = members?.[position];
    if ((hasRest || forwards === "all") && position >= defaults.length && !member) break;
    const type = types?.[position];
    const dependency = dependencyOf(member, type, defaults[position] ?? !hasRest);
    if (dependency === undefined && !types) untyped.push(position);
    dependencies.push(
      dependency ??
        (types
          ? unusableType(`Parameter ${position} of ${displayName(level.identities[0])}`, type)
          : USE_DEFAULT),
    );
  }
  if (untyped.length > 0) dependencies[untyped[0]!] = missingMetadata(levels, index, untyped);
  return dependencies;
}

/**
 * The dependencies of the class at `index` in a chain. A constructor that passes its arguments on takes
 * those of the next class, as one unit; any other takes its own.
 */
export function parametersOf(
  levels: readonly Level[],
  buildsUndecorated: boolean,
  index = 0,
): readonly unknown[] {
  const level = levels[index];
  if (!level) return [];
  const { original, identities, copyOf } = level;
  const inherited = (): readonly unknown[] => parametersOf(levels, buildsUndecorated, index + 1);
  const deps = annotationOf(level, "options")?.deps;
  const outermost = identities[0]!;
  if (
    outermost !== original &&
    !isOpaque(outermost) &&
    !(deps && annotations.get(outermost)?.options?.deps)
  ) {
    // A wrapping function may supply some of the arguments, or all, itself.
    const { forwards, defaults } = signatureOf(outermost);
    if (!forwards && defaults.length === 0) return [];
    if (
      forwards === "unclear" &&
      parametersOf(
        [{ ...level, identities: identities.slice(1) }, ...levels.slice(index + 1)],
        buildsUndecorated,
      ).length > 0
    )
      return [unclearForwarding(levels, outermost, false)];
  }
  if (deps) return deps;
  if (isMock(level)) return [];

  const types = typesOf(level);
  const members = annotationOf(level, "parameters");
  const nextTypes = levels
    .slice(index + 1)
    .map(typesOf)
    .find(Boolean);
  if (
    types &&
    (copyOf ? sameTypes(types, nextTypes) : types === nextTypes) &&
    signatureOf(original).forwards !== "unclear"
  )
    return inherited();
  const isComplete =
    types?.length === original.length &&
    !sameTypes(types, nextTypes) &&
    types.every((type, position) => isUsableType(type) || members?.[position]?.dependency);
  const signature = isComplete
    ? { defaults: types.map(() => false), required: types.length }
    : signatureOf(original);
  const { defaults, required, forwards } = signature;
  if (!forwards || members?.[defaults.length]?.dependency) {
    if (!types && !members && takesNothing(levels, index, signature, buildsUndecorated)) return [];
    return ownParameters(levels, index, signature, required);
  }

  const isHidden = (forwards === "all" || !!signature.delegates) && hidesClass(levels, index, signature);
  const further = isHidden ? [] : inherited();
  // Types on a constructor that declares no parameters were copied or written by hand, unless they are a rest parameter's.
  if (
    defaults.length === 0 &&
    types?.every(isUsableType) &&
    (isHidden || (!signature.hasRest && !sameTypes(types, nextTypes)))
  ) {
    return types.map((type, position) => dependencyOf(members?.[position], type, !isHidden));
  }
  if (isHidden ? defaults.length === 0 : forwards === "unclear" && further.length > 0)
    return [unclearForwarding(levels, original, isHidden)];
  if (!types && !members && required > 0 && takesNothing(levels, index, signature, buildsUndecorated))
    return [];
  return [
    ...ownParameters(levels, index, signature, further.length > 0 ? defaults.length : required).slice(
      0,
      defaults.length,
    ),
    ...further,
  ];
}
