// Runs each scenario in Chromium, on both major versions of React, with and without StrictMode.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, describe, it } from "node:test";
import { fileURLToPath } from "node:url";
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

async function load({ suffix, mode }) {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
    entryPoints: ["scenarios.jsx"],
    bundle: true,
    write: false,
    jsx: "automatic",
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
