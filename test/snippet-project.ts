// Compiles and runs the manual's snippets on the built packages.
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
import { foldersIn, root, type Snippet } from "./manual.js";

const OPTIONS = {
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
};

/** Lets snippets import the built packages, and whatever a workspace package depends on. */
function linkDependencies(project: string) {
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

/** What a snippet says that it prints, in comments such as `console.log(total); // 105`. */
function promisedLines({ code }) {
  return [...code.matchAll(/^\s*console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
}

export class SnippetProject {
  readonly #folder: string;
  readonly #program: ts.Program;

  constructor(name: string, snippets: Snippet[]) {
    this.#folder = join(root, ".generated", name);
    rmSync(this.#folder, { recursive: true, force: true });
    linkDependencies(this.#folder);
    writeFileSync(join(this.#folder, "package.json"), '{ "type": "module" }');
    // Padding makes the line numbers in errors those of the page.
    for (const snippet of snippets)
      writeFileSync(this.#fileOf(snippet), "\n".repeat(snippet.line) + snippet.code);
    this.#program = ts.createProgram(
      snippets.map((snippet) => this.#fileOf(snippet)),
      OPTIONS,
    );
  }

  /** Writes its JavaScript, and gives the compiler's errors. */
  compile(snippet: Snippet) {
    const source = this.#program.getSourceFile(this.#fileOf(snippet));
    const diagnostics = [
      ...this.#program.getOptionsDiagnostics(),
      ...this.#program.getSyntacticDiagnostics(source),
      ...this.#program.getSemanticDiagnostics(source),
    ];
    this.#program.emit(source);
    return diagnostics.map(({ file, start, messageText }) => {
      const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : snippet.line;
      return `${snippet.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  }

  run(snippet: Snippet) {
    const script = this.#fileOf(snippet).replace(/ts$/, "js");
    return promisify(execFile)(process.execPath, ["--enable-source-maps", script], {
      cwd: this.#folder,
      timeout: 45_000,
      killSignal: "SIGKILL",
    });
  }

  /** It compiles and, unless marked no-run or tsx, runs and prints what it says. This gives its error output. */
  async expectToWork(snippet: Snippet) {
    expect(["ts", "ts no-run", "tsx"]).toContain(snippet.info);
    expect(this.compile(snippet)).toEqual([]);
    if (snippet.info !== "ts") return "";
    const { stdout, stderr } = await this.run(snippet);
    expect(stdout.split("\n")).toEqual(expect.arrayContaining(promisedLines(snippet)));
    return stderr;
  }

  #fileOf({ page, line, info }: Snippet) {
    return join(this.#folder, `${page.replaceAll("/", "-")}-${line}.${info === "tsx" ? "tsx" : "mts"}`);
  }
}
