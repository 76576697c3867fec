// Lists the public names of a module, so that two versions of it can be compared.
import ts from "typescript";

function isPublic(member) {
  const isPrivate = (declaration) =>
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private ||
    (declaration.name && ts.isPrivateIdentifier(declaration.name));
  return !member.declarations?.some(isPrivate);
}

/** The properties of a type, of every alternative if it is a union, or the strings that it may be. */
function membersOf(checker, type) {
  if (type.isUnion()) return type.types.flatMap((each) => membersOf(checker, each));
  if (type.isStringLiteral()) return [JSON.stringify(type.value)];
  if (!(type.flags & ts.TypeFlags.StructuredType)) return [];
  return checker
    .getPropertiesOfType(type)
    .filter(isPublic)
    .map((member) => checker.symbolToString(member));
}

function namesOfExport(checker, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const sides = [
    ["value", ts.SymbolFlags.Value, () => checker.getTypeOfSymbol(symbol)],
    ["type", ts.SymbolFlags.Type, () => checker.getDeclaredTypeOfSymbol(symbol)],
  ];
  return sides
    .filter(([, flags]) => symbol.flags & flags)
    .flatMap(([side, , typeOf]) => {
      const name = `${side} ${exported.name}`;
      return [name, ...membersOf(checker, typeOf()).map((member) => `${name}.${member}`)];
    });
}

/** Compiles the files. The function that it gives lists one's names, such as "type Container.resolve". */
export function readNames(files) {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.Node20,
    target: ts.ScriptTarget.ES2022,
    strict: true,
  });
  const checker = program.getTypeChecker();
  return (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((exported) => namesOfExport(checker, exported));
}
