// The process in which the user's code runs. It sends one reply and ends.
import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Inspection } from "../inspection.js";
import { chooseExport, type Exports, isContainer } from "./choose-export.js";
import { explainFailure } from "./failure.js";
import { inspectApplication } from "./inspect-application.js";
import type { LoadReply, LoadRequest } from "./inspect-entry.js";
import { dependsOn } from "./manifests.js";
import { preload } from "./preload.js";
import { formatOf, isTypeScript } from "./source-kind.js";
import { collectUnseen } from "./unseen.js";

const COMPILER = "@tenon/compiler";

async function load({ entry, tsconfig, import: preloads = [] }: LoadRequest): Promise<Exports> {
  const file = realpathSync(entry);
  const useTypeScript = async (isImported: boolean): Promise<void> => {
    const { registerTypeScript } = await import("./typescript/register.js");
    const usesCompiler = preloads.includes(`${COMPILER}/register`) || dependsOn(COMPILER, file);
    registerTypeScript({ entry: file, tsconfig, usesCompiler }, isImported);
  };
  if (preloads.some(isTypeScript)) await useTypeScript(true);
  for (const specifier of preloads) await preload(specifier);
  // What was preloaded may be a loader for TypeScript too, and the last one to be registered wins.
  if (isTypeScript(file)) await useTypeScript(formatOf(file) === "module");
  // Of a CommonJS file, import() sees only the names that can be found without running it.
  if (isTypeScript(file) && formatOf(file) === "commonjs") return asExports(module.require(file));
  const namespace = (await import(pathToFileURL(file).href)) as Exports;
  const commonJs = require.cache[file];
  return commonJs ? asExports(commonJs.exports) : namespace;
}

/** `module.exports` may hold the exports, or be the only one. */
function asExports(exported: unknown): Exports {
  const named = Object(exported) as Exports;
  return typeof exported === "function" ||
    isContainer(exported) ||
    named instanceof Promise ||
    "module" in named
    ? { default: exported, ...named }
    : named;
}

async function inspectExport(request: LoadRequest): Promise<Inspection> {
  const exports = await load(request);
  return inspectApplication(await chooseExport(exports, request.entry, request.export), exports, request);
}

// The entry is to see an ordinary process: no arguments, and no parent that it could send messages to.
const request = JSON.parse(process.argv.pop()!) as LoadRequest;
const send = process.send!.bind(process);
const exit = process.exit.bind(process);
delete process.send;

function reply(message: LoadReply): void {
  send(message, () => exit(0));
}

function fail(thrown: unknown): void {
  reply({ failure: explainFailure(thrown, request.entry) });
}

process.setSourceMapsEnabled(true);
process.on("uncaughtException", fail);
process.on("disconnect", () => exit(1));
process.channel?.unref();
process.once("beforeExit", () =>
  reply({ failure: `${request.entry} waits for a promise that can never settle, so it did not load.` }),
);
const unseen = isTypeScript(request.entry) && !request.nest ? collectUnseen() : undefined;
inspectExport(request).then(
  (inspection) => reply({ inspection: { ...inspection, unseen: unseen?.() } }),
  fail,
);
