import { LINEAR, type LibraryId, type Suite, type Target } from "../suite.js";
import { single, variants, warm } from "./experiment.js";
import { loading } from "./loading.js";

const OURS = ["hand", "tenon", "tenon-closures"] as const;
const INFERDI = ["inferdi", "inferdi-fast"] as const;
const CLASSIC_PEERS = ["inversify", "inversify-jit", "tsyringe", "awilix"] as const;
const SYNCHRONOUS_PEERS = [...CLASSIC_PEERS, ...INFERDI, "typed-inject"] as const;
const PEERS = [...SYNCHRONOUS_PEERS, "nest"] as const;
const WITH_SCOPES = ["tsyringe-child", "awilix", ...INFERDI, "typed-inject"] as const;
const REQUEST_PEERS = [...PEERS, "tsyringe-child"] as const;
/** `jitless` makes no difference to a start. */
const STARTERS = ["tenon", "inversify", "tsyringe", "awilix", ...INFERDI, "nest"] as const;

/** `ours` must be at least `limit` times as fast as the fastest of `others`. */
function faster(
  claim: string,
  id: string,
  ours: LibraryId,
  others: readonly LibraryId[],
  limit: number,
): Target {
  return { claim, figure: [id, others], over: [id, ours], must: "at least", limit };
}

/** `ours` may take at most `limit` times as long as `base`. */
function within(claim: string, id: string, ours: LibraryId, base: LibraryId, limit: number): Target {
  return { claim, figure: [id, ours], over: [id, base], must: "at most", limit };
}

function peerTargets(id: string, name: string, peers: readonly LibraryId[], limit: number): Target[] {
  return [
    faster(`${name}: speed against the fastest peer`, id, "tenon", peers, limit),
    faster(`${name}, \`compile: false\`: speed against the fastest peer`, id, "tenon-closures", peers, 1),
  ];
}

/** A style that need not be awaited is judged without the `await`, whose cost would draw the ratio towards 1. */
function styleTarget(name: string, style: LibraryId, limit: number): Target {
  const id = style === "async" ? "styles" : "styles-batched";
  return within(`Request with ${name}: time against constructors`, id, style, "constructors", limit);
}

