import type { AbstractClass } from "../declare/token.js";
import type { Node } from "../plan/node.js";
import { sharedState } from "../platform.js";
import type { Context } from "./context.js";

/** The class that an instance is being injected into. */
export type Consumer = AbstractClass | undefined;

/** Gives the value of one node, or throws a `Failure`. */
export type Run = (frame: Frame, consumer: Consumer) => unknown;

/** The state of one call into a container, or of building one singleton. */
export interface Frame {
  /** The provider whose constructor or factory is running, and what it is being built for. */
  node: Node | undefined;
  consumer: Consumer;
  readonly context: Context;
  /** Who closes the transients that are built here; nobody if they are the caller's. */
  readonly owner: Context | undefined;
  /** Whether the caller can wait for async providers. */
  readonly waits: boolean;
  details: FrameDetails | undefined;
}

/** What the usual call has none of. */
export interface FrameDetails {
  /** The singleton that everything here is built for. */
  readonly singleton?: Node;
  /** The arguments for assisted parameters. */
  readonly args?: readonly unknown[];
  /** What `inject()` has given to factories. */
  readonly injected?: readonly unknown[];
  /** The unfinished outcomes that the providers here have asked a container for, by who asked. */
  readonly awaited?: Map<Node, unknown[]>;
  /** The frame whose constructor or factory made this call, and how many such are on the stack. */
  readonly outer?: Frame;
  readonly depth?: number;
}

export function newFrame(
  context: Context,
  owner: Context | undefined,
  waits: boolean,
  consumer?: Consumer,
  details?: FrameDetails,
): Frame {
  return { node: undefined, consumer, context, owner, waits, details };
}

/** Calls `build` once, at once. A function that it returns is called when the instance is closed. */
type BuildHook = (build: () => void) => (() => void) | undefined;

interface Running {
  frame: Frame | undefined;
  /** These two come from `@tenon/core/node`. `detach` calls `build` outside any request's async context. */
  inRequest: (() => boolean) | undefined;
  detach: ((build: () => unknown) => unknown) | undefined;
  readonly hooks: BuildHook[];
}

export const running = sharedState<Running>("running", {
  frame: undefined,
  inRequest: undefined,
  detach: undefined,
  hooks: [],
});
