import type { Facts, Site } from "../../facts.js";
import { warnOnce } from "../../warnings.js";
import { word } from "../dependency.js";
import { displayName } from "../display-name.js";
import { type AbstractClass, nameOf } from "../token.js";
import { hidesClass, isDecorated, type Level, wrappedLevels } from "./chain.js";
import { scopeOf } from "./options.js";

// What cannot be known about a class becomes a dependency that the planner reports as `UNKNOWN_PARAMETER_TYPE`.

export const FORWARD_REF_FIX =
  "If it is imported, two files probably import each other: write @Inject(forwardRef(() => Other)) other: Ref<Other>.";

/** It names no class, so that a list of problems need give it only once. */
const METADATA_FIX =
  `Metadata needs "emitDecoratorMetadata" and a compiler that honours it, as tsc and swc do and ` +
  `esbuild and tsx do not. With those, add @tenon/compiler. Two ways need none: ` +
  `@Injectable({ deps: [...] }), and inject().`;

/** Why the arguments of a class are not known for sure, and which class of its chain is the cause. */
export interface Doubt {
  readonly kind: keyof typeof REASONS;
  readonly level?: Level;
}

function unknown(facts: Facts): unknown {
  return word("unknown", facts);
}

function classAt(levels: readonly Level[], index = 0): AbstractClass {
  return levels[index]!.identities[0]!;
}

/** A subclass's own `@Injectable` would reset the scope that it inherits, so advice repeats it. */
function injectable(levels: readonly Level[], ...options: string[]): string {
  const scope = scopeOf(levels);
  if (scope) options.unshift(`scope: "${scope}"`);
  return `@Injectable(${options.length > 0 ? `{ ${options.join(", ")} }` : ""})`;
}

function register(name: string): string {
  return `register { provide: ${name}, useClass: ${name}, deps: [...] }. For no arguments, write deps: [].`;
}

function listDependencies(levels: readonly Level[]): string {
  const name = displayName(classAt(levels));
  return `put ${injectable(levels, "deps: [...]")} on ${name}, above any other decorator, or ${register(name)}`;
}

function unusableType(place: string, site: Site, type: unknown): unknown {
  const sites = [site];
  if (type === undefined)
    return unknown({ what: `${place} has the type undefined.`, fix: FORWARD_REF_FIX, sites });
  return unknown({
    what: `${place} has a type that was erased to ${nameOf(type)}.`,
    fix:
      `It is an interface, a union, a primitive or an "import type". Name a token with @Inject(TOKEN). ` +
      `If it is a class, import it as a value. ${FORWARD_REF_FIX}`,
    sites,
    choices: type === Object || type === Function ? [[{ kind: "importValue", site }]] : undefined,
  });
}

export function unusableParameter(levels: readonly Level[], index: number, position: number): unknown {
  const { original, types } = levels[index]!;
  const place = `Parameter ${position} of ${displayName(classAt(levels, index))}`;
  return unusableType(place, { kind: "parameter", class: original, index: position }, types![position]);
}

export function unusableProperty(owner: AbstractClass, key: string | symbol, type: unknown): unknown {
  const place = `Property ${nameOf(key)} of ${displayName(owner)}`;
  return unusableType(place, { kind: "property", class: owner, key }, type);
}

export function untypedProperty(owner: AbstractClass, key: string | symbol): unknown {
  return unknown({
    what: `Property ${nameOf(key)} of ${displayName(owner)} has no type metadata.`,
    fix: "Name its token with @Inject(TOKEN).",
    sites: [{ kind: "property", class: owner, key }],
  });
}

/** One problem for all the parameters of the constructor at `index` that have no type. */
export function untypedParameters(levels: readonly Level[], index: number, positions: number[]): unknown {
  // No compiler is to blame if the parameters are those of a wrapper.
  if (wrappedLevels(levels.slice(index)).length > 1)
    return unknown(factsOfDoubt(levels, { kind: "unfollowed" }));
  const { original } = levels[index]!;
  const name = displayName(classAt(levels));
  const [subject, verb] = positions.length > 1 ? ["Parameters", "have"] : ["Parameter", "has"];
  const what = `${subject} ${positions.join(", ")} of ${displayName(classAt(levels, index))} ${verb} no type metadata.`;
  const sites: Site[] = [{ kind: "parameter", class: original, index: positions[0]! }];
  if (isDecorated(levels, index)) return unknown({ what, fix: METADATA_FIX, sites });
  if (index < wrappedLevels(levels).length) {
    const fix = `Decorate ${name} with ${injectable(levels)}. If it is a library's class, ${register(name)}`;
    return unknown({
      what,
      fix,
      sites,
      choices: [[{ kind: "injectable", class: original, scope: scopeOf(levels) }]],
    });
  }
  return unknown({
    what: `${what} ${name} inherits that constructor.`,
    fix: `Give ${name} ${injectable(levels)} and a constructor that calls super(). Or ${listDependencies(levels)}`,
    sites: [...sites, { kind: "class", class: levels[0]!.original }],
  });
}

const REASONS = {
  undescribed: "nothing describes the parameters of the constructor of %, so they get no arguments",
  hiddenSource: "the source of % is hidden, so Tenon cannot see whether it passes arguments to its parent",
  unfollowed: "a wrapper, mixin or subclass passes its arguments on in a way that Tenon cannot follow",
};

function factsOfDoubt(levels: readonly Level[], { kind, level }: Doubt): Facts {
  const reason = REASONS[kind].replace("%", () => displayName(level!.identities[0]));
  const hasHiddenClass = levels.some((_, index) => hidesClass(levels, index));
  return {
    what: `What ${displayName(classAt(levels))} needs cannot be known: ${reason}.`,
    fix:
      `To list its dependencies, ${listDependencies(levels)}` +
      (hasHiddenClass
        ? " The scope and injected fields of the class behind the wrapper are hidden too, so state them again."
        : ""),
    sites: [{ kind: "class", class: wrappedLevels(levels).at(-1)!.original }],
  };
}

export function warnOfDoubt(levels: readonly Level[], doubt: Doubt): void {
  warnOnce("UNKNOWN_ARGUMENTS", displayName(classAt(levels)), "deps", factsOfDoubt(levels, doubt));
}
