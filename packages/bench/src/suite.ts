/** Every library that a suite may measure, and every way of using one, with its name in tables. */
export const LIBRARIES = {
  hand: "By hand",
  "hand-dictionaries": "By hand, with dictionaries",
  tenon: "Tenon",
  "tenon-interpreted": "Tenon, `compile: false`",
  "tenon-explicit": "Tenon, `ambient: false`",
  "tenon-constructors": "Constructors",
  "tenon-fields": "`@Inject` fields",
  "tenon-factories": "`useFactory`",
  "tenon-inject": "`inject()` fields, with no compiler plugin",
  "tenon-disposer": "Constructors, and one has `onDispose`",
  "tenon-intercepted": "Constructors, and one has `@Intercept`",
  "tenon-async": "Constructors, but one is an async factory",
  awilix: "Awilix",
  deepkit: "Deepkit",
  inferdi: "InferDI",
  inversify: "InversifyJS",
  "inversify-jit": "InversifyJS, `jitless: false`",
  nest: "NestJS",
  tsyringe: "tsyringe",
  "typed-inject": "typed-inject",
  tsx: "tsx",
} as const;

export type LibraryId = keyof typeof LIBRARIES;

/** What is measured: a library, or a use of Tenon as an earlier commit has it. */
export type Row = LibraryId | `earlier-${LibraryId}`;

export const isTenon = (row: Row): boolean => row.startsWith("tenon");
export const isPeer = (library: LibraryId): boolean => !isTenon(library) && !library.startsWith("hand");
export const libraryOf = (row: Row): LibraryId => row.replace(/^earlier-/, "") as LibraryId;

/** `time` is in nanoseconds, `size` in bytes, and `throughput` in requests a second. */
export type Metric = "time" | "size" | "throughput";

export type Reading = Partial<Record<Metric, number>>;

export interface Scenario {
  readonly id: string;
  /** The heading of its column. */
  readonly title: string;
  readonly libraries: readonly LibraryId[];
  /** How many readings each library gets, unless the command says. Noisy and close figures get more. */
  readonly rounds: number;
  /** Takes one reading for each row, in the order given and each in a new process. */
  measure(rows: readonly Row[], quick: boolean): Promise<Map<Row, Reading>>;
}

/** The scenarios of one table. */
export interface Suite {
  /** Also the name in the markers between which the manual has the table. */
  readonly id: string;
  readonly scenarios: readonly Scenario[];
  /** The manual shows the first, and the terminal all of them. */
  readonly metrics: readonly [Metric, ...Metric[]];
  /** The heading of the first column, if its rows are not libraries. */
  readonly rows?: string;
  /** The library that the others are shown as multiples of. */
  readonly baseline?: LibraryId;
  /** The packages whose versions belong beside the figures. */
  readonly packages: readonly string[];
  /** Whether it can measure an earlier commit's build. */
  readonly comparable: boolean;
}

/** Every item `count` times, forwards and backwards by turns, so that none always follows the same one. */
export function turns<T>(items: readonly T[], count: number): T[] {
  return Array.from({ length: count }, (_, turn) => (turn % 2 ? items.toReversed() : items)).flat();
}

/** A `measure` that takes the rows one after another. */
export function inTurn(read: (row: Row, quick: boolean) => Promise<Reading>): Scenario["measure"] {
  return async (rows, quick) => {
    const readings = new Map<Row, Reading>();
    for (const row of rows) readings.set(row, await read(row, quick));
    return readings;
  };
}
