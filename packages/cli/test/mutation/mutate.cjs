// Makes the mistakes that people make, in the text of any application. It reads with TypeScript's parser, which the
// command's edits do not use.
const ts = require("typescript");

const LISTS = ["imports", "controllers", "providers", "exports"];
const WRONG_LISTS = {
  imports: ["providers"],
  providers: ["imports", "controllers"],
  controllers: ["imports", "providers"],
};

function nodesOf(text) {
  const nodes = [];
  const visit = (node) => (nodes.push(node), void ts.forEachChild(node, visit));
  visit(ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true));
  return nodes;
}

const splice = (text, start, end, put = "") => text.slice(0, start) + put + text.slice(end);
const isList = (node) =>
  ts.isPropertyAssignment(node) &&
  LISTS.includes(node.name.getText()) &&
  ts.isArrayLiteralExpression(node.initializer);
const usesOf = (nodes, name) =>
  nodes.filter(
    (node) => ts.isIdentifier(node) && node.text === name && !ts.findAncestor(node, ts.isImportDeclaration),
  );

/** Takes a node out with the comma after it, and its line if that is left empty. */
function cut(text, node) {
  const [start, end] = [node.getStart(), node.end + /^,? ?/.exec(text.slice(node.end))[0].length];
  const [indent] = /[ \t]*$/.exec(text.slice(0, start));
  const [lineBreak] = /^\r?\n/.exec(text.slice(end)) ?? [];
  const startsLine = /^\ufeff?$|\n$/.test(text.slice(0, start - indent.length));
  return startsLine && lineBreak
    ? splice(text, start - indent.length, end + lineBreak.length)
    : splice(text, start, end);
}

/** As an editor does on saving. */
function withoutUnusedImports(text) {
  const nodes = nodesOf(text);
  const unused = nodes.find(
    (node) =>
      (ts.isImportSpecifier(node) || ts.isImportClause(node)) &&
      node.name &&
      usesOf(nodes, node.name.text).length === 0,
  );
  if (!unused) return text;
  const isAlone = ts.isImportClause(unused) || unused.parent.elements.length === 1;
  return withoutUnusedImports(cut(text, isAlone ? ts.findAncestor(unused, ts.isImportDeclaration) : unused));
}

function misplace(text, entry, to) {
  const module = entry.parent.parent.parent;
  const list = module.properties.find((each) => isList(each) && each.name.getText() === to);
  const [at, put] = list
    ? [list.initializer.getStart() + 1, `${entry.getText()}, `]
    : [module.getStart() + 1, ` ${to}: [${entry.getText()}],`];
  if (at > entry.end) return cut(splice(text, at, at, put), entry);
  return splice(cut(text, entry), at, at, put);
}

/** Every mistake that a file allows. One is `lossy` if it deletes what is written nowhere else, such as a factory. */
function mistakesIn(text, { pick }) {
  const nodes = nodesOf(text);
  const ofEntries = nodes.filter(isList).flatMap(({ name, initializer }) =>
    initializer.elements.flatMap((entry) => {
      const list = name.getText();
      const isName = ts.isIdentifier(entry);
      const lossy = !isName && !entry.getText().startsWith("forwardRef");
      const to = pick(WRONG_LISTS[list] ?? []);
      return [
        {
          kind: lossy ? "remove a definition" : `remove from ${list}`,
          what: entry.getText(),
          lossy,
          make: () => cut(text, entry),
        },
        ...(to && isName
          ? [
              {
                kind: `misplace from ${list}`,
                what: `${entry.text} in ${to}`,
                make: () => misplace(text, entry, to),
              },
            ]
          : []),
      ];
    }),
  );
  const undecorated = nodes
    .filter((node) => ts.isDecorator(node) && node.getText() === "@Injectable()")
    .filter(({ parent }) =>
      parent.members.some((each) => each.parameters?.length && ts.isConstructorDeclaration(each)),
    )
    .map((node) => ({
      kind: "remove @Injectable()",
      what: node.parent.name.text,
      make: () => cut(text, node),
    }));
  const isParameterType = ({ parent }) =>
    ts.isTypeReferenceNode(parent) &&
    ts.isParameter(parent.parent) &&
    ts.isConstructorDeclaration(parent.parent.parent);
  const erased = nodes
    .filter((node) => ts.isImportSpecifier(node) && !ts.isTypeOnlyImportDeclaration(node))
    .filter(
      ({ name }) => usesOf(nodes, name.text).length > 0 && usesOf(nodes, name.text).every(isParameterType),
    )
    .map((node) => {
      const at = (node.parent.elements.length === 1 ? node.parent : node).getStart();
      return { kind: "import as a type", what: node.name.text, make: () => splice(text, at, at, "type ") };
    });
  return [...ofEntries, ...undecorated, ...erased];
}

/** The files with one to three mistakes, and a description of each. Every kind of mistake is as likely as any other. */
module.exports = function mutate(sound, random, mayLose) {
  const files = { ...sound };
  const made = [];
  for (let left = 1 + random.below(3); left > 0; left--) {
    const all = Object.keys(files)
      .filter((path) => path.endsWith(".ts"))
      .flatMap((path) => mistakesIn(files[path], random).map((mistake) => ({ ...mistake, path })))
      .filter(({ lossy }) => !lossy || mayLose);
    const kinds = [...new Set(all.map(({ kind }) => kind))];
    const kind =
      mayLose && made.length === 0 && all.some(({ lossy }) => lossy)
        ? "remove a definition"
        : random.pick(kinds);
    const { path, what, make } = random.pick(all.filter((each) => each.kind === kind));
    files[path] = withoutUnusedImports(make());
    made.push({ kind, what, path });
  }
  return { files, made };
};
