import { parseArgs } from "node:util";
import type { Suite } from "./suite.js";

export interface Options {
  /** The suites to run, cut down to the scenarios and libraries that were asked for. */
  readonly suites: readonly Suite[];
  /** Processes for each figure, in place of each scenario's own number. */
  readonly processes: number | undefined;
  readonly quick: boolean;
  readonly publish: boolean;
  readonly preview: string | undefined;
  /** The commit whose build is measured beside today's. */
  readonly against: string | undefined;
  readonly help: boolean;
}

const FEWEST_PUBLISHED = 3;

export function usage(suites: readonly Suite[]): string {
  const lines = suites.flatMap(({ id, scenarios }) => [
    id,
    ...scenarios.map((scenario) => `  ${scenario.id.padEnd(26)}${scenario.libraries.join(", ")}`),
  ]);
  return `Usage: npm run bench -- [options]

  --suite A,B       run only these suites
  --scenario A,B    run only these scenarios
  --library A,B     measure only these libraries
  --processes N     processes for each figure (otherwise more for the noisier ones, or 1 with --quick)
  --quick           short samples: shows that everything runs, not how fast
  --against COMMIT  also measure that commit's build of Tenon, and compare
  --publish         rewrite the figures in docs/performance.md and the README
  --preview FOLDER  write those pages to another folder

Suites, their scenarios and their libraries:

${lines.join("\n")}`;
}

/** The test for a filter's names, each of which must be among those that the earlier filters left. */
function filter(option: string, given: string[] | undefined, known: string[]): (id: string) => boolean {
  const names = given?.flatMap((list) => list.split(","));
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(
      `--${option} cannot be "${unknown}" here. Choose from ${[...new Set(known)].join(", ")}.`,
    );
  }
  return (id) => names?.includes(id) ?? true;
}

function select(
  all: readonly Suite[],
  given: Partial<Record<"suite" | "scenario" | "library", string[]>>,
): Suite[] {
  const ids = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
  const wantsSuite = filter("suite", given.suite, ids(all));
  const suites = all.filter(({ id }) => wantsSuite(id));
  const scenarios = suites.flatMap((suite) => suite.scenarios);
  const wantsScenario = filter("scenario", given.scenario, ids(scenarios));
  const libraries = scenarios.flatMap(({ id, libraries }) => (wantsScenario(id) ? libraries : []));
  const wantsLibrary = filter("library", given.library, libraries);

  return suites
    .map((suite) => ({
      ...suite,
      scenarios: suite.scenarios.map((scenario) => ({
        ...scenario,
        libraries: wantsScenario(scenario.id) ? scenario.libraries.filter(wantsLibrary) : [],
      })),
    }))
    .filter((suite) => suite.scenarios.some((scenario) => scenario.libraries.length > 0));
}

export function parseOptions(args: string[], all: readonly Suite[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      suite: { type: "string", multiple: true },
      scenario: { type: "string", multiple: true },
      library: { type: "string", multiple: true },
      processes: { type: "string" },
      quick: { type: "boolean", default: false },
      publish: { type: "boolean", default: false },
      preview: { type: "string" },
      against: { type: "string" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const { quick, publish, preview, against, help } = values;
  const given = values.processes ?? (quick ? "1" : undefined);
  const processes = given === undefined ? undefined : Number(given);
  if (processes !== undefined && !(Number.isInteger(processes) && processes >= 1)) {
    throw new Error(`--processes cannot be "${values.processes}". Give a whole number, 1 or more.`);
  }
  if (publish && (quick || values.scenario || values.library || (processes ?? Infinity) < FEWEST_PUBLISHED)) {
    throw new Error(
      `--publish takes whole suites, without --quick and with ${FEWEST_PUBLISHED} processes or more. ` +
        "Use --preview FOLDER to see the pages of any other run.",
    );
  }
  return { suites: select(all, values), processes, quick, publish, preview, against, help };
}
