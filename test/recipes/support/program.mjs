import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import ts from "typescript";
import { freePort, isListening } from "../../support/ports.mjs";
import { until } from "./waiting.mjs";

/**
 * Compiles the first program on a recipe's page, and gives its file. The manual's own test checks its types.
 * `change` edits the program, for what the page says of code that a reader adds.
 */
export function compile(recipe, change = (code) => code) {
  const page = readFileSync(new URL(`../../../docs/recipes/${recipe}.md`, import.meta.url), "utf8");
  const { content } = new MarkdownIt().parse(page, {}).find(({ info }) => info === "ts no-run");
  const { outputText } = ts.transpileModule(change(content), {
    compilerOptions: {
      target: "es2022",
      module: "es2022",
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  });
  const folder = join(import.meta.dirname, "../.generated");
  const file = join(folder, `${recipe}.mjs`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, outputText);
  return file;
}

/** Runs a recipe's program, with no environment but `env`, until the test ends. */
export function run(test, recipe, env, change) {
  const child = spawn(process.execPath, [compile(recipe, change)], { env });
  test.after(() => child.kill("SIGKILL"));
  const program = {
    stdout: "",
    stderr: "",
    /** Gives the exit code, or the signal that ended the process. */
    ended: once(child, "close").then(([code, signal]) => code ?? signal),
    isRunning: () => child.exitCode === null && child.signalCode === null,
    stop() {
      child.kill("SIGTERM");
      return program.ended;
    },
  };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (program[name] += text));
  return program;
}

/** Runs a program that listens on `PORT`, and waits until it does. */
export async function serve(test, recipe, env, change) {
  const port = await freePort();
  const program = run(test, recipe, { ...env, PORT: port }, change);
  await until(() => {
    if (!program.isRunning()) throw new Error(`It did not start:\n${program.stderr}`);
    return isListening(port);
  });
  const request = (path, options) => fetch(`http://127.0.0.1:${port}${path}`, options);
  const post = (path, body) =>
    request(path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
  return Object.assign(program, { port, request, post });
}