export const containers: Suite = {
  id: "containers",
  title: "Containers",
  packages: ["inversify", "tsyringe", "awilix", "@inferdi/inferdi", "typed-inject", "@nestjs/core"],
  chart: ["singleton", "transient-10", "transient-100", "request"],
  scenarios: [
    warm("singleton", "Warm singleton", 5, [...OURS, "map", ...PEERS]),
    warm("transient-10", "Transient tree of 10", 3, [...OURS, ...PEERS]),
    warm("transient-100", "Transient tree of 100", 3, [...OURS, ...PEERS]),
    warm("request", "Request", 3, [...OURS, ...REQUEST_PEERS]),
    warm("request-batched", "One `await` in 64", 5, ["hand", "tenon", ...SYNCHRONOUS_PEERS]),
    warm("request-disposer", "With a disposer", 3, ["hand", "tenon", ...WITH_SCOPES]),
    warm("request-undeclared", "Value undeclared", 3, ["hand", "tenon", "awilix"]),
    variants("styles", "Request", 5, {
      constructors: ["request", "tenon"],
      fields: ["request-fields", "tenon"],
      factories: ["request-factories", "tenon"],
      disposer: ["request-disposer", "tenon"],
      inject: ["request-inject", "tenon"],
      async: ["request-async", "tenon"],
      mixed: ["request-mixed", "tenon"],
      intercepted: ["request-intercepted", "tenon-intercept"],
      unintercepted: ["request", "tenon-intercept"],
    }),
    variants("styles-batched", "One `await` in 64", 7, {
      constructors: ["request-batched", "tenon"],
      fields: ["request-fields-batched", "tenon"],
      factories: ["request-factories-batched", "tenon"],
      disposer: ["request-disposer-batched", "tenon"],
      inject: ["request-inject-batched", "tenon"],
      intercepted: ["request-intercepted-batched", "tenon-intercept"],
      unintercepted: ["request-batched", "tenon-intercept"],
    }),
    warm("call", "One call", 7, ["wrapper", "tenon-intercept"]),
    variants("request-among", "Request", 5, {
      "among-10": ["request-among-10", "tenon"],
      "among-10000": ["request-among-10000", "tenon"],
    }),
    single("open-scope", { memory: "Open scope" }, 3, ["tenon", ...WITH_SCOPES]),
    single("open-scope-among-10000", { memory: "Open scope, 10,000 providers" }, 3, ["tenon"]),
    loading("require", 11),
    loading("import", 11),
    single("cold-1000", { time: "Wire 1,000", memory: "Memory, 1,000" }, 11, [...STARTERS, "typed-inject"]),
    // A look-up in typed-inject recurses once for each provider, and 10,000 overflow the stack.
    single("cold-10000", { time: "Wire 10,000", memory: "Memory, 10,000" }, 7, STARTERS),
  ],
  tables: [
    {
      id: "warm",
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
      id: "styles",
      title: "A request in each style",
      rows: "The five services use",
      baseline: "constructors",
      columns: [
        ["styles", "time"],
        ["styles-batched", "time"],
      ],
    },
    { id: "calls", title: "An intercepted method", baseline: "wrapper", columns: [["call", "time"]] },
    {
      id: "other-requests",
      title: "Other kinds of request",
      baseline: "hand",
      columns: [
        ["request-batched", "time"],
        ["request-disposer", "time"],
        ["request-undeclared", "time"],
      ],
    },
    {
      id: "large-containers",
      title: "A request in small and large containers",
      rows: "The container has",
      baseline: "among-10",
      columns: [["request-among", "time"]],
    },
    {
      id: "starting",
      title: "Starting",
      baseline: "tenon",
      columns: [
        ["load-require", "time"],
        ["load-import", "time"],
        ["cold-1000", "time"],
        ["cold-10000", "time"],
      ],
    },
    {
      id: "memory",
      title: "Memory",
      baseline: "tenon",
      columns: [
        ["open-scope", "memory"],
        ["open-scope-among-10000", "memory"],
        ["cold-1000", "memory"],
        ["cold-10000", "memory"],
      ],
    },
  ],
  targets: [
    within("Warm singleton: time against a bare `Map`", "singleton", "tenon", "map", 1.3),
    ...peerTargets("singleton", "Warm singleton", PEERS, 1.2),
    within("Transient tree of 10: time against hand-written", "transient-10", "tenon", "hand", 2),
    ...peerTargets("transient-10", "Transient tree of 10", PEERS, 4),
    within("Transient tree of 100: time against hand-written", "transient-100", "tenon", "hand", 1.5),
    ...peerTargets("transient-100", "Transient tree of 100", PEERS, 10),
    within("Request: time against hand-written", "request", "tenon", "hand", 4),
    ...peerTargets("request", "Request", REQUEST_PEERS, 5),
    within("Request, one `await` in 64: time against hand-written", "request-batched", "tenon", "hand", 4),
    faster(
      "Request, one `await` in 64: speed against the fastest peer",
      "request-batched",
      "tenon",
      SYNCHRONOUS_PEERS,
      5,
    ),
    faster("Request: speed against Awilix's scopes", "request", "tenon", ["awilix"], 30),
    faster("Request: speed against tsyringe's children", "request", "tenon", ["tsyringe-child"], 30),
    faster("Request, value undeclared: speed against Awilix", "request-undeclared", "tenon", ["awilix"], 1),
    styleTarget("`@Inject` fields", "fields", 1.5),
    styleTarget("`useFactory`", "factories", 1.5),
    styleTarget("one `onDispose`", "disposer", 2.5),
    styleTarget("`inject()` fields", "inject", 2.5),
    styleTarget("one async factory", "async", 5),
    within(
      "An intercepted call: time against a hand-written wrapper",
      "call",
      "tenon-intercept",
      "wrapper",
      3,
    ),
    within(
      "Request: time among 10,000 providers against 10",
      "request-among",
      "among-10000",
      "among-10",
      1.2,
    ),
    { claim: "Open scope", figure: ["open-scope", "tenon", "memory"], must: "under", limit: 1000 },
    {
      claim: "Open scope among 10,000 providers",
      figure: ["open-scope-among-10000", "tenon", "memory"],
      must: "under",
      limit: 1000,
    },
    faster("`require` and wire 100: speed against tsyringe", "load-require", "tenon", ["tsyringe"], 1.5),
    faster("`import` and wire 100: speed against tsyringe", "load-import", "tenon", ["tsyringe"], 1.5),
    faster("Wire 1,000: speed against tsyringe", "cold-1000", "tenon", ["tsyringe"], 1),
    faster("Wire 10,000: speed against tsyringe", "cold-10000", "tenon", ["tsyringe"], 1),
    ...(["time", "memory"] as const).map((metric): Target => ({
      claim: `Wiring: ${metric} for 10,000 against 1,000`,
      figure: ["cold-10000", "tenon", metric],
      over: ["cold-1000", "tenon", metric],
      must: "at most",
      limit: LINEAR,
    })),
  ],
};
