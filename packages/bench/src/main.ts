import { format } from "prettier";
import { buildEarlier } from "./earlier.js";
import { type Options, parseOptions, usage } from "./options.js";
import { Publisher } from "./report/publish.js";
import { tablesOf } from "./report/tables.js";
import { formatAmount } from "./report/units.js";
import { Results } from "./results.js";
import { isTenon, type Row, type Scenario, type Suite } from "./suite.js";
import { SUITES } from "./suites/index.js";

function rowsOf(suite: Suite, { libraries }: Scenario, { against }: Options): Row[] {
  const earlier = against && suite.comparable ? libraries.filter(isTenon) : [];
  return [...libraries, ...earlier.map((library) => `earlier-${library}` as const)];
}

/**
 * Each round takes every scenario that still needs readings, and starts one library further on, so
 * that a slow spell of the machine costs a figure one reading at most, and no library always runs first.
 */
async function measure(suite: Suite, options: Options, results: Results): Promise<void> {
  const [metric] = suite.metrics;
  const scenarios = suite.scenarios.filter(({ libraries }) => libraries.length > 0);
  const roundsOf = (scenario: Scenario): number => options.processes ?? scenario.rounds;
  const total = scenarios.reduce((sum, scenario) => sum + roundsOf(scenario), 0);
  for (let round = 0, done = 0; done < total; round++) {
    for (const scenario of scenarios.filter((each) => round < roundsOf(each))) {
      process.stderr.write(`[${suite.id} ${++done}/${total}] ${scenario.id}: `);
      const rows = rowsOf(suite, scenario, options);
      const order = rows.map((_, index) => rows[(index + round) % rows.length]!);
      const readings = await scenario.measure(order, options.quick);
      readings.forEach((reading, row) => results.add(scenario.id, row, reading));
      const amounts = [...readings].map(
        ([row, reading]) => `${row} ${formatAmount(reading[metric]!, metric)}`,
      );
      process.stderr.write(`${amounts.join(", ")}\n`);
    }
  }
}

async function run(options: Options): Promise<void> {
  const publisher = options.publish || options.preview ? new Publisher(options.preview) : undefined;
  if (options.against) await buildEarlier(options.against);
  const results = new Results();
  for (const [index, suite] of options.suites.entries()) {
    await measure(suite, options, results);
    // With its columns aligned, Markdown reads well in a terminal.
    const tables = await format(tablesOf(suite, results, options.against), { parser: "markdown" });
    console.log(`\n## ${suite.id}\n\n${tables}`);
    await publisher?.write(options.suites.slice(0, index + 1), results);
  }
  console.log(
    options.quick ? "A quick run: its times mean little." : `It took ${Math.round(process.uptime())} s.`,
  );
}

try {
  const options = parseOptions(process.argv.slice(2), SUITES);
  if (options.help) console.log(usage(SUITES));
  else await run(options);
} catch (error) {
  console.error(`\n${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
