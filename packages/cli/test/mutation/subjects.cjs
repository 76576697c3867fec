// The sound applications that mistakes are made in.
const { readdirSync, readFileSync } = require("node:fs");
const { join, relative, sep } = require("node:path");
const describe = require("../random-nest/describe.cjs");
const write = require("./write.cjs");

const PACKAGE = join(__dirname, "../..");
const ROOT = join(PACKAGE, "../..");

/** Each example that has modules: its sources, and an entry for those that make their root inside a function. */
const EXAMPLES = [
  { name: "orders-api", folder: "src", entry: 'export { AppModule } from "./app.module.js";' },
  {
    name: "walkthrough",
    folder: "src",
    skip: /\/page\/|vite/,
    entry: `import { ServerModule } from "./server/server.module.js";
      export default ServerModule.forRoot({ port: 0, folder: "log", pocketSphinx: "./absent" } as never);`,
  },
  {
    name: "file-store",
    folder: "src",
    skip: /main\.ts$/,
    entry: `import { Module } from "@tenon/modules";
      import { Commands } from "./commands.js";
      import { FileStoreModule } from "./store/index.js";
      import { Workspace } from "./workspace.js";
      @Module({ imports: [FileStoreModule.register({ store: Workspace, directory: "data" })], providers: [Commands] })
      export class AppModule {}`,
  },
];

function example({ name, folder, skip, entry }) {
  const home = join(ROOT, "examples", name);
  const paths = readdirSync(join(home, folder), { recursive: true })
    .map((path) => relative(home, join(home, folder, path)).replaceAll(sep, "/"))
    .filter((path) => path.endsWith(".ts") && !skip?.test(path));
  const compilerOptions = { rootDir: "src", outDir: "dist", typeRoots: [join(ROOT, "node_modules/@types")] };
  return {
    name,
    nest: false,
    entry: "src/entry.ts",
    packages: join(home, "node_modules"),
    singletons: [],
    files: {
      ...Object.fromEntries(paths.map((path) => [path, readFileSync(join(home, path), "utf8")])),
      "src/entry.ts": entry,
      "package.json": readFileSync(join(home, "package.json"), "utf8"),
      "tsconfig.json": JSON.stringify({
        extends: join(ROOT, "tsconfig.base.json"),
        compilerOptions,
        include: ["src"],
      }),
    },
  };
}

/** Every seventh seed is an example. The others are random applications, for Tenon and for NestJS in turn. */
module.exports = function subject(seed, random) {
  if (seed % 7 === 0) return example(EXAMPLES[(seed / 7 - 1) % EXAMPLES.length]);
  const nest = seed % 2 === 0;
  // Every fourth description has no mistake in it.
  const written = write(describe(seed * 4).modules, nest, random);
  return { ...written, name: nest ? "NestJS" : "Tenon", nest, packages: join(PACKAGE, "node_modules") };
};
