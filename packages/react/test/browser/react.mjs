// Runs each scenario in Chromium, on both major versions of React, with and without StrictMode.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { transformSync } from "@babel/core";
import reactCompiler from "babel-plugin-react-compiler";
import { build } from "esbuild";
import { chromium } from "playwright-core";

const BUILDS = [
  { title: "React 18, StrictMode", suffix: "-18", mode: "development" },
  { title: "React 18, production", suffix: "-18", mode: "production" },
  { title: "React 19, StrictMode", suffix: "", mode: "development" },
  { title: "React 19, production", suffix: "", mode: "production" },
];

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
if (!executablePath) throw new Error("No Chromium was found. Put it on PATH, or set CHROMIUM_PATH.");
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

/** Runs the React Compiler on the components that say "use memo". Its runtime for React 18 uses 19's own where it can. */
const compiler = {
  name: "react-compiler",
  setup: (bundler) =>
    bundler.onLoad({ filter: /state-scenarios/ }, ({ path }) => {
      const { code } = transformSync(readFileSync(path, "utf8"), {
        filename: path,
        configFile: false,
        parserOpts: { plugins: ["jsx"] },
        plugins: [
          [reactCompiler, { target: "18", compilationMode: "annotation", panicThreshold: "all_errors" }],
        ],
      });
      if (!code.includes("react-compiler-runtime")) throw new Error("Nothing was compiled.");
      return { contents: code, loader: "jsx" };
    }),
};

async function load({ suffix, mode }) {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
    entryPoints: ["scenarios.jsx"],
    bundle: true,
    write: false,
    jsx: "automatic",
    plugins: [compiler],
    globalName: "suite",
    alias: { react: `react${suffix}`, "react-dom": `react-dom${suffix}` },
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return { page, names: await page.evaluate("suite.names()") };
}

const pages = await Promise.all(BUILDS.map(load));
after(() => browser.close());

for (const [index, { page, names }] of pages.entries()) {
  describe(BUILDS[index].title, () => {
    for (const name of names) it(name, () => page.evaluate(`suite.run(${JSON.stringify(name)})`));
  });
}
