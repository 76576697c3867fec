import type * as Oxc from "oxc-parser";
import { remembered } from "./remembered.js";

export type Node = Oxc.Node;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

let oxc: typeof Oxc | undefined;

/** The parser is loaded at its first use, which a check without findings never reaches. */
function parser(): typeof Oxc {
  return (oxc ??= module.require("oxc-parser") as typeof Oxc);
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;
const BYTE_ORDER_MARK = "\ufeff";

const parents = new WeakMap<Node, Node>();
const files = new WeakMap<Node, SourceFile>();

/** The text of a file and its syntax tree. Offsets count UTF-16 code units, as a string's indexes do. */
export class SourceFile {
  readonly program: Oxc.Program;
  readonly comments: readonly Oxc.Comment[];
  /** Every node, each before those inside it. A file with bad syntax has none, so nothing is found in it. */
  readonly nodes: readonly Node[];
  readonly #lineStarts: readonly number[];
  readonly #byType = new Map<string, Node[]>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const { program, comments, errors } = parser().parseSync(path, text, { preserveParens: true });
    const isSound = errors.every(({ severity }) => (severity as string) !== "Error");
    this.program = isSound ? program : { ...program, body: [] };
    this.comments = comments;
    this.#lineStarts = [
      text.startsWith(BYTE_ORDER_MARK) ? 1 : 0,
      ...Array.from(text.matchAll(LINE_BREAK), (match) => match.index + match[0].length),
    ];
    this.nodes = nodesIn(this.program);
    for (const node of this.nodes) {
      files.set(node, this);
      for (const child of childrenOf(node)) parents.set(child, node);
    }
  }

  /** It starts at 1. */
  lineOf(offset: number): number {
    let [low, high] = [1, this.#lineStarts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOfLine(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOfLine(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length;
  }

  /** Without its line break. */
  textOfLine(line: number): string {
    return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(LINE_BREAK, "");
  }

  all<Type extends Node["type"]>(type: Type): NodeOf<Type>[] {
    return remembered(this.#byType, type, () =>
      this.nodes.filter((node) => node.type === type),
    ) as NodeOf<Type>[];
  }

  get classes(): Oxc.Class[] {
    return remembered(this.#byType, "Class", () => this.nodes.filter(isClass)) as Oxc.Class[];
  }
}

export function sourceOf(node: Node): SourceFile {
  return files.get(node)!;
}

export function textOf(node: Node): string {
  return sourceOf(node).text.slice(node.start, node.end);
}

export function parentOf(node: Node): Node | undefined {
  return parents.get(node);
}

/** The nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = parents.get(node); parent; parent = parents.get(parent)) ancestors.push(parent);
  return ancestors;
}

function childrenOf(node: Node): Node[] {
  const children = (parser().visitorKeys[node.type] ?? []).flatMap(
    (key) => Reflect.get(node, key) as Node | (Node | null)[] | null,
  );
  return children.filter((child) => !!child);
}

/** A node and all that is inside it, in the order in which they are written. */
export function nodesIn(root: Node): Node[] {
  const [nodes, waiting]: [Node[], Node[]] = [[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) waiting.push(child);
  }
  return nodes;
}

export function isClass(node: unknown): node is Oxc.Class {
  const type = (node as Node | undefined)?.type;
  return type === "ClassDeclaration" || type === "ClassExpression";
}

export function isFunction(node: unknown): node is Oxc.Function | Oxc.ArrowFunctionExpression {
  const type = (node as Node | undefined)?.type;
  return (
    type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression"
  );
}

/** An expression without the parentheses and assertions around it. */
export function bare(node: Node): Node {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return bare(node.expression);
    default:
      return node;
  }
}

/** The text of a name, which may be written as a string. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "PrivateIdentifier") return `#${node.name}`;
  return node?.type === "Literal" ? String(node.value) : undefined;
}

/** A class's own name, or else that of the variable that holds it. */
export function classNameOf(type: Oxc.Class): string | undefined {
  const parent = parentOf(type);
  return nameOf(type.id ?? (parent?.type === "VariableDeclarator" ? parent.id : undefined));
}

/** The name of a property or a member, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  return "key" in node && !("computed" in node && node.computed) ? nameOf(node.key) : undefined;
}

/** The last property of a name, which is the one that counts. */
export function propertyOf(object: Oxc.ObjectExpression, key: string): NodeOf<"Property"> | undefined {
  return object.properties.findLast((each) => keyOf(each) === key) as NodeOf<"Property"> | undefined;
}

export function decoratorsOn(node: Node | null | undefined): readonly Oxc.Decorator[] {
  return (node && "decorators" in node && node.decorators) || [];
}

/** Where a node starts with its decorators, which may stand before it and before `export`. */
export function startOf(node: Node): number {
  const [first] = decoratorsOn("declaration" in node ? node.declaration : node);
  return Math.min(node.start, first?.start ?? Infinity);
}
