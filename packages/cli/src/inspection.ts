import type { Graph, GraphNode, Problem } from "@tenon/core";
import type { PortableFacts } from "./locate/portable.js";

/** A place in a source file. Both numbers start at 1. */
export interface Location {
  /** Its path from the working folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The source at a location: its line, after those just above it, and how many characters are meant. */
export interface Frame {
  readonly lines: readonly string[];
  readonly length: number;
}

/** One edit to the source. */
export interface Step {
  /** Such as "add Database to the exports of DatabaseModule". */
  readonly description: string;
  readonly location?: Location | undefined;
}

/** One way to mend a finding. */
export interface Choice {
  readonly steps: readonly Step[];
  /** Why `--fix` leaves it to the user. */
  readonly obstacle?: string | undefined;
}

/** A problem or a warning. */
export interface Finding {
  readonly code: string;
  readonly path: readonly string[];
  readonly message: string;
  /** Where the mistake shows. It is left out if that is not certain. */
  readonly location?: Location | undefined;
  readonly frame?: Frame | undefined;
  readonly choices?: readonly Choice[] | undefined;
  /** What the entry's process knew of it. Only `tenon check` asks for this. */
  readonly facts?: PortableFacts | undefined;
  /** Under `--nest`, the providers that the one in `path` promotes. */
  readonly promoted?: readonly string[];
}

export interface ModuleInfo {
  readonly name: string;
  readonly global: boolean;
  readonly imports: readonly string[];
  readonly controllers: readonly string[];
}

/** A call to `inject()` that is no edge of the graph. */
export interface UnseenCall {
  /** Its path from the working folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly reason: "conditional" | "dynamic" | "unparsed";
}

/** One route of a controller. */
export interface RouteRow {
  readonly method: string;
  readonly path: string;
  readonly controller: string;
  readonly handler: string;
  readonly module?: string | undefined;
  /** In the order in which they run. */
  readonly guards: readonly string[];
  /** The value of each note as it would be written in code, by the note's name. */
  readonly notes: readonly { readonly name: string; readonly value: string }[];
}

/** The routes or their OpenAPI document, or else why the controllers cannot give it. */
export type RoutesAnswer =
  { readonly rows: readonly RouteRow[] } | { readonly document: object } | { readonly refusal: string };

/** All that the commands know of an application. It is plain JSON and holds no provider's value. */
export interface Inspection extends Graph {
  /** The name of the root module, or of the export that holds the container. */
  readonly name: string;
  /** Empty for a container. */
  readonly modules: readonly ModuleInfo[];
  readonly problems: readonly (Problem & Finding)[];
  readonly warnings: readonly Finding[];
  /** Absent for a JavaScript entry, whose sources are not read. */
  readonly unseen?: readonly UnseenCall[] | undefined;
  /** Whether NestJS's rules were applied. */
  readonly nest?: true;
  /** Sentences on the limits of the check. */
  readonly notes?: readonly string[];
  /** Only for `tenon routes`. */
  readonly routes?: RoutesAnswer | undefined;
}

/** A node may also stand for a token that nothing provides. */
export function providerCount(nodes: readonly GraphNode[]): number {
  return nodes.filter(({ kind }) => kind !== "missing").length;
}
