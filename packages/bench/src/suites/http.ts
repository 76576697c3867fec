import { sendLoad } from "../http/load.js";
import { median } from "../statistics.js";
import { Subprocess } from "../processes.js";
import { type LibraryId, type Reading, type Suite, type Target, turns } from "../suite.js";

/** Amounts are numbers of requests. */
const FULL = { warmUp: 16_000, slice: 2_400, slices: 10 };
const QUICK = { warmUp: 64, slice: 128, slices: 2 };

const BY_HAND = ["hand", "hand-dictionaries"] as const;
const PEERS = ["awilix", "nest"] as const;

/** All servers stay up and take short slices of load in turn, so that they meet the same noise. */
async function measure(libraries: readonly LibraryId[], quick: boolean): Promise<Map<LibraryId, Reading>> {
  const { warmUp, slice, slices } = quick ? QUICK : FULL;
  const children: Subprocess[] = [];
  try {
    const servers = [];
    for (const library of libraries) {
      const child = new Subprocess("http/server.js", [library]);
      children.push(child);
      const port = await child.ready;
      await sendLoad(port, warmUp);
      servers.push({ library, child, port, rates: [] as number[], costs: [] as number[] });
    }
    for (const { child, port, rates, costs } of turns(servers, slices)) {
      const before = await child.ask();
      rates.push(await sendLoad(port, slice));
      costs.push((((await child.ask()) - before) * 1000) / slice);
    }
    return new Map(
      servers.map(({ library, rates, costs }) => [
        library,
        { throughput: median(rates), time: median(costs) },
      ]),
    );
  } finally {
    for (const child of children) child.stop();
  }
}

function targets(library: LibraryId, name: string, share: number): Target[] {
  const figure = ["route", library, "throughput"] as const;
  return [
    {
      claim: `${name}: throughput against hand-wired`,
      figure,
      over: ["route", "hand", "throughput"],
      must: "at least",
      limit: share,
    },
    {
      claim: `${name}: throughput against the faster hand-wired`,
      figure,
      over: ["route", BY_HAND, "throughput"],
      must: "at least",
      limit: share,
    },
    {
      claim: `${name}: throughput against the faster peer`,
      figure,
      over: ["route", PEERS, "throughput"],
      must: "above",
      limit: 1,
    },
  ];
}

export const http: Suite = {
  id: "http",
  packages: ["express", "awilix", "awilix-express", "@nestjs/core", "autocannon"],
  scenarios: [
    {
      id: "route",
      columns: { throughput: "Throughput", time: "Server's processor time per request" },
      libraries: [...BY_HAND, "tenon", "tenon-explicit", ...PEERS],
      rounds: 5,
      measure,
    },
  ],
  tables: [
    {
      title: "One Express route",
      baseline: "hand",
      columns: [
        ["route", "throughput"],
        ["route", "time"],
      ],
    },
  ],
  targets: [
    ...targets("tenon-explicit", "`ambient: false`", 0.95),
    ...targets("tenon", "`ambient: true`", 0.9),
  ],
};
