// Follows a name to what it stands for, through constants, imports, re-exports and members. Nothing is run.
import type { Project } from "./project.js";
import { declaredBy, importedBy, isImport, isType, lookUp, statementOf } from "./scope.js";
import {
  ancestorsOf,
  bare,
  isClass,
  isFunction,
  keyOf,
  nameOf,
  type Node,
  nodesIn,
  parentOf,
  propertyOf,
  SourceFile,
  sourceOf,
} from "./source-file.js";

/** A package, or something that it exports. */
export interface External {
  readonly type: "External";
  readonly specifier: string;
  /** The export's name, and then those of members. */
  readonly names: readonly string[];
}

/** The declaration or expression that makes a value. A file stands for its own exports. */
export type Meaning = Node | External;

export function isSame(one: Meaning | undefined, other: Meaning | undefined): boolean {
  if (one?.type === "External" && other?.type === "External")
    return one.specifier === other.specifier && one.names.join() === other.names.join();
  if (one?.type === "Literal" && other?.type === "Literal") return one.value === other.value;
  return one !== undefined && one === other;
}

export class Meanings {
  /** The questions that are being answered. Names and files may refer to each other in a circle. */
  readonly #open = new Set<Node>();

  constructor(readonly project: Project) {}

  #once<T>(node: Node, answer: () => T): T | undefined {
    if (this.#open.has(node)) return undefined;
    this.#open.add(node);
    try {
      return answer();
    } finally {
      this.#open.delete(node);
    }
  }

  /** What an expression, a type's name or a declaration stands for, if the source tells. */
  of(written: Node | null | undefined): Meaning | undefined {
    return written ? this.#once(written, () => this.#follow(bare(written))) : undefined;
  }

  #follow(node: Node): Meaning | undefined {
    if (isImport(node)) {
      const [module, name] = [this.#moduleOf(statementOf(node).source), importedBy(node)];
      return name === undefined ? module : this.member(module, name);
    }
    switch (node.type) {
      case "Identifier": {
        const declaration = lookUp(node.name, node);
        // A name in a pattern has no expression of its own, so it stands for itself.
        return declaration?.type === "Identifier" ? declaration : this.of(declaration);
      }
      case "VariableDeclarator": {
        const statement = parentOf(node);
        const isConstant = statement?.type === "VariableDeclaration" && statement.kind === "const";
        return (isConstant ? this.of(node.init) : undefined) ?? node;
      }
      case "MemberExpression":
        return node.computed ? undefined : this.member(this.of(node.object), nameOf(node.property)!);
      case "TSQualifiedName":
        return this.member(this.of(node.left), node.right.name);
      case "ThisExpression": {
        const member = ancestorsOf(node).find((each) => "static" in each && "key" in each);
        return member && "static" in member && member.static ? ancestorsOf(member).find(isClass) : undefined;
      }
      default:
        return node;
    }
  }

