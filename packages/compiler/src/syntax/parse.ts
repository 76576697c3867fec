import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";

let oxc: typeof Oxc | undefined;

/** The parser is loaded at its first use, which a start from a warm cache never reaches. */
function parser(): typeof Oxc {
  return (oxc ??= createRequire(import.meta.url)("oxc-parser") as typeof Oxc);
}

/** For the thread of Node's hooks, which on some versions cannot require an ES module. */
export async function importParser(): Promise<void> {
  oxc ??= await import("oxc-parser");
}

/** A place in a file. Both numbers start at 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export function placeOf(source: string, offset: number): Place {
  const lines = source.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Its stack is the line at fault, since the compiler's own frames would tell the reader nothing. */
export function syntaxError(file: string, { line, column }: Place, reason: string): SyntaxError {
  const error = new SyntaxError(`${file}:${line}:${column}: ${reason}`);
  error.stack = `SyntaxError: ${error.message}\n    at ${file}:${line}:${column}`;
  return error;
}

export function parse(source: string, file: string): Oxc.Program {
  const result = parser().parseSync(file, source, { preserveParens: false });
  const error = result.errors.find(({ severity }) => (severity as string) === "Error");
  if (error) throw syntaxError(file, placeOf(source, error.labels[0]?.start ?? 0), error.message);
  // The parser's result lives until a full garbage collection. Taking the tree out of it lets the tree die young.
  return { ...result.program, body: result.program.body.splice(0) };
}

/** The children of a node, in the order in which they are written. */
export function childrenOf(node: Oxc.Node): Oxc.Node[] {
  const children: Oxc.Node[] = [];
  for (const key of parser().visitorKeys[node.type] ?? []) {
    const value = Reflect.get(node, key) as Oxc.Node | (Oxc.Node | null)[] | null | undefined;
    if (!Array.isArray(value)) {
      if (value) children.push(value);
    } else for (const child of value) if (child) children.push(child);
  }
  return children;
}

/** The nodes that enclose a node, the outermost first. */
export type Path = readonly Oxc.Node[];

/** Visits each node from the top down. The path is only valid during the call. To skip a node's inside, answer false. */
export function walk(root: Oxc.Node, visit: (node: Oxc.Node, path: Path) => boolean): void {
  const path: Oxc.Node[] = [];
  const enter = (node: Oxc.Node): void => {
    if (!visit(node, path)) return;
    path.push(node);
    childrenOf(node).forEach(enter);
    path.pop();
  };
  enter(root);
}

/** An expression without the assertions around it, such as `as T` and `!`. */
export function withoutTypes(node: Oxc.Node): Oxc.Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return withoutTypes(node.expression);
    default:
      return node;
  }
}
