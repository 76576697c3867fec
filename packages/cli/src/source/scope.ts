// Finds the declaration of a name within one file.
import type { ImportDeclaration, ImportDeclarationSpecifier } from "oxc-parser";
import { remembered } from "./remembered.js";
import { ancestorsOf, isClass, isFunction, nameOf, type Node, parentOf } from "./source-file.js";

/** A name, and the node that declares it: a class, a declarator, a specifier of an import, a parameter... */
type Declared = readonly [name: string, node: Node];

function inPattern(pattern: Node | null): Declared[] {
  switch (pattern?.type) {
    case "Identifier":
      return [[pattern.name, pattern]];
    case "ObjectPattern":
      return pattern.properties.flatMap(inPattern);
    case "ArrayPattern":
      return pattern.elements.flatMap(inPattern);
    case "Property":
      return inPattern(pattern.value);
    case "AssignmentPattern":
      return inPattern(pattern.left);
    case "RestElement":
      return inPattern(pattern.argument);
    case "TSParameterProperty":
      return inPattern(pattern.parameter);
    default:
      return [];
  }
}

export function declaredBy(statement: Node | null): Declared[] {
  switch (statement?.type) {
    case undefined:
      return [];
    case "ImportDeclaration":
      return statement.specifiers.map((specifier) => [specifier.local.name, specifier]);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(statement.declaration);
    case "VariableDeclaration":
      return statement.declarations.flatMap((declarator): Declared[] =>
        declarator.id.type === "Identifier" ? [[declarator.id.name, declarator]] : inPattern(declarator.id),
      );
    default: {
      const name = statement && "id" in statement ? nameOf(statement.id) : undefined;
      return name === undefined ? [] : [[name, statement!]];
    }
  }
}

function readScope(scope: Node): Declared[] {
  if (isFunction(scope)) return scope.params.flatMap(inPattern);
  if (isClass(scope)) return declaredBy(scope);
  if (scope.type === "CatchClause") return inPattern(scope.param);
  if (scope.type === "ForStatement") return declaredBy(scope.init);
  if (scope.type === "ForOfStatement" || scope.type === "ForInStatement") return declaredBy(scope.left);
  return "body" in scope && Array.isArray(scope.body) ? (scope.body as Node[]).flatMap(declaredBy) : [];
}

const scopes = new WeakMap<Node, readonly Declared[]>();

export function declaredIn(scope: Node): readonly Declared[] {
  return remembered(scopes, scope, () => readScope(scope));
}

export function isType(node: unknown): boolean {
  const type = (node as Node | undefined)?.type;
  return type === "TSInterfaceDeclaration" || type === "TSTypeAliasDeclaration";
}

/** What declares a name, as seen from a node. Where a type and a value share the name, it is the value. */
export function lookUp(name: string, from: Node): Node | undefined {
  const path = [from, ...ancestorsOf(from)];
  // A parameter's decorator runs outside its function.
  const decorator = path.findIndex(({ type }) => type === "Decorator");
  const owner =
    decorator < 0 ? undefined : path.slice(decorator).find((node) => isFunction(node) || isClass(node));
  for (const scope of path) {
    if (scope === owner && isFunction(scope)) continue;
    const found = declaredIn(scope)
      .filter(([declared]) => declared === name)
      .map(([, node]) => node);
    if (found.length > 0) return found.find((node) => !isType(node)) ?? found[0];
  }
  return undefined;
}

export function isImport(node: Node | undefined): node is ImportDeclarationSpecifier {
  return node !== undefined && parentOf(node)?.type === "ImportDeclaration" && "local" in node;
}

export function statementOf(specifier: ImportDeclarationSpecifier): ImportDeclaration {
  return parentOf(specifier) as ImportDeclaration;
}

/** The name of the export, or `undefined` for the whole namespace. */
export function importedBy(specifier: ImportDeclarationSpecifier): string | undefined {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
  return specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
}

export function isTypeOnly(specifier: ImportDeclarationSpecifier): boolean {
  return [specifier, statementOf(specifier)].some(
    (node) => "importKind" in node && node.importKind === "type",
  );
}
