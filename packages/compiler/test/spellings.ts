// Rewrites a source that uses emitted metadata in the two other ways of saying what a class needs.
import ts from "typescript";

type Edit = [start: number, end: number, text: string];

const removal = (node: ts.Node): Edit => [node.getStart(), node.end, ""];

/** The argument of a parameter's `@Inject`, if it has one. */
function tokenOf(parameter: ts.ParameterDeclaration) {
  const call = ts.getDecorators(parameter)?.[0]?.expression as ts.CallExpression | undefined;
  return call?.arguments[0]?.getText();
}

function rewrite(source: string, editConstructor: (node: ts.ConstructorDeclaration) => Edit[]) {
  const edits: Edit[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isConstructorDeclaration(node) && ts.getDecorators(node.parent))
      edits.push(...editConstructor(node));
    // The standard has no parameter decorators. A route's add nothing to the graph.
    else if (ts.isDecorator(node) && ts.isParameter(node.parent)) edits.push(removal(node));
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest, true));
  const edited = edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), source);
  return `import { inject as injected } from "@tenon/core";\n${edited}`;
}

/** Constructors stay. `@Inject(CONFIG) config: Config` becomes `config = inject(CONFIG)`. */
export function withStandardDecorators(source: string) {
  return rewrite(source, ({ parameters }) =>
    parameters
      .filter(tokenOf)
      .flatMap((parameter): Edit[] => [
        removal(ts.getDecorators(parameter)![0]),
        [parameter.name.end, parameter.end, ` = injected(${tokenOf(parameter)})`],
      ]),
  );
}

/** Every parameter becomes a field or a constant, set by `inject()`. */
export function withInjectOnly(source: string) {
  return rewrite(source, (node) => {
    const declare = (parameter: ts.ParameterDeclaration) =>
      `${parameter.name.getText()} = injected(${tokenOf(parameter) ?? parameter.type!.getText()});`;
    const isField = (parameter: ts.ParameterDeclaration) =>
      ts.isParameterPropertyDeclaration(parameter, node);
    const fields = node.parameters.filter(isField).map(declare);
    const constants = node.parameters
      .filter((each) => !isField(each))
      .map((each) => `const ${declare(each)}`);
    return [
      [
        node.getStart(),
        node.body!.getStart() + 1,
        `${fields.join("")} constructor() { ${constants.join("")}`,
      ],
    ];
  });
}
