import type { MagicString } from "magic-string";
import type { Node } from "oxc-parser";
import { compilerOptionsFor, hasStrictNulls } from "../project.js";
import { isTenon } from "../syntax/origins.js";
import { runtimeOf } from "./annotations.js";
import type { FoundClass } from "./classes.js";
import { DEFINED, type InjectCall, injectCalls } from "./inject-calls.js";
import { TypeValues } from "./type-values.js";
import { nameOf, type TypedMember, typedFields, typedParameters } from "./typed-members.js";

/** Core reads the record under this symbol, so its name and its keys never change. */
export const RECORD = 'globalThis.Symbol.for("tenon.compiled")';

export interface TransformOptions {
  /** Whether to record types beside `inject()` calls. It is on unless given. */
  readonly types?: boolean;
  /** The imports of the result will become `require` calls. */
  readonly commonjs?: boolean;
  /**
   * What the next tool does with types. One that `"checks"` them is told to skip the added code. One that
   * `"emits"` metadata without checking them, if the tsconfig says so, is kept from reading a class too early.
   */
  readonly next?: "checks" | "emits" | undefined;
}

function writeCall({ callee, dependency, parameter, beforeSuper }: InjectCall): string {
  const keys = [
    `dependency: (${DEFINED}) => (${dependency})`,
    !isTenon(callee.from) && `callee: () => ${callee.code}`,
    parameter !== undefined && `parameter: ${parameter}`,
    beforeSuper && "beforeSuper: true",
  ];
  return `{ ${keys.filter(Boolean).join(", ")} }`;
}

/** What core would otherwise read from the constructor's source, which some runtimes hide. */
function writeSignature({ initializer }: FoundClass): string {
  const patterns = initializer!.params.map((each) => ("parameter" in each ? each.parameter : each));
  const defaults = patterns.flatMap(({ type }, index) => (type === "AssignmentPattern" ? [index] : []));
  return `defaults: [${defaults.join(", ")}]${patterns.at(-1)?.type === "RestElement" ? ", rest: true" : ""}`;
}

/** Of a decorated class: the members that it leaves abstract, and whether its constructor is its parent's. */
function writeShape({ node, initializer }: FoundClass): string {
  if (node.decorators.length === 0) return "";
  const abstract = node.body.body.flatMap((member) =>
    member.type.startsWith("TSAbstract") && "key" in member && !member.computed ? [nameOf(member.key)] : [],
  );
  const keys = [
    node.abstract && `abstract: ${JSON.stringify([...new Set(abstract)])}`,
    node.superClass && !initializer && "inherits: true",
  ];
  return keys.filter(Boolean).join(", ");
}

/**
 * Adds a record to the classes of one file. A record is a static getter, so it needs no import, stays with the
 * class whatever decorators make of it, and evaluates nothing until a container asks. Lines keep their numbers.
 */
export class RecordWriter {
  readonly #values: TypeValues;
  #guards = 0;

  constructor(
    private readonly output: MagicString,
    private readonly file: string,
    private readonly options: TransformOptions,
  ) {
    this.#values = new TypeValues(output, file, options.commonjs ?? false);
  }

  get watchFiles(): string[] {
    return [...this.#values.watchFiles];
  }

  write(found: FoundClass): void {
    const { types = true } = this.options;
    const parameters = types && typedParameters(found)?.map((member) => this.#typeOf(member, found));
    const fields = (types ? typedFields(found) : []).map(
      ([name, member]) => `[${JSON.stringify(name)}]: ${this.#typeOf(member, found)}`,
    );
    const calls = injectCalls(found).filter(({ dependency }) => dependency !== undefined);
    const keys = [
      parameters && `parameters: [${parameters.join(", ")}]`,
      parameters && writeSignature(found),
      types && writeShape(found),
      fields.length > 0 && `fields: { ${fields.join(", ")} }`,
      calls.length > 0 && `calls: [${calls.map(writeCall).join(", ")}]`,
    ].filter(Boolean);
    if (keys.length === 0) return;

    if (this.options.next === "checks") this.#skipCheckOfLastLine(found);
    const getter = `;static get [${RECORD}]() { return { ${keys.join(", ")} }; }`;
    this.output.appendLeft(found.node.end - 1, getter);
  }

  #typeOf({ type, mayBeInterface }: TypedMember, found: FoundClass): string {
    const runtime = runtimeOf(type, () => hasStrictNulls(this.file));
    const value = this.#values.of(runtime, found.path, mayBeInterface);
    const isEmitted = this.options.next === "emits" && compilerOptionsFor(this.file).emitDecoratorMetadata;
    if (isEmitted && typeof runtime !== "string") this.#guard(runtime.node, value, found);
    return `() => ${value}`;
  }

  /**
   * Emitted metadata reads each type as the class is defined, which throws for a class that is not yet. So the
   * annotation is pointed at a variable that holds the class if it is ready. Other libraries still get their metadata.
   */
  #guard(annotation: Node, value: string, { node, path }: FoundClass): void {
    if (node.type !== "ClassDeclaration") return;
    const parent = path.at(-2)!;
    const statement = parent.type.startsWith("Export") ? parent : node;
    const start = Math.min(statement.start, node.decorators[0]?.start ?? Infinity);
    const name = `__type${this.#guards++}`;
    const lineBreaks = this.output.original.slice(annotation.start, annotation.end).replace(/[^\n]/g, "");
    this.output.appendLeft(start, `let ${name}; try { ${name} = ${value}; } catch {} `);
    this.output.update(annotation.start, annotation.end, name + lineBreaks);
  }

  /** The comment must end the line before. A line is added only if the closing brace has none to itself. */
  #skipCheckOfLastLine({ node: { body } }: FoundClass): void {
    const lastEnd = body.body.at(-1)?.end ?? body.start + 1;
    const endsLine = /^\s*\n\s*$/.test(this.output.original.slice(lastEnd, body.end - 1));
    if (endsLine) this.output.appendLeft(lastEnd, " // @ts-ignore");
    else this.output.appendLeft(body.end - 1, "\n// @ts-ignore\n");
  }
}
