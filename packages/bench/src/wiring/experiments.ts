// What a measuring process can be asked to do.
import { containerCalls, handWrittenCalls, methodCalls } from "./calls.js";
import { defineClasses } from "./classes.js";
import {
  allIn,
  crowdedRequests,
  type Graph,
  interceptedSingletons,
  modules,
  requests,
  singletons,
  times,
  type Traits,
  trees,
} from "./graphs.js";
import { type Call, Job, type Program, type Subject, type Use } from "./library.js";
import { type Awaiting, type Sampler, warmUp } from "./timing.js";
import { Verifier } from "./verify.js";

/** Warms up, and gives the function that takes a sample. A round of samples takes about `milliseconds`. */
type WarmExperiment = (subject: Subject, milliseconds: number) => Promise<Sampler>;
type SingleExperiment = (subject: Subject) => Promise<Record<string, number>>;

const OPEN_SCOPES = 10_000;

function programOf(graph: Graph, use: Use, { imports }: Subject): Program {
  return { graph, classes: defineClasses(graph, imports), use };
}

async function callsOf({ library }: Subject, program: Program): Promise<Call[]> {
  if (!library) return handWrittenCalls(program);
  const wiring = await library(program)();
  for (const name of program.graph.bystanders ?? []) await wiring.serve(wiring.keyOf(name), new Job());
  return containerCalls(program.graph, wiring);
}

function heapBytes(): number {
  if (!globalThis.gc) throw new Error("Memory is measured after a collection. Run node with --expose-gc.");
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Time per operation, once everything is warm. */
function warm(makeGraph: () => Graph, use: Use, awaiting: Awaiting): WarmExperiment {
  return async (subject, milliseconds) => {
    const program = programOf(makeGraph(), use, subject);
    const { graph, classes } = program;
    const calls = await callsOf(subject, program);
    const loop = subject.asynchronous?.(graph) ? "always" : awaiting;
    return warmUp(calls, loop, new Verifier(graph, classes), milliseconds);
  };
}

/** Time per call of a method that is intercepted. */
const interceptedCall: WarmExperiment = async (subject, milliseconds) => {
  const program = programOf(interceptedSingletons(), "resolve", subject);
  const instances = (await callsOf(subject, program)).map((resolve) => {
    const job = new Job();
    resolve(job);
    return job.result;
  });
  return warmUp(methodCalls(instances), "never", new Verifier(program.graph, program.classes), milliseconds);
};

/** Time and retained memory of the first and only start in a process, over the given steps. */
function cold(makeGraph: () => Graph, timed: "everything" | "start"): SingleExperiment {
  return async (subject) => {
    const program = programOf(makeGraph(), "resolve", subject);
    const { graph, classes } = program;
    const jobs = graph.roots.map(() => new Job());
    const before = heapBytes();

    const began = performance.now();
    const start = subject.library!(program);
    const decorated = performance.now();
    const wiring = await start();
    const started = performance.now();
    graph.roots.forEach((name, index) => wiring.serve(wiring.keyOf(name), jobs[index]!));
    const resolved = performance.now();

    // The container has to outlive the reading of the heap.
    jobs[0]!.scope = wiring;
    const memory = heapBytes() - before;
    new Verifier(graph, classes).verify(jobs);
    return { time: (timed === "start" ? started - decorated : resolved - began) * 1e6, memory };
  };
}

/** Bytes that an open scope keeps alive, less those of the same instances built by hand. */
function openScopes(makeGraph: () => Graph): SingleExperiment {
  const bytesEach = async (subject: Subject): Promise<number> => {
    const program = programOf(makeGraph(), "hold", subject);
    const calls = await callsOf(subject, program);
    const open = (jobs: Job[]): void => jobs.forEach((job, index) => calls[index % calls.length]!(job));
    open(times(OPEN_SCOPES, () => new Job()));

    const jobs = times(OPEN_SCOPES, () => new Job());
    const before = heapBytes();
    open(jobs);
    const bytes = heapBytes() - before;
    new Verifier(program.graph, program.classes).verify(jobs);
    return bytes / OPEN_SCOPES;
  };
  return async (subject) => ({ memory: (await bytesEach(subject)) - (await bytesEach({})) });
}

function request(traits: Traits, awaiting: Awaiting): WarmExperiment {
  const waits = Object.values(traits).some(({ style }) => style === "async");
  return warm(() => requests(traits), waits ? "asyncRequest" : "request", awaiting);
}

const ONE_DISPOSER: Traits = { session: { disposable: true } };
/** The other four need the session, so they all wait for it. */
const ONE_ASYNC: Traits = { session: { style: "async" } };
const MIXED: Traits = {
  session: { disposable: true },
  users: { style: "fields" },
  orders: { style: "inject" },
  billing: { style: "async" },
  handler: { style: "factory" },
};

export const WARM_EXPERIMENTS = {
  singleton: warm(() => trees(10, "singleton"), "resolve", "never"),
  "transient-10": warm(() => trees(10, "transient"), "resolve", "never"),
  "transient-100": warm(() => trees(100, "transient"), "resolve", "never"),
  request: request({}, "always"),
  "request-fields": request(allIn("fields"), "always"),
  "request-factories": request(allIn("factory"), "always"),
  "request-disposer": request(ONE_DISPOSER, "always"),
  "request-inject": request(allIn("inject"), "always"),
  "request-async": request(ONE_ASYNC, "always"),
  "request-mixed": request(MIXED, "always"),
  "request-intercepted": request({ handler: { intercepted: true } }, "always"),
  "request-batched": request({}, "perBatch"),
  "request-fields-batched": request(allIn("fields"), "perBatch"),
  "request-factories-batched": request(allIn("factory"), "perBatch"),
  "request-disposer-batched": request(ONE_DISPOSER, "perBatch"),
  "request-inject-batched": request(allIn("inject"), "perBatch"),
  "request-intercepted-batched": request({ handler: { intercepted: true } }, "perBatch"),
  "request-undeclared": warm(requests, "undeclared", "always"),
  "request-among-10": warm(() => crowdedRequests(10), "request", "always"),
  "request-among-10000": warm(() => crowdedRequests(10_000), "request", "always"),
  call: interceptedCall,
  "application-request": request({}, "always"),
} satisfies Record<string, WarmExperiment>;

export const SINGLE_EXPERIMENTS = {
  "cold-1000": cold(() => singletons(1_000), "everything"),
  "cold-10000": cold(() => singletons(10_000), "everything"),
  "open-scope": openScopes(requests),
  "open-scope-among-10000": openScopes(() => crowdedRequests(10_000)),
  "modules-100": cold(() => modules(100), "start"),
  "modules-1000": cold(() => modules(1_000), "start"),
  "modules-100-hooks": cold(() => modules(100, { hooks: true }), "start"),
  "modules-1000-hooks": cold(() => modules(1_000, { hooks: true }), "start"),
} satisfies Record<string, SingleExperiment>;

export type WarmExperimentId = keyof typeof WARM_EXPERIMENTS;
export type SingleExperimentId = keyof typeof SINGLE_EXPERIMENTS;
