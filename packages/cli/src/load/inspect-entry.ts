import type { Inspection } from "../inspection.js";
import { EntrySession } from "./entry-session.js";

export interface LoadOptions {
  readonly export?: string;
  readonly tsconfig?: string;
  readonly envFile?: readonly string[];
  readonly import?: readonly string[];
  readonly nest?: boolean;
  readonly watch?: boolean;
  /** What to tell of the routes, besides their problems. */
  readonly routes?: "list" | "openapi";
  /** Whether each finding is to have its facts, from which its place is found. */
  readonly facts?: boolean;
  /** In seconds. */
  readonly timeout: number;
}

export interface LoadRequest extends LoadOptions {
  readonly entry: string;
  /** Whether the command must see the JavaScript that is loaded with `import`, which slows older versions of Node. */
  readonly followsImports?: boolean;
}

export type LoadReply = { readonly inspection: Inspection } | { readonly failure: string };

/** Loads the entry once, in a process of its own, and reads its application. */
export async function inspectEntry(entry: string, options: LoadOptions): Promise<Inspection> {
  return new EntrySession(entry, options).inspect();
}
