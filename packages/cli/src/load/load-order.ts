// The command loads the entry alone, so files that import each other may load in another order than in the program.
import Module from "node:module";
import type { Finding } from "../inspection.js";
import { shownPath } from "../locate/place.js";
import { isInstalled } from "./loader.js";

/** A CommonJS file that ran while one that it imports had not finished. */
interface EarlyRun {
  readonly module: Module;
  readonly unfinished: string;
  readonly threw: boolean;
}

/** The problems that come of reading an export too early. */
const OF_UNDEFINED = new Set([
  "UNKNOWN_PARAMETER_TYPE",
  "INVALID_MODULE",
  "INVALID_PROVIDER",
  "INVALID_TOKEN",
]);
const WAY_OUT =
  "If your program starts with them in another order, load the one that comes first with --import";

const earlyRuns: EarlyRun[] = [];

export function followLoadOrder(): void {
  const prototype = Module.prototype as Module & { load: (file: string) => void };
  const { load } = prototype;
  let hasThrown: { error: unknown } | undefined;
  prototype.load = function (file) {
    let threw = false;
    try {
      load.call(this, file);
    } catch (error) {
      // An error passes through every file that is loading. Only the user's innermost one is its source.
      threw = !isInstalled(file) && (!hasThrown || hasThrown.error !== error);
      if (threw) hasThrown = { error };
      throw error;
    } finally {
      const unfinished = isInstalled(file)
        ? undefined
        : this.children.find((each) => each !== this && !each.loaded);
      if (unfinished) earlyRuns.push({ module: this, unfinished: unfinished.filename, threw });
    }
  };
}

function hintOn({ module, unfinished }: EarlyRun): string {
  const [early, late] = [module.filename, unfinished].map((file) => shownPath(file));
  return `${early} ran before ${late}, which it imports, had loaded. ${WAY_OUT} ./${early}.`;
}

function exportedNames({ exports }: Module): unknown[] {
  const values = Object.values(Object.getOwnPropertyDescriptors(Object(exports))).map(
    ({ value }): unknown => value,
  );
  return [exports as unknown, ...values].flatMap((each) => (typeof each === "function" ? [each.name] : []));
}

/** A note for each file that ran too early, and exports a class that has such a problem. */
export function loadOrderNotes(problems: readonly Finding[]): string[] {
  const names = new Set<unknown>(
    problems.filter(({ code }) => OF_UNDEFINED.has(code)).flatMap(({ path }) => path),
  );
  return earlyRuns.filter(({ module }) => exportedNames(module).some((name) => names.has(name))).map(hintOn);
}

/** What to say of the order of loading, if that may be why the entry threw. */
export function loadOrderHint(thrown: unknown): string | undefined {
  const run = earlyRuns.findLast(({ threw }) => threw);
  if (run) return hintOn(run);
  const isTooEarly = thrown instanceof ReferenceError && thrown.message.endsWith("before initialization");
  return isTooEarly ? `Files that import each other can cause this. ${WAY_OUT} FILE.` : undefined;
}
