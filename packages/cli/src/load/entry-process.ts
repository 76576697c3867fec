// The process in which the user's code runs. It waits to be told to load, sends one reply, and ends.
import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Inspection } from "../inspection.js";
import { chooseExport, type Exports, isContainer } from "./choose-export.js";
import { explainFailure } from "./failure.js";
import { compileRequired, hookImported, overlayRequire } from "./hooks.js";
import { applicationInspector } from "./inspect-application.js";
import type { LoadReply, LoadRequest } from "./inspect-entry.js";
import { followLoadOrder, loadOrderNotes } from "./load-order.js";
import { formatOf, isTypeScript } from "./loader.js";
import { preload } from "./preload.js";
import { collectUnseen } from "./unseen.js";

async function load(request: LoadRequest): Promise<Exports> {
  const { entry, tsconfig, import: preloads = [], followsImports = false } = request;
  const file = realpathSync(entry);
  const isRequired = isTypeScript(file) && formatOf(file) === "commonjs";
  const compilesPreloads = preloads.some(isTypeScript);
  const hook = (compiles: boolean, isImported: boolean): void => {
    if (compiles) compileRequired({ tsconfig, compiles });
    if ((compiles && isImported) || followsImports) hookImported({ tsconfig, compiles });
  };
  overlayRequire();
  followLoadOrder();
  if (preloads.length > 0) hook(compilesPreloads, true);
  for (const specifier of preloads) await preload(specifier);
  // What was preloaded may be a loader for TypeScript too, and the last one to be registered wins.
  hook(isTypeScript(file), !isRequired);
  // Of a CommonJS file, import() sees only the names that can be found without running it.
  if (isRequired) return asExports(module.require(file));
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
  const inspect = applicationInspector(request);
  const exports = await load(request);
  const inspection = await inspect(
    await chooseExport(exports, request.entry, request.export, request.nest),
    exports,
  );
  const notes = [...loadOrderNotes(inspection.problems), ...(inspection.notes ?? [])];
  return notes.length > 0 ? { ...inspection, notes } : inspection;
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

function start(): void {
  process.channel?.unref();
  process.once("beforeExit", () =>
    reply({ failure: `${request.entry} waits for a promise that can never settle, so it did not load.` }),
  );
  const unseen = isTypeScript(request.entry) && !request.nest ? collectUnseen() : undefined;
  inspectExport(request).then(
    (inspection) => reply({ inspection: { ...inspection, unseen: unseen?.() } }),
    fail,
  );
}

process.setSourceMapsEnabled(true);
process.on("uncaughtException", fail);
process.on("disconnect", () => exit(1));
process.once("message", start);
