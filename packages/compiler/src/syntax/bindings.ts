import type { ImportDeclaration, Node } from "oxc-parser";
import type { Path } from "./parse.js";

export interface ImportBinding {
  readonly kind: "import";
  readonly declaration: ImportDeclaration;
  /** The name of the export, or `undefined` for the whole namespace. */
  readonly imported: string | undefined;
}

/** What a name stands for. A `"constant"` is never assigned again, and a `"type"` has no value at run time. */
export type Binding = ImportBinding | { readonly kind: "constant" | "variable" | "function" | "type" };

export interface Found {
  readonly binding: Binding;
  /** The index, in the path, of the node that declares it. */
  readonly depth: number;
}

type Scope = Map<string, Binding>;

const CONSTANT: Binding = { kind: "constant" };
const VARIABLE: Binding = { kind: "variable" };
const FUNCTION: Binding = { kind: "function" };
const TYPE: Binding = { kind: "type" };

/** Under this key a node keeps its scope, once that has been read. */
const SCOPE = Symbol("scope");

function declare(scope: Scope, pattern: Node | null | undefined, binding: Binding): void {
  switch (pattern?.type) {
    case "Identifier":
      // A type may share its name with a value, which is then the one that matters.
      if (binding !== TYPE || !scope.has(pattern.name)) scope.set(pattern.name, binding);
      return;
    case "ObjectPattern":
      return pattern.properties.forEach((property) => declare(scope, property, binding));
    case "ArrayPattern":
      return pattern.elements.forEach((element) => declare(scope, element, binding));
    case "Property":
      return declare(scope, pattern.value, binding);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return declare(scope, pattern.left, binding);
    case "RestElement":
      return declare(scope, pattern.argument, binding);
    case "TSParameterProperty":
      return declare(scope, pattern.parameter, binding);
  }
}

function declareImports(scope: Scope, declaration: ImportDeclaration): void {
  for (const specifier of declaration.specifiers) {
    let imported = specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
    let isType = declaration.importKind === "type";
    if (specifier.type === "ImportSpecifier") {
      imported = "name" in specifier.imported ? specifier.imported.name : specifier.imported.value;
      isType ||= specifier.importKind === "type";
    }
    declare(scope, specifier.local, isType ? TYPE : { kind: "import", declaration, imported });
  }
}

function declareStatement(scope: Scope, statement: Node | null): void {
  switch (statement?.type) {
    case "ImportDeclaration":
      return declareImports(scope, statement);
    case "TSImportEqualsDeclaration":
      return declare(scope, statement.id, statement.importKind === "type" ? TYPE : CONSTANT);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declareStatement(scope, statement.declaration);
    case "VariableDeclaration": {
      const binding = statement.kind === "let" || statement.kind === "var" ? VARIABLE : CONSTANT;
      return statement.declarations.forEach(({ id }) => declare(scope, id, binding));
    }
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return declare(scope, statement.id, CONSTANT);
    case "FunctionDeclaration":
      return declare(scope, statement.id, FUNCTION);
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return declare(scope, statement.id, TYPE);
  }
}

function readScope(node: Node): Scope {
  const scope: Scope = new Map();
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      node.body.forEach((statement) => declareStatement(scope, statement));
      break;
    case "SwitchStatement":
      node.cases.flatMap((each) => each.consequent).forEach((each) => declareStatement(scope, each));
      break;
    case "ForStatement":
      declareStatement(scope, node.init);
      break;
    case "ForInStatement":
    case "ForOfStatement":
      declareStatement(scope, node.left);
      break;
    case "CatchClause":
      declare(scope, node.param, CONSTANT);
      break;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassDeclaration":
    case "ClassExpression":
      declare(scope, node.id, "params" in node ? FUNCTION : CONSTANT);
      node.typeParameters?.params.forEach(({ name }) => declare(scope, name, TYPE));
      if ("params" in node) node.params.forEach((parameter) => declare(scope, parameter, CONSTANT));
  }
  return scope;
}

/** The nearest declaration of a name, seen from the end of a path. A global has none. */
export function lookUp(name: string, path: Path): Found | undefined {
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const node: Node & { [SCOPE]?: Scope } = path[depth]!;
    const binding = (node[SCOPE] ??= readScope(node)).get(name);
    if (binding) return { binding, depth };
  }
  return undefined;
}

/** A name that the top of a file declares: `name`, or `namespace.name`. */
export interface Reference {
  readonly code: string;
  /** Its name where it comes from, whatever this file calls it. */
  readonly name: string;
  /** The module that it is imported from, if it is. */
  readonly from: string | undefined;
}

/** What an expression refers to, if it is an import, a constant at the top of the file, or a member of either. */
export function referenceOf(node: Node, path: Path): Reference | undefined {
  const member = node.type === "MemberExpression" && !node.computed ? node : undefined;
  const root = member ? member.object : node;
  if (root.type !== "Identifier" || member?.property.type === "PrivateIdentifier") return undefined;
  const found = lookUp(root.name, path);
  if (found?.depth !== 0 || (found.binding.kind !== "import" && found.binding !== CONSTANT)) return undefined;
  const imported = found.binding.kind === "import" ? found.binding : undefined;
  return {
    code: member ? `${root.name}.${member.property.name}` : root.name,
    name: member?.property.name ?? imported?.imported ?? root.name,
    from: imported?.declaration.source.value,
  };
}
