import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { Project } from "./support/project.js";

/** Checks files against the built package's declarations. */
function check(files: string[]) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node20,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
    types: [],
    skipLibCheck: true,
    experimentalDecorators: true,
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start, length, messageText }) => ({
    place: file && `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`,
    at: file?.text.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

test("what must compile does, and what is marked @ts-expect-error does not", () => {
  const folder = join(__dirname, "types");
  expect(check(readdirSync(folder).map((name) => join(folder, name)))).toEqual([]);
});

test("a mistake in a provider is reported at its key, in few words", () => {
  using project = new Project({
    "main.ts": `
      import { Container, token } from "@tenon/core";
      const [URL, PORT] = [token<string>("URL"), token<number>("PORT")];
      const container = new Container<{ url: string }>();
      container.register({ provide: URL, useValue: "" }, { provide: PORT, useValue: "80" });
      container.register({ provide: "urll", useValue: "" });
      container.register({ provide: PORT, useFactory: () => 80, deps: [URL] });`,
  });
  expect(check([project.path("main.ts")])).toMatchObject([
    { at: "useValue", message: "Type 'string' is not assignable to type 'number'." },
    { at: "provide", message: `Type '"urll"' is not assignable to type '"url"'.` },
    { at: "deps", message: expect.stringContaining("A provider with useFactory cannot have deps") },
  ]);
});

test.each([
  ["one call", (providers: string[]) => `.register(${providers.join(",\n")})`],
  ["a chain of calls", (providers: string[]) => providers.map((each) => `.register(${each})`).join("\n")],
])("500 typed providers in %s compile, and the last is still checked", (_, register) => {
  const numbers = Array.from({ length: 500 }, (_, index) => index + 1);
  const providers = numbers.map(
    (n) =>
      `{ provide: "s${n}", inject: ["s${n - 1}"], useFactory: (before) => ({ p${n}: before.p${n - 1} }) }`,
  );
  using project = new Project({
    "main.ts": `
      import { Container } from "@tenon/core";
      interface Services { ${[0, ...numbers].map((n) => `s${n}: { p${n}: number };`).join("\n")} }
      new Container<Services>()${register([...providers, `{ provide: "s0", useValue: { p0: "wrong" } }`])};`,
  });
  expect(check([project.path("main.ts")])).toMatchObject([{ at: "p0" }]);
});
