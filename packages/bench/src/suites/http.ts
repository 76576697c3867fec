import { type ChildProcess, fork } from "node:child_process";
import { sendLoad } from "../http/load.js";
import { median } from "../median.js";
import { ENVIRONMENT, pathTo } from "../processes.js";
import type { LibraryId, Reading, Suite, Target } from "../suite.js";

/** Amounts are numbers of requests. */
const FULL = { warmUp: 16_000, slice: 2_400, slices: 10 };
const QUICK = { warmUp: 64, slice: 128, slices: 2 };

const BY_HAND = ["hand", "hand-dictionaries"] as const;
const PEERS = ["awilix", "nest"] as const;

function nextMessage(child: ChildProcess, library: LibraryId): Promise<number> {
  return new Promise((resolve, reject) => {
    const ended = (): void => reject(new Error(`The ${library} server ended before it was told to.`));
    child.once("exit", ended).once("error", reject);
    child.once("message", (message) => {
      child.off("exit", ended).off("error", reject);
      resolve(message as number);
    });
  });
}

function processorMicroseconds(child: ChildProcess, library: LibraryId): Promise<number> {
  child.send("usage");
  return nextMessage(child, library);
}

/** All servers stay up and take short slices of load in turn, so that they meet the same noise. */
async function measure(libraries: readonly LibraryId[], quick: boolean): Promise<Map<LibraryId, Reading>> {
  const { warmUp, slice, slices } = quick ? QUICK : FULL;
  const children: ChildProcess[] = [];
  try {
    const servers = [];
    for (const library of libraries) {
      const child = fork(pathTo("http/server.js"), [library], { env: ENVIRONMENT });
      children.push(child);
      const port = await nextMessage(child, library);
      await sendLoad(port, warmUp);
      servers.push({ library, child, port, rates: [] as number[], costs: [] as number[] });
    }
    for (let round = 0; round < slices; round++) {
      for (const { library, child, port, rates, costs } of round % 2 ? servers.toReversed() : servers) {
        const before = await processorMicroseconds(child, library);
        rates.push(await sendLoad(port, slice));
        costs.push((((await processorMicroseconds(child, library)) - before) * 1000) / slice);
      }
    }
    return new Map(
      servers.map(({ library, rates, costs }) => [
        library,
        { throughput: median(rates), time: median(costs) },
      ]),
    );
  } finally {
    for (const child of children) child.kill();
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
