import type { Classes } from "./classes.js";
import type { Graph, Service } from "./graphs.js";

/** One operation: the value that its request brings, and the place where its result is kept alive. */
export class Job {
  result: unknown = undefined;
}

/** Builds one root into `job.result`. It may give a promise, of the result or of the disposal. */
export type Call = (job: Job) => unknown;

/**
 * What an operation does.
 * - `resolve`: ask for a root.
 * - `request`: open a scope with the job as its value, ask for a root, dispose of the scope.
 * - `asyncRequest`: the same, but the root has to be awaited.
 * - `scopeFactory`: like `request`, but the scope is given a factory of the job.
 * - `child`: like `request`, but a child container holds the value and the request's services.
 */
export type Use = "resolve" | "request" | "asyncRequest" | "scopeFactory" | "child";

export interface Program {
  readonly graph: Graph;
  readonly classes: Classes;
  readonly use: Use;
}

/** A started container. */
export interface Wiring<Key = unknown> {
  /** The library's key for the service of that name. */
  keyOf(this: void, name: string): Key;
  serve(this: void, key: Key, job: Job): unknown;
}

/** Decorates a program's classes, and gives the function that registers them in a new container. */
export type Library = (program: Program) => () => Wiring | Promise<Wiring>;

/** What a process measures. */
export interface Subject {
  /** Absent for hand-written wiring. */
  readonly library?: Library;
  /** What the source of its classes may use, by name. */
  readonly imports?: Record<string, unknown>;
  /** The statement that its compiler would put after a class. */
  readonly annotate?: (service: Service) => string;
  /** Whether its calls have to be awaited even where those of the others are not. */
  readonly asynchronous?: (graph: Graph) => boolean;
}
