// What a measuring process can be asked to do.
import { containerCalls, handWrittenCalls } from "./calls.js";
import { defineClasses } from "./classes.js";
import { crowdedRequests, type Graph, modules, requests, singletons, times, trees } from "./graphs.js";
import { type Call, Job, type Library, type Program, type Use } from "./library.js";
import { type Awaiting, timeCalls } from "./timing.js";
import { Verifier } from "./verify.js";

export interface Subject {
  /** Absent for hand-written wiring. */
  readonly library?: Library;
  /** Whether its calls have to be awaited even where those of the others are not. */
  readonly asynchronous?: (graph: Graph) => boolean;
}

type Experiment = (subject: Subject, milliseconds: number) => Promise<Record<string, number>>;

const OPEN_SCOPES = 10_000;

function programOf(graph: Graph, use: Use): Program {
  return { graph, classes: defineClasses(graph), use };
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
function warm(makeGraph: () => Graph, use: Use, awaiting: Awaiting): Experiment {
  return async (subject, milliseconds) => {
    const program = programOf(makeGraph(), use);
    const { graph, classes } = program;
    const calls = await callsOf(subject, program);
    const loop = subject.asynchronous?.(graph) ? "always" : awaiting;
    return { time: await timeCalls(calls, loop, new Verifier(graph, classes), milliseconds) };
  };
}

/** Time and retained memory of the first and only start in a process, over the given steps. */
function cold(makeGraph: () => Graph, timed: "everything" | "start"): Experiment {
  return async ({ library }) => {
    const program = programOf(makeGraph(), "resolve");
    const { graph, classes } = program;
    const jobs = graph.roots.map(() => new Job());
    const before = heapBytes();

    const began = performance.now();
    const start = library!(program);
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
function openScopes(makeGraph: () => Graph): Experiment {
  const bytesEach = async (subject: Subject): Promise<number> => {
    const program = programOf(makeGraph(), "hold");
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

export const EXPERIMENTS = {
  singleton: warm(() => trees(10, "singleton"), "resolve", "never"),
  "transient-10": warm(() => trees(10, "transient"), "resolve", "never"),
  "transient-100": warm(() => trees(100, "transient"), "resolve", "never"),
  request: warm(requests, "request", "always"),
  "request-batched": warm(requests, "request", "perBatch"),
  "request-disposer": warm(() => requests({ disposable: true }), "request", "always"),
  "request-undeclared": warm(requests, "undeclared", "always"),
  "request-among-10": warm(() => crowdedRequests(10), "request", "always"),
  "request-among-10000": warm(() => crowdedRequests(10_000), "request", "always"),
  "cold-1000": cold(() => singletons(1_000), "everything"),
  "cold-10000": cold(() => singletons(10_000), "everything"),
  "open-scope": openScopes(requests),
  "open-scope-among-10000": openScopes(() => crowdedRequests(10_000)),
  "modules-100": cold(() => modules(100), "start"),
  "modules-1000": cold(() => modules(1_000), "start"),
  "application-request": warm(requests, "request", "always"),
} satisfies Record<string, Experiment>;

export type ExperimentId = keyof typeof EXPERIMENTS;
