import ts from "typescript";

/**
 * How a file uses the names of one import. Only as `"values"`, it compiles the same whatever they are. With
 * `"members"` it reads one's member, which may be a const enum's. As `"types"` covers passing them on as well.
 */
export type Use = "values" | "members" | "types";

function namesOf({ importClause }: ts.ImportDeclaration): string[] {
  const { name, namedBindings } = importClause ?? {};
  const others = namedBindings && ("elements" in namedBindings ? namedBindings.elements : [namedBindings]);
  return [...(name ? [name] : []), ...(others ?? []).map((each) => each.name)].map(({ text }) => text);
}

function usesIn(source: ts.SourceFile): Map<string, Use> {
  const uses = new Map<string, Use>();
  const visit = (node: ts.Node, isInType: boolean): void => {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isIdentifier(node) && isInType) uses.set(node.text, "types");
    const owner =
      ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) ? node.expression : undefined;
    if (owner && ts.isIdentifier(owner) && !uses.has(owner.text)) uses.set(owner.text, "members");
    isInType ||=
      (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      ts.isExportAssignment(node) ||
      ts.isImportEqualsDeclaration(node);
    ts.forEachChild(node, (child) => visit(child, isInType));
  };
  visit(source, false);
  return uses;
}

const known = new WeakMap<ts.SourceFile, Map<string, Use>>();

/** It goes by names alone, so it may overstate a use, but never understates one. */
export function useOf(specifier: ts.StringLiteralLike, source: ts.SourceFile): Use {
  const { parent } = specifier;
  if (!ts.isImportDeclaration(parent)) return "types";
  if (!known.has(source)) known.set(source, usesIn(source));
  const uses = namesOf(parent).map((name) => known.get(source)!.get(name));
  return uses.includes("types") ? "types" : uses.includes("members") ? "members" : "values";
}
