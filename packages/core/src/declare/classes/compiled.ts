// Reads the record that @tenon/compiler adds to a class. Other versions write it too, so its keys never change.
import type { AbstractClass } from "../token.js";

/** It gives a type's value, and throws if that is a class whose declaration has not run yet. */
export type TypeReader = () => unknown;

/** A call in a field's initialiser or in the constructor, which no condition guards. */
export interface CompiledCall {
  /** Evaluates the argument, passing each name in it through `defined`. */
  readonly dependency: (defined: (value: unknown) => unknown) => unknown;
  /** Present if the compiler could not tell whether the function is Tenon's `inject`. */
  readonly callee?: () => unknown;
  /** The parameter whose default value it is in. */
  readonly parameter?: number;
  readonly beforeSuper?: boolean;
}

export interface CompiledRecord {
  readonly parameters?: readonly TypeReader[];
  /** The positions of those that have a default value. */
  readonly defaults?: readonly number[];
  /** Whether the last is a rest parameter. */
  readonly rest?: boolean;
  /** Whether it is a subclass with no constructor. */
  readonly inherits?: boolean;
  /** If it is abstract, the names of its own abstract members. */
  readonly abstract?: readonly string[];
  readonly fields?: Readonly<Record<string, TypeReader>>;
  readonly calls?: readonly CompiledCall[];
}

const RECORD = /* @__PURE__ */ Symbol.for("tenon.compiled");

/** Keyed by the getter, so that a wrapper with a copy of a class's statics has the very same record. */
const records = /* @__PURE__ */ new WeakMap<object, CompiledRecord | undefined>();

export function compiledRecordOf(target: AbstractClass): CompiledRecord | undefined {
  if (!Object.hasOwn(target, RECORD)) return undefined;
  const { get } = Object.getOwnPropertyDescriptor(target, RECORD) as { get?: () => CompiledRecord };
  if (get && !records.has(get)) records.set(get, get());
  return get && records.get(get);
}

/**
 * A type as tsc would have emitted it. Emitted metadata is read as the class is defined, so the record's is taken
 * only where that gave nothing: with no metadata, or on a cycle of imports.
 */
export function readType(read: TypeReader | undefined, emitted: unknown): unknown {
  if (!read || (emitted !== undefined && emitted !== Object)) return emitted;
  try {
    const value = read();
    return typeof value === "function" ? value : Object;
  } catch {
    return undefined;
  }
}

/** The types of a constructor's parameters. If the record adds nothing, it is the emitted list itself. */
export function completeTypes(
  record: CompiledRecord | undefined,
  emitted: unknown[] | undefined,
): unknown[] | undefined {
  const readers = record?.parameters;
  if (!readers || (emitted && emitted.length !== readers.length)) return emitted;
  const types = readers.map((read, position) => readType(read, emitted?.[position]));
  return emitted?.every((type, position) => type === types[position]) ? emitted : types;
}
