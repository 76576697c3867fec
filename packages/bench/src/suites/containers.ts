import { type Figure, LINEAR, type LibraryId, type Suite, type Target } from "../suite.js";
import { experiment } from "./experiment.js";

const OURS = ["hand", "tenon", "tenon-closures"] as const;
const SYNCHRONOUS_PEERS = ["inversify", "inversify-jit", "tsyringe", "awilix"] as const;
const PEERS = [...SYNCHRONOUS_PEERS, "nest"] as const;
const CHILD_CONTAINERS = ["tsyringe-child", "awilix"] as const;
const REQUEST_PEERS = [...PEERS, "tsyringe-child"] as const;

function faster(claim: string, ours: Figure, peers: LibraryId | readonly LibraryId[], limit: number): Target {
  return { claim, figure: [ours[0], peers], over: ours, must: "at least", limit };
}

function warmTargets(id: string, name: string, ofHand: number, ofPeer: number): Target[] {
  const peers = id === "request" ? REQUEST_PEERS : PEERS;
  return [
    {
      claim: `${name}: time against hand-written`,
      figure: [id, "tenon"],
      over: [id, "hand"],
      must: "at most",
      limit: ofHand,
    },
    faster(`${name}: speed against the fastest peer`, [id, "tenon"], peers, ofPeer),
    faster(`${name}, \`compile: false\`: speed against the fastest peer`, [id, "tenon-closures"], peers, 1),
  ];
}

const AMONG_FEW: Figure = ["request-among-10", "tenon"];
const AMONG_MANY: Figure = ["request-among-10000", "tenon"];

export const containers: Suite = {
  id: "containers",
  packages: ["inversify", "tsyringe", "awilix", "@nestjs/core"],
  chart: ["singleton", "transient-10", "transient-100", "request"],
  scenarios: [
    experiment("singleton", { time: "Warm singleton" }, [...OURS, "map", ...PEERS]),
    experiment("transient-10", { time: "Transient tree of 10" }, [...OURS, ...PEERS]),
    experiment("transient-100", { time: "Transient tree of 100" }, [...OURS, ...PEERS]),
    experiment("request", { time: "Request" }, [...OURS, ...REQUEST_PEERS]),
    experiment("request-batched", { time: "One `await` in 64" }, ["hand", "tenon", ...SYNCHRONOUS_PEERS]),
    experiment("request-disposer", { time: "With a disposer" }, ["hand", "tenon", ...CHILD_CONTAINERS]),
    experiment("request-undeclared", { time: "Value undeclared" }, ["hand", "tenon", "awilix"]),
    experiment("request-among-10", { time: "Request, 10 providers" }, ["tenon"]),
    experiment("request-among-10000", { time: "Request, 10,000 providers" }, ["tenon"]),
    experiment("open-scope", { memory: "Open scope" }, ["tenon", ...CHILD_CONTAINERS]),
    experiment("open-scope-among-10000", { memory: "Open scope, 10,000 providers" }, ["tenon"]),
    experiment("cold-1000", { time: "Time, 1,000", memory: "Memory, 1,000" }, ["tenon", ...PEERS]),
    experiment("cold-10000", { time: "Time, 10,000", memory: "Memory, 10,000" }, ["tenon", ...PEERS]),
  ],
  tables: [
    {
      title: "Warm operations",
      baseline: "hand",
      columns: [
        ["singleton", "time"],
        ["transient-10", "time"],
        ["transient-100", "time"],
        ["request", "time"],
      ],
    },
    {
      title: "Other kinds of request",
      baseline: "hand",
      columns: [
        ["request-batched", "time"],
        ["request-disposer", "time"],
        ["request-undeclared", "time"],
      ],
    },
    {
      title: "Scopes in small and large containers",
      columns: [
        ["request-among-10", "time"],
        ["request-among-10000", "time"],
        ["open-scope", "memory"],
        ["open-scope-among-10000", "memory"],
      ],
    },
    {
      title: "Cold start of singletons",
      baseline: "tenon",
      columns: [
        ["cold-1000", "time"],
        ["cold-10000", "time"],
        ["cold-1000", "memory"],
        ["cold-10000", "memory"],
      ],
    },
  ],
  targets: [
    ...warmTargets("singleton", "Warm singleton", 1.5, 2),
    ...warmTargets("transient-10", "Transient tree of 10", 2, 4),
    ...warmTargets("transient-100", "Transient tree of 100", 1.5, 10),
    ...warmTargets("request", "Request", 4, 5),
    faster("Request: speed against Awilix's scopes", ["request", "tenon"], "awilix", 30),
    faster("Request: speed against tsyringe's children", ["request", "tenon"], "tsyringe-child", 30),
    faster("Request, value undeclared: speed against Awilix", ["request-undeclared", "tenon"], "awilix", 1),
    {
      claim: "Request: time among 10,000 providers against 10",
      figure: AMONG_MANY,
      over: AMONG_FEW,
      must: "at most",
      limit: 1.2,
    },
    { claim: "Open scope", figure: ["open-scope", "tenon", "memory"], must: "under", limit: 1000 },
    {
      claim: "Open scope among 10,000 providers",
      figure: ["open-scope-among-10000", "tenon", "memory"],
      must: "under",
      limit: 1000,
    },
    faster("Cold, 1,000: speed against the fastest peer", ["cold-1000", "tenon"], PEERS, 1),
    faster("Cold, 10,000: speed against the fastest peer", ["cold-10000", "tenon"], PEERS, 1),
    ...(["time", "memory"] as const).map((metric): Target => ({
      claim: `Cold: ${metric} for 10,000 against 1,000`,
      figure: ["cold-10000", "tenon", metric],
      over: ["cold-1000", "tenon", metric],
      must: "at most",
      limit: LINEAR,
    })),
  ],
};
