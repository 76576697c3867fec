import { exchangeOf } from "../http/exchanges.js";
import { Load } from "../http/load.js";
import { SERVERS } from "../http/servers/index.js";
import { pathFor, Subprocess } from "../processes.js";
import { median } from "../statistics.js";
import {
  type LibraryId,
  libraryOf,
  type Reading,
  type Row,
  type Scenario,
  type Suite,
  turns,
} from "../suite.js";

/** A warm-up is a number of requests. A slice is in milliseconds, so that a slow server takes no longer. */
const FULL = { warmUp: 12_000, slice: 50, slices: 20 };
const QUICK = { warmUp: 64, slice: 5, slices: 2 };

/** All servers stay up and take short slices of load in turn, so that they meet the same noise. */
async function measure(id: string, rows: readonly Row[], quick: boolean): Promise<Map<Row, Reading>> {
  const { warmUp, slice, slices } = quick ? QUICK : FULL;
  const children = rows.map((row) => new Subprocess(pathFor(row, "http/server.js"), [id, libraryOf(row)]));
  const loads: Load[] = [];
  try {
    const ports = await Promise.all(children.map(({ ready }) => ready));
    const servers = [];
    for (const [index, port] of ports.entries()) {
      const load = new Load(port, exchangeOf);
      loads.push(load);
      await load.send(0.75 * warmUp);
      const amount = Math.ceil(((await load.send(0.25 * warmUp)) * slice) / 1000);
      servers.push({ child: children[index]!, load, amount, rates: [] as number[], costs: [] as number[] });
    }
    for (const { child, load, amount, rates, costs } of turns(servers, slices)) {
      const before = await child.ask();
      rates.push(await load.send(amount));
      costs.push((((await child.ask()) - before) * 1000) / amount);
    }
    return new Map(
      servers.map(({ rates, costs }, index) => [
        rows[index]!,
        { throughput: median(rates), time: median(costs) },
      ]),
    );
  } finally {
    for (const load of loads) load.close();
    for (const child of children) child.stop();
  }
}

function scenario(id: string, title: string, rounds: number): Scenario {
  const libraries = Object.keys(SERVERS[id]!) as LibraryId[];
  return { id, title, libraries, rounds, measure: (rows, quick) => measure(id, rows, quick) };
}

export const http: Suite = {
  id: "http",
  scenarios: [
    scenario("express", "Express", 3),
    scenario("fastify", "Fastify", 5),
    scenario("hono", "Hono", 5),
  ],
  // The server's processor time for a request does not depend on whether the load generator keeps up.
  metrics: ["throughput", "time"],
  baseline: "hand",
  packages: ["express", "fastify", "hono", "@hono/node-server", "awilix-express", "@fastify/awilix"],
  comparable: true,
};
