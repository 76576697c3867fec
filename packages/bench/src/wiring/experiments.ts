// What a measuring process can be asked to do.
import { containerCalls, handWrittenCalls } from "./calls.js";
import { defineClasses } from "./classes.js";
import {
  allIn,
  type Graph,
  modules,
  requests,
  singletons,
  testedApplication,
  type Traits,
  trees,
} from "./graphs.js";
import { Job, type Program, type Subject, type Use, type Wiring } from "./library.js";
import { type Awaiting, type Sampler, warmUp } from "./timing.js";
import { Verifier } from "./verify.js";

/** Warms up, and gives the function that takes a sample. A round of samples takes about `milliseconds`. */
type WarmExperiment = (subject: Subject, milliseconds: number) => Promise<Sampler>;
type SingleExperiment = (subject: Subject) => Promise<{ time: number }>;

function programOf(graph: Graph, use: Use, { imports, annotate }: Subject): Program {
  return { graph, classes: defineClasses(graph, imports, annotate), use };
}

/** Time per operation, once everything is warm. */
function warm(makeGraph: () => Graph, use: Use, awaiting: Awaiting): WarmExperiment {
  return async (subject, milliseconds) => {
    const program = programOf(makeGraph(), use, subject);
    const { graph, classes } = program;
    const { library } = subject;
    const calls = library ? containerCalls(graph, await library(program)()) : handWrittenCalls(program);
    const loop = subject.asynchronous?.(graph) ? "always" : awaiting;
    return warmUp(calls, loop, new Verifier(graph, classes), milliseconds);
  };
}

/** Time to make a container of classes that earlier containers have seen, and resolve one root. */
const newContainer: WarmExperiment = (subject, milliseconds) => {
  const program = programOf(testedApplication("singleton"), "resolve", subject);
  const start = subject.library!(program);
  const calls = program.graph.roots.map((root) => (job: Job) => {
    const { keyOf, serve } = start() as Wiring;
    serve(keyOf(root), job);
  });
  // Every operation has singletons of its own, which to the verifier is a request's lifetime.
  return warmUp(calls, "never", new Verifier(testedApplication("request"), program.classes), milliseconds);
};

/** Time of the first and only start in a process, over the given steps. */
function cold(makeGraph: () => Graph, timed: "everything" | "start"): SingleExperiment {
  return async (subject) => {
    const program = programOf(makeGraph(), "resolve", subject);
    const { graph, classes } = program;
    const jobs = graph.roots.map(() => new Job());
    // What making the classes left behind is no library's to collect.
    globalThis.gc?.();
    globalThis.gc?.();

    const began = performance.now();
    const start = subject.library!(program);
    const decorated = performance.now();
    const wiring = await start();
    const started = performance.now();
    graph.roots.forEach((name, index) => wiring.serve(wiring.keyOf(name), jobs[index]!));
    const resolved = performance.now();

    new Verifier(graph, classes).verify(jobs);
    return { time: (timed === "start" ? started - decorated : resolved - began) * 1e6 };
  };
}

function request(traits: Traits, use: Use = "request"): WarmExperiment {
  return warm(() => requests(traits), use, "always");
}

export const WARM_EXPERIMENTS = {
  singleton: warm(() => trees(10, "singleton"), "resolve", "never"),
  "transient-10": warm(() => trees(10, "transient"), "resolve", "never"),
  "transient-100": warm(() => trees(100, "transient"), "resolve", "never"),
  request: request({}),
  "request-fields": request(allIn("fields")),
  "request-factories": request(allIn("factory")),
  "request-inject": request(allIn("inject")),
  "request-disposer": request({ session: { disposable: true } }),
  "request-intercepted": request({ handler: { intercepted: true } }),
  // The other four need the session, so they all wait for it.
  "request-async": request({ session: { style: "async" } }, "asyncRequest"),
  "scope-factory": request({}, "scopeFactory"),
  child: request({}, "child"),
  "new-container": newContainer,
} satisfies Record<string, WarmExperiment>;

export const SINGLE_EXPERIMENTS = {
  "cold-1000": cold(() => singletons(1_000), "everything"),
  "cold-10000": cold(() => singletons(10_000), "everything"),
  "modules-100": cold(() => modules(100), "start"),
  "modules-1000": cold(() => modules(1_000), "start"),
} satisfies Record<string, SingleExperiment>;

export type WarmExperimentId = keyof typeof WARM_EXPERIMENTS;
export type SingleExperimentId = keyof typeof SINGLE_EXPERIMENTS;
