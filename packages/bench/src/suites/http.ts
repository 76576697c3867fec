import { GUARDED, PLAIN, type Route } from "../http/exchanges.js";
import { Load } from "../http/load.js";
import { SERVERS } from "../http/servers/index.js";
import { Subprocess } from "../processes.js";
import { median } from "../statistics.js";
import { type LibraryId, type Reading, type Scenario, type Suite, type Target, turns } from "../suite.js";

/** A warm-up is a number of requests. A slice is in milliseconds, so that a slow server takes no longer. */
const FULL = { warmUp: 12_000, slice: 50, slices: 20 };
const QUICK = { warmUp: 64, slice: 5, slices: 2 };

/** All servers stay up and take short slices of load in turn, so that they meet the same noise. */
async function measure(
  id: string,
  route: Route,
  libraries: readonly LibraryId[],
  quick: boolean,
): Promise<Map<LibraryId, Reading>> {
  const { warmUp, slice, slices } = quick ? QUICK : FULL;
  const children = libraries.map((library) => new Subprocess("http/server.js", [id, library]));
  const loads: Load[] = [];
  try {
    const ports = await Promise.all(children.map(({ ready }) => ready));
    const servers = [];
    for (const [index, port] of ports.entries()) {
      await route.checkRefusals?.(port);
      const load = new Load(port, route.exchangeOf);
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
        libraries[index]!,
        { throughput: median(rates), time: median(costs) },
      ]),
    );
  } finally {
    for (const load of loads) load.close();
    for (const child of children) child.stop();
  }
}

function scenario(id: string, heading: string, route: Route, rounds: number): Scenario {
  return {
    id,
    columns: { throughput: heading, time: heading },
    libraries: Object.keys(SERVERS[id]!) as LibraryId[],
    rounds,
    measure: (libraries, quick) => measure(id, route, libraries, quick),
  };
}

function against(
  claim: string,
  id: string,
  ours: LibraryId,
  others: readonly LibraryId[],
  must: Target["must"],
  limit: number,
): Target {
  return { claim, figure: [id, ours, "throughput"], over: [id, others, "throughput"], must, limit };
}

function targets(
  id: string,
  name: string,
  byHand: readonly LibraryId[],
  peers: readonly LibraryId[],
): Target[] {
  return [
    against(`${name}: throughput against wiring by hand`, id, "tenon", byHand, "at least", 0.9),
    against(
      `${name}, \`ambient: false\`: throughput against wiring by hand`,
      id,
      "tenon-explicit",
      byHand,
      "at least",
      id === "express" ? 0.95 : 0.9,
    ),
    against(`${name}: throughput against the faster peer`, id, "tenon", peers, "above", 1),
  ];
}

const PLAIN_ROUTES = [
  scenario("express", "Express", PLAIN, 7),
  scenario("fastify", "Fastify", PLAIN, 7),
  scenario("hono", "Hono", PLAIN, 7),
];
const GUARDED_ROUTES = [
  scenario("express-guarded", "Express", GUARDED, 5),
  scenario("fastify-guarded", "Fastify", GUARDED, 5),
];

export const http: Suite = {
  id: "http",
  title: "HTTP",
  packages: [
    "express",
    "fastify",
    "hono",
    "@hono/node-server",
    "awilix",
    "awilix-express",
    "@fastify/awilix",
    "@nestjs/core",
  ],
  scenarios: [...PLAIN_ROUTES, ...GUARDED_ROUTES],
  tables: [
    {
      id: "routes",
      title: "Throughput of one route",
      baseline: "hand",
      columns: PLAIN_ROUTES.map(({ id }) => [id, "throughput"]),
    },
    {
      id: "guarded-routes",
      title: "Throughput of a guarded, validated and intercepted route",
      baseline: "nest",
      columns: GUARDED_ROUTES.map(({ id }) => [id, "throughput"]),
    },
    {
      id: "processor-time",
      title: "The server's processor time for each request",
      baseline: "hand",
      columns: PLAIN_ROUTES.map(({ id }) => [id, "time"]),
    },
  ],
  targets: [
    ...targets("express", "Express", ["hand", "hand-dictionaries"], ["awilix", "nest"]),
    ...targets("fastify", "Fastify", ["hand"], ["awilix", "nest"]),
    ...targets("hono", "Hono", ["hand"], ["awilix-fastify", "nest-fastify"]),
  ],
};
