import { type Options, parseOptions, usage } from "./options.js";
import { conditionsOf } from "./report/conditions.js";
import { Publisher } from "./report/publish.js";
import { tablesOf } from "./report/tables.js";
import { formatAmount } from "./report/units.js";
import { Results } from "./results.js";
import type { LibraryId, Metric, Reading, Scenario, Suite } from "./suite.js";
import { checking } from "./suites/check.js";
import { compiler } from "./suites/compiler.js";
import { containers } from "./suites/containers.js";
import { http } from "./suites/http.js";
import { modules } from "./suites/modules.js";
import { size } from "./suites/size.js";

const SUITES = [containers, modules, http, checking, compiler, size];

function describe({ columns }: Scenario, readings: Map<LibraryId, Reading>): string {
  const metric = Object.keys(columns)[0] as Metric;
  return [...readings].map(([id, reading]) => `${id} ${formatAmount(reading[metric]!, metric)}`).join(", ");
}

/**
 * Each round takes every scenario that still needs readings, and starts one library further on, so
 * that a slow spell of the machine costs a figure one reading at most, and no library always runs first.
 */
async function measure(suite: Suite, { processes, quick }: Options): Promise<Results> {
  const results = new Results();
  const scenarios = suite.scenarios.filter(({ libraries }) => libraries.length > 0);
  const roundsOf = (scenario: Scenario): number => processes ?? scenario.rounds;
  const total = scenarios.reduce((sum, scenario) => sum + roundsOf(scenario), 0);
  for (let round = 0, done = 0; done < total; round++) {
    for (const scenario of scenarios.filter((each) => round < roundsOf(each))) {
      process.stderr.write(`[${suite.id} ${++done}/${total}] ${scenario.id}: `);
      const { libraries } = scenario;
      const order = libraries.map((_, index) => libraries[(index + round) % libraries.length]!);
      const readings = await scenario.measure(order, quick);
      readings.forEach((reading, library) => results.add(scenario.id, library, reading));
      process.stderr.write(`${describe(scenario, readings)}\n`);
    }
  }
  return results;
}

async function run(options: Options): Promise<void> {
  const publisher = options.publish || options.preview ? new Publisher(options.suites) : undefined;
  for (const suite of options.suites) {
    const results = await measure(suite, options);
    const conditions = options.quick
      ? "A quick run: its times mean little."
      : conditionsOf(suite, options.processes);
    console.log(`\n## ${suite.id}\n\n${await tablesOf(suite, results)}\n${conditions}\n`);
    if (options.publish) await publisher!.write(suite, results, conditions);
    if (options.preview) await publisher!.write(suite, results, conditions, options.preview);
  }
}

try {
  const options = parseOptions(process.argv.slice(2), SUITES);
  if (options.help) console.log(usage(SUITES));
  else await run(options);
} catch (error) {
  console.error(`\n${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
