/** Every library that a suite may measure, and every way of using one, with its name in tables. */
export const LIBRARIES = {
  hand: "By hand",
  "hand-dictionaries": "By hand, with dictionaries",
  "hand-ambient": "By hand, in an `AsyncLocalStorage`",
  map: "A bare `Map`",
  wrapper: "A hand-written wrapper",
  tenon: "Tenon",
  "tenon-intercept": "Tenon, `@Intercept`",
  "tenon-closures": "Tenon, `compile: false`",
  "tenon-application": "Tenon application",
  "tenon-context-id": "Tenon application, context id",
  "tenon-explicit": "Tenon, `ambient: false`",
  inversify: "InversifyJS",
  "inversify-jit": "InversifyJS, `jitless: false`",
  tsyringe: "tsyringe",
  "tsyringe-child": "tsyringe, child container",
  awilix: "Awilix",
  inferdi: "InferDI",
  "inferdi-fast": "InferDI, `strict: false`",
  "typed-inject": "typed-inject",
  nest: "NestJS",
  tsx: "tsx",
  "awilix-fastify": "Awilix, on Fastify",
  "nest-fastify": "NestJS, on Fastify",
  constructors: "A constructor each",
  fields: "`@Inject` fields",
  factories: "`useFactory`",
  disposer: "Constructors, and one has `onDispose`",
  inject: "`inject()` fields, with no compiler plugin",
  async: "Constructors, but one is an async factory",
  mixed: "One of each of those five",
  intercepted: "Constructors, and one class has `@Intercept`",
  unintercepted: "Constructors, and an `interceptAll` reaches none",
  "among-10": "10 providers",
  "among-10000": "10,000 providers",
} as const;

export type LibraryId = keyof typeof LIBRARIES;

/** `time` is in nanoseconds, `memory` and `size` in bytes, and `throughput` in requests a second. */
export type Metric = "time" | "memory" | "size" | "throughput";

export type Reading = Partial<Record<Metric, number>>;

export interface Scenario {
  readonly id: string;
  /** The heading of each column that it fills. */
  readonly columns: Partial<Record<Metric, string>>;
  readonly libraries: readonly LibraryId[];
  /** How many readings each library gets, unless the command says. Noisy and close figures get more. */
  readonly rounds: number;
  /** Takes one reading for each library, in the order given and each in a new process. */
  measure(libraries: readonly LibraryId[], quick: boolean): Promise<Map<LibraryId, Reading>>;
}

/** Names a figure. Given several libraries, it is the best of them. The metric is `time` unless stated. */
export type Figure = readonly [
  scenario: string,
  libraries: LibraryId | readonly LibraryId[],
  metric?: Metric,
];

export interface Target {
  readonly claim: string;
  readonly figure: Figure;
  /** What `figure` is divided by, if the target is a ratio. */
  readonly over?: Figure;
  /** A fixed cost, taken from both sides of the ratio so that it cannot hide growth. */
  readonly less?: Figure;
  readonly must: "at most" | "at least" | "under" | "above";
  readonly limit: number;
}

export interface Table {
  /** The name in the markers between which the manual has it. */
  readonly id: string;
  readonly title: string;
  /** The heading of the first column, if its rows are not libraries. */
  readonly rows?: string;
  readonly columns: readonly (readonly [scenario: string, metric: Metric])[];
  /** The library that the others are shown as multiples of. */
  readonly baseline?: LibraryId;
}

export interface Suite {
  readonly id: string;
  readonly title: string;
  readonly scenarios: readonly Scenario[];
  readonly tables: readonly Table[];
  readonly targets: readonly Target[];
  /** The packages whose versions belong beside the figures. */
  readonly packages: readonly string[];
  /** The scenarios whose times are drawn. */
  readonly chart?: readonly string[];
}

/** Ten times the providers may cost this many times as much and still count as linear. */
export const LINEAR = 12;

/** Every item `count` times, forwards and backwards by turns, so that none always follows the same one. */
export function turns<T>(items: readonly T[], count: number): T[] {
  return Array.from({ length: count }, (_, turn) => (turn % 2 ? items.toReversed() : items)).flat();
}

/** A `measure` that takes the libraries one after another. */
export function inTurn(read: (library: LibraryId, quick: boolean) => Promise<Reading>): Scenario["measure"] {
  return async (libraries, quick) => {
    const readings = new Map<LibraryId, Reading>();
    for (const library of libraries) readings.set(library, await read(library, quick));
    return readings;
  };
}
