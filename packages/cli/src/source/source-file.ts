import type * as Oxc from "oxc-parser";

export type Node = Oxc.Node;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

/** The parser is loaded at its first use, which a check without findings never reaches. */
function parser(): typeof Oxc {
  return module.require("oxc-parser") as typeof Oxc;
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
  readonly nodes: Node[] = [];
  readonly #lineStarts: readonly number[];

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
    this.#adopt(this.program, parser().visitorKeys);
  }

  #adopt(node: Node, keys: Record<string, string[]>): void {
    this.nodes.push(node);
    files.set(node, this);
    for (const key of keys[node.type] ?? []) {
      for (const child of [Reflect.get(node, key) as Node | (Node | null)[] | null].flat()) {
        if (!child) continue;
        parents.set(child, node);
        this.#adopt(child, keys);
      }
    }
  }

  /** It starts at 1. */
  lineOf(offset: number): number {
    return Math.max(1, this.#lineStarts.findLastIndex((start) => start <= offset) + 1);
  }

  startOfLine(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length;
  }

  /** Without its line break. */
  textOfLine(line: number): string {
    return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(LINE_BREAK, "");
  }

  all<Type extends Node["type"]>(type: Type): NodeOf<Type>[] {
    return this.nodes.filter((node): node is NodeOf<Type> => node.type === type);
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

/** A node and all that is inside it. */
export function nodesIn(root: Node): Node[] {
  const { nodes } = sourceOf(root);
  const first = nodes.indexOf(root);
  const after = nodes.findIndex((node, index) => index > first && !ancestorsOf(node).includes(root));
  return nodes.slice(first, after < 0 ? undefined : after);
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
