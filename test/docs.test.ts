import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { foldersIn, type Page, readPages, root } from "./manual.js";

const pages = readPages();
// The tutorial's snippets are the files of one project, which test/consumers/tutorial.mjs builds and runs.
const snippets = pages.flatMap(({ path, snippets }) => (path === "docs/start/tutorial.md" ? [] : snippets));

const readme = readFileSync(join(root, "README.md"), "utf8");
const [firstProgram] = snippets;
/** The README's program, after the change that the README says is a mistake. */
const mistake = {
  ...firstProgram,
  page: "README.md-with-its-mistake",
  code: firstProgram.code.replace("@Injectable()", readme.match(/`(@Injectable\(.+?\))`/)[1]),
};

const project = join(root, ".generated/snippets");
const fileOf = ({ page, line, info }) =>
  join(project, `${page.replaceAll("/", "-")}-${line}.${info === "tsx" ? "tsx" : "mts"}`);

/** Lets snippets import the built packages, and whatever a workspace package depends on. */
function linkDependencies() {
  const link = (name, target) => {
    const path = join(project, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) symlinkSync(realpathSync(target), path, "junction");
  };
  for (const folder of [...foldersIn("packages"), ...foldersIn("examples"), "test/recipes"].map((each) =>
    join(root, each),
  )) {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    if (!manifest.private) link(manifest.name, folder);
    for (const name in { ...manifest.dependencies, ...manifest.devDependencies }) {
      link(name, join(folder, "node_modules", name));
    }
  }
}

let program;
beforeAll(() => {
  rmSync(project, { recursive: true, force: true });
  linkDependencies();
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  // Padding makes the line numbers in errors those of the page.
  const sources = [...snippets, mistake];
  for (const snippet of sources) writeFileSync(fileOf(snippet), "\n".repeat(snippet.line) + snippet.code);
  program = ts.createProgram(sources.map(fileOf), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node20,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
    types: ["node", "jest"],
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    inlineSourceMap: true,
  });
}, 300_000);

function compile(snippet) {
  const source = program.getSourceFile(fileOf(snippet));
  const diagnostics = [
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  program.emit(source);
  return diagnostics.map(({ file, start, messageText }) => {
    const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : snippet.line;
    return `${snippet.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

function run(snippet) {
  const script = fileOf(snippet).replace(/ts$/, "js");
  return promisify(execFile)(process.execPath, ["--enable-source-maps", script], {
    cwd: project,
    timeout: 45_000,
    killSignal: "SIGKILL",
  });
}

/** What a snippet says that it prints, in comments such as `console.log(total); // 105`. */
function promisedLines({ code }) {
  return [...code.matchAll(/^\s*console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
}

describe("a snippet", () => {
  it.concurrent.each(snippets.map((snippet) => [`${snippet.page}:${snippet.line}`, snippet]))(
    "at %s compiles and, unless marked no-run or tsx, runs and prints what it says",
    async (_, snippet) => {
      expect(["ts", "ts no-run", "tsx"]).toContain(snippet.info);
      expect(compile(snippet)).toEqual([]);
      if (snippet.info !== "ts") return;
      const { stdout } = await run(snippet);
      expect(stdout.split("\n")).toEqual(expect.arrayContaining(promisedLines(snippet)));
    },
  );
});

describe("the README", () => {
  it("shows the error that its mistake really gives", async () => {
    const [, shown] = readme.match(/^```text\n(.*?)^```/ms);
    expect(compile(mistake)).toEqual([]);
    await expect(run(mistake)).rejects.toMatchObject({ stderr: expect.stringContaining(shown) });
  });

  it("links to every page of the manual and to every example", () => {
    const { links } = pages.find(({ path }) => path === "README.md");
    const wanted = pages.map(({ path }) => path).filter((path) => /^(docs|examples)\//.test(path));
    expect(wanted.filter((path) => !links.includes(path))).toEqual([]);
  });
});

function leadsSomewhere(from: Page, link: string) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(root, dirname(from.path), path) : join(root, from.path);
  const page = pages.find((each) => join(root, each.path) === target);
  return page && anchor ? page.anchors.includes(anchor) : existsSync(target);
}

describe("the relative links", () => {
  it.each(pages.map((page) => [page.path, page]))("of %s lead to a file or heading", (_, page) => {
    const relative = page.links.filter((link) => !URL.canParse(link));
    expect(relative.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  });
});
