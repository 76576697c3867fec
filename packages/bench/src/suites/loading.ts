import { runNode, withFile } from "../processes.js";
import { inTurn, type LibraryId, type Reading, type Scenario } from "../suite.js";
import { trees } from "../wiring/graphs.js";
import { type Loading, programSource, TEMPLATES } from "../wiring/program-source.js";

const VERIFIER = new URL("../wiring/verify.js", import.meta.url).href;
const FILES = { require: "main.cjs", import: "main.mjs" };

/** In a new process: load the library, wire 100 singletons and resolve their root. */
export function loading(way: Loading, rounds: number): Scenario {
  const measure = inTurn(async (library) => {
    const template = TEMPLATES[library as keyof typeof TEMPLATES];
    const source = programSource(template, trees(100, "singleton", 1), way, VERIFIER);
    return JSON.parse(await withFile(FILES[way], source, runNode)) as Reading;
  });
  const libraries = Object.keys(TEMPLATES) as LibraryId[];
  return { id: `load-${way}`, columns: { time: `\`${way}\` and wire 100` }, libraries, rounds, measure };
}