  #moduleOf(specifier: Node): Meaning {
    const file = this.project.imported(nameOf(specifier)!, sourceOf(specifier));
    return file?.program ?? { type: "External", specifier: nameOf(specifier)!, names: [] };
  }

  member(owner: Meaning | undefined, name: string): Meaning | undefined {
    if (isClass(owner)) {
      const member = owner.body.body.find((each) => "static" in each && each.static && keyOf(each) === name);
      return member && "value" in member
        ? this.of(member.value)
        : this.member(this.of(owner.superClass), name);
    }
    switch (owner?.type) {
      case "External":
        return { ...owner, names: [...owner.names, name] };
      case "Program":
        return this.exported(sourceOf(owner), name);
      case "ObjectExpression":
        return this.of(propertyOf(owner, name)?.value);
      case "TSEnumDeclaration": {
        const member = owner.body.members.find(({ id }) => nameOf(id) === name);
        return this.of(member?.initializer) ?? member;
      }
      default:
        return undefined;
    }
  }

  /** What a file exports under a name. With `asValue`, `export type` does not count. */
  exported(file: SourceFile, name: string, asValue = false): Meaning | undefined {
    const counts = (node: object): boolean =>
      !(asValue && "exportKind" in node && node.exportKind === "type");
    const from = (source: Node, wanted: string): Meaning | undefined =>
      this.#once(source, () => {
        const module = this.#moduleOf(source);
        return module.type === "Program"
          ? this.exported(sourceOf(module), wanted, asValue)
          : this.member(module, wanted);
      });

    const found = file.program.body.filter(counts).flatMap((statement): (Meaning | undefined)[] => {
      if (statement.type === "ExportDefaultDeclaration")
        return name === "default" ? [this.of(statement.declaration)] : [];
      if (statement.type === "ExportAllDeclaration")
        return nameOf(statement.exported) === name ? [this.#moduleOf(statement.source)] : [];
      if (statement.type !== "ExportNamedDeclaration") return [];
      const listed = statement.specifiers.filter((each) => counts(each) && nameOf(each.exported) === name);
      return [
        ...declaredBy(statement).flatMap(([declared, node]) => (declared === name ? [this.of(node)] : [])),
        ...listed.map(({ local }) =>
          statement.source ? from(statement.source, nameOf(local)!) : this.of(local),
        ),
      ];
    });
    if (found.length > 0 || name === "default") return found.find((each) => !isType(each)) ?? found[0];

    for (const statement of file.program.body.filter(counts)) {
      if (statement.type !== "ExportAllDeclaration" || statement.exported) continue;
      const meaning = from(statement.source, name);
      // Whether a package has the name is not known.
      if (meaning && meaning.type !== "External") return meaning;
    }
    return undefined;
  }

  /** The names that a file's own statements export. */
  namesExportedBy({ program }: SourceFile): string[] {
    return program.body.flatMap((statement) => {
      if (statement.type === "ExportDefaultDeclaration") return ["default"];
      if (statement.type !== "ExportNamedDeclaration") return [];
      return [
        ...declaredBy(statement).map(([name]) => name),
        ...statement.specifiers.map(({ exported }) => nameOf(exported)!),
      ];
    });
  }

  /** What an expression may turn out to be: through calls of the user's functions, conditions, promises and `forwardRef`. */
  outcomesOf(written: Node | null | undefined): (Meaning | undefined)[] {
    const meaning = this.of(written);
    if (!meaning || meaning.type === "External") return [meaning];
    const outcomes = (...nodes: (Node | null | undefined)[]): (Meaning | undefined)[] =>
      this.#once(meaning, () => nodes.flatMap((node) => this.outcomesOf(node))) ?? [];

    if (meaning.type === "AwaitExpression") return outcomes(meaning.argument);
    if (meaning.type === "ConditionalExpression") return outcomes(meaning.consequent, meaning.alternate);
    if (meaning.type !== "CallExpression") return [meaning];
    const called = this.calleeOf(meaning);
    if (called === "resolve" && meaning.arguments.length === 1) return outcomes(meaning.arguments[0]);
    const callee = this.of(called === "forwardRef" ? meaning.arguments[0] : meaning.callee);
    return isFunction(callee) ? outcomes(...resultsOf(callee)) : [meaning];
  }

  /** The name of the function that a call names: a package's name for it, if it comes from one. */
  calleeOf(call: Node): string | undefined {
    const callee = call.type === "CallExpression" ? bare(call.callee) : call;
    const meaning = this.of(callee);
    if (meaning?.type === "External") return meaning.names.at(-1);
    return nameOf(callee.type === "MemberExpression" ? callee.property : callee);
  }
}

function resultsOf(callee: Node & { body: Node | null }): (Node | null)[] {
  if (callee.body?.type !== "BlockStatement") return [callee.body];
  const returns = nodesIn(callee).filter((node) => node.type === "ReturnStatement");
  return returns
    .filter((each) => ancestorsOf(each).find(isFunction) === callee)
    .map(({ argument }) => argument);
}
