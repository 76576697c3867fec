import { spawn } from "node:child_process";
import { once } from "node:events";
import { LOADER, project } from "./project.js";

const SERVICE = `import { inject, Injectable } from "@tenon/core";
@Injectable() export class Clock {}
@Injectable()
export class Timer {
  other = inject(
    Clock,
  );
  constructor(readonly clock: Clock) {}
}
export function fail(): never {
  throw new Error("No");
}`;

describe.each(["module", "commonjs"])("the loader, in a package of type %s", (type) => {
  const manifest = { "package.json": { type, imports: { "#own/*": "./src/*.js" } } };

  it("finds files as TypeScript does, by the settings of the tsconfig that covers them", async () => {
    const { output } = project({
      ...manifest,
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "base.json": `{ "compilerOptions": { /* aliases */ "paths": { "@app/*": ["./src/*"] }, "experimentalDecorators": true } }`,
      "tsconfig.app.json": { extends: "./base.json", include: ["src"] },
      "src/a/index.ts": `export const a: number = 1;`,
      "src/b.ts": Buffer.from(`\ufeffexport const b = "é";`, "utf16le"),
      "src/c.cts": `export const c: number = 3;`,
      "src/d.json": { d: 4 },
      "src/f.ts": `export const f = 6;`,
      "src/main.ts": `import { a } from "@app/a"; import { b } from "./b.js"; import { c } from "./c.cjs";
        import data from "./d.json"; import { f } from "#own/f";
        class Legacy { constructor(@(() => {}) parameter: 1) {} }
        import("./f").then((later) => console.log(JSON.stringify([a, b, c, data.d, f, later.f])));`,
    });
    expect(await output(...LOADER, "src/main.ts")).toEqual([1, "é", 3, 4, 6, 6]);
  });

  it("gives import() a file's default export, and those of export *", async () => {
    const { output } = project({
      ...manifest,
      "a.ts": `export const a = {};`,
      "barrel.ts": `export * from "./a"; export default 2;`,
      "bad.ts": `throw new Error("No");`,
      "main.ts": `import { a } from "./a";
        Promise.all([import("./barrel"), import("./bad").catch(({ message }) => message)]).then(([later, failure]) =>
          console.log(JSON.stringify([later.a === a, later.default, failure])));`,
    });
    expect(await output(...LOADER, "main.ts")).toEqual([true, 2, "No"]);
  });

  it("notices that an imported interface has become a class", async () => {
    const { output, write } = project({
      ...manifest,
      "clock.ts": `export interface Clock {}`,
      "main.ts": `import { Container, Injectable } from "@tenon/core"; import { Clock } from "./clock";
        @Injectable() class Timer { constructor(readonly clock: Clock = "none") {} }
        console.log(JSON.stringify(new Container().resolve(Timer).clock));`,
    });
    expect(await output(...LOADER, "main.ts")).toBe("none");
    write("clock.ts", `import { Injectable } from "@tenon/core"; @Injectable() export class Clock {}`);
    expect(await output(...LOADER, "main.ts")).toEqual({});
  });

  it("gives the lines of the source in a stack trace, also from its cache", async () => {
    const { node, path } = project({
      ...manifest,
      "service.ts": SERVICE,
      "main.ts": `import { fail } from "./service";\n\nfail();`,
    });
    const first = await node(...LOADER, "main.ts");
    expect(first.stderr).toContain(`at fail (${path("service.ts")}:11:9)`);
    expect(first.stderr).toContain(`${path("main.ts")}:3:1`);
    expect(await node(...LOADER, "main.ts")).toEqual(first);
  });

  it.each([
    ["with decorators", `${SERVICE}\nlet a = = 1;`, ":13:9"],
    ["without", "\nlet a = = 1;", ":2:9"],
  ])("names the place of bad syntax in a file %s", async (_, source, place) => {
    const { node, path } = project({ ...manifest, "bad.ts": source, "main.ts": `import "./bad";` });
    const { failed, stderr } = await node(...LOADER, "main.ts");
    expect(failed).toBe(true);
    expect(stderr).toContain(`${path("bad.ts")}${place}: Unexpected`);
  });

  it("starts again under --watch when an imported file changes, or is mended", async () => {
    const { folder, write } = project({
      ...manifest,
      "word.ts": `export const word = ;`,
      "main.ts": `import { word } from "./word"; console.log(word);`,
    });
    const child = spawn(process.execPath, ["--watch", ...LOADER, "main.ts"], { cwd: folder });
    let printed = "";
    child.stdout.on("data", (chunk) => (printed += chunk));
    const until = async (text: RegExp) => {
      while (!text.test(printed)) await once(child.stdout, "data", { signal: AbortSignal.timeout(30_000) });
    };
    try {
      await until(/Failed running/);
      for (const word of ["first", "second"]) {
        write("word.ts", `export const word: string = "${word}";`);
        await until(new RegExp(`${word}\\n[^]*Completed`));
      }
      expect(printed).toMatch(/first[^]*second/);
    } finally {
      child.kill();
    }
  });
});

it("lets a CommonJS main file find itself in require.main", async () => {
  const { output } = project({ "main.ts": `console.log(require.main === module);` });
  expect(await output(...LOADER, "main.ts")).toBe(true);
});

it("runs a CommonJS main file that another hook wraps in a module, as tracing libraries do", async () => {
  const { output } = project({
    "hooks.mjs": `export async function resolve(specifier, context, next) {
        const found = await next(specifier, context);
        return context.parentURL ? found : { url: found.url + "?wrapped" };
      }
      export function load(url, context, next) {
        if (!url.endsWith("?wrapped")) return next(url, context);
        return { format: "module", source: "import " + JSON.stringify(url.split("?")[0]), shortCircuit: true };
      }`,
    "trace.mjs": `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`,
    "main.ts": `console.log(1 as number);`,
  });
  expect(await output("--no-deprecation", ...LOADER, "--import", "./trace.mjs", "main.ts")).toBe(1);
});
