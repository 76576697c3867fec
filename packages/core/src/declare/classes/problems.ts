import { word } from "../dependency.js";
import { displayName } from "../display-name.js";
import { IMPORT_CYCLE_HINT, nameOf } from "../token.js";
import { isDecorated, scopeOf } from "./annotations.js";
import { type Level, wrappedLevels } from "./chain.js";

// What cannot be known about a class becomes a dependency that the planner reports as `UNKNOWN_PARAMETER_TYPE`.

export const FORWARD_REF_FIX = `${IMPORT_CYCLE_HINT}: write @Inject(forwardRef(() => Other)) other: Ref<Other>.`;

/** It names no class, so that a list of problems need give it only once. */
const METADATA_FIX =
  `Metadata needs "emitDecoratorMetadata" and a compiler that honours it, as tsc and swc do and ` +
  `esbuild and tsx do not. With those, add @tenon/compiler. Two ways need none: ` +
  `@Injectable({ deps: [...] }), and inject().`;

function unknown(what: string, fix: string): unknown {
  return word("unknown", what, fix);
}

export function nameAt(levels: readonly Level[], index = 0): string {
  return displayName(levels[index]!.identities[0]);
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
  const name = nameAt(levels);
  return `put ${injectable(levels, "deps: [...]")} on ${name}, above any other decorator, or ${register(name)}`;
}

export function unusableType(place: string, type: unknown): unknown {
  if (type === undefined) return unknown(`${place} has the type undefined.`, FORWARD_REF_FIX);
  return unknown(
    `${place} has a type that was erased to ${nameOf(type)}.`,
    `It is an interface, a union, a primitive or an "import type". Name a token with @Inject(TOKEN). ` +
      `If it is a class, import it as a value. ${FORWARD_REF_FIX}`,
  );
}

export function untypedProperty(place: string): unknown {
  return unknown(`${place} has no type metadata.`, "Name its token with @Inject(TOKEN).");
}

/** One problem for all the parameters of the constructor at `index` that have no type. */
export function untypedParameters(levels: readonly Level[], index: number, positions: number[]): unknown {
  const name = nameAt(levels);
  const [subject, verb] = positions.length > 1 ? ["Parameters", "have"] : ["Parameter", "has"];
  const what = `${subject} ${positions.join(", ")} of ${nameAt(levels, index)} ${verb} no type metadata.`;
  if (isDecorated(levels, index)) return unknown(what, METADATA_FIX);
  return index < wrappedLevels(levels).length
    ? unknown(
        what,
        `Decorate ${name} with ${injectable(levels)}. If it is a library's class, ${register(name)}`,
      )
    : unknown(
        `${what} ${name} inherits that constructor.`,
        `Give ${name} ${injectable(levels)} and a constructor that calls super(). Or ${listDependencies(levels)}`,
      );
}

export function unknownForwarding(levels: readonly Level[], isHidden: boolean): unknown {
  return unknown(
    `What ${nameAt(levels)} needs cannot be known: a wrapper or mixin passes its arguments ` +
      (isHidden ? "to a class that Tenon cannot see." : "on in a way that Tenon cannot follow."),
    `To list them, ${listDependencies(levels)}` +
      (isHidden ? " That class's scope and injected fields are hidden too, so state them again." : ""),
  );
}
