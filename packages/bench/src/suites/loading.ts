import { runNode, withFile } from "../processes.js";
import { inTurn, type LibraryId, libraryOf, type Reading, type Scenario } from "../suite.js";
import { trees } from "../wiring/graphs.js";
import { programSource, TEMPLATES } from "../wiring/program-source.js";

const VERIFIER = new URL("../wiring/verify.js", import.meta.url).href;

/** In a new process: load the library, wire 100 singletons and resolve their root. */
export function loading(id: string, title: string, rounds: number): Scenario {
  const measure = inTurn(async (row) => {
    const template = TEMPLATES[libraryOf(row) as keyof typeof TEMPLATES];
    const source = programSource(template, trees(100, "singleton", 1), VERIFIER);
    return JSON.parse(await withFile(row, "main.cjs", source, runNode)) as Reading;
  });
  return { id, title, libraries: Object.keys(TEMPLATES) as LibraryId[], rounds, measure };
}
