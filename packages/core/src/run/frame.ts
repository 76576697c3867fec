import type { AbstractClass } from "../declare/token.js";
import type { BuildNode, Node } from "../plan/node.js";
import { sharedState } from "../platform.js";
import type { Context } from "./context.js";

/** The class that an instance is being injected into. */
export type Consumer = AbstractClass | undefined;

/** Gives the outcome of one node, or throws a `Failure`. */
export type Run = (frame: Frame, consumer: Consumer) => unknown;

/**
 * The state of one call into a container, or of building one singleton. An `inject()` from any copy of Tenon
 * reads `node` and `context.container`, so those names never change.
 */
export class Frame {
  /** The provider whose constructor or factory is running, and what it is being built for. */
  node: BuildNode | undefined = undefined;
  consumer: Consumer = undefined;
  /** The singleton that everything in the frame is built for. */
  singleton: BuildNode | undefined = undefined;
  /** The frame of the outermost call that this one is part of, unless it is that frame. */
  outermost: Frame | undefined = undefined;
  extras: FrameExtras | undefined = undefined;

  constructor(
    readonly context: Context,
    /** Who closes the transients that are built here; nobody if they are the caller's. */
    readonly owner: Context | undefined,
    /** Whether the caller can wait for async providers. */
    public canWait: boolean,
  ) {}
}

/** The state that few calls need. It is apart so that a frame stays small. */
class FrameExtras {
  /** The frame whose constructor or factory made this call, and how many such are on the stack. */
  caller: Frame | undefined = undefined;
  depth = 0;
  /** The arguments for assisted parameters. */
  args: readonly unknown[] | undefined = undefined;
  /** What was built ahead for the `inject()` calls of the running constructor, and is kept nowhere else. */
  prepared: { node: Node; value: unknown }[] | undefined = undefined;
  /** On an outermost frame: the stand-ins whose targets it has yet to build. */
  standIns: OpenStandIn[] | undefined = undefined;
  /** Whether the start that it belongs to has run out of time. */
  isAbandoned = false;
  /** The unfinished outcomes that the providers here have asked a container for, by who asked. */
  awaited: Map<Node, unknown[]> | undefined = undefined;
}

/** A stand-in that was handed out before its target was built. */
export interface OpenStandIn {
  readonly target: BuildNode;
  readonly context: Context;
  /** The `singletonCount()` of that moment. No older singleton can hold it. */
  readonly singletonsBefore: number;
  /** Ties it to its instance, if that is built. */
  readonly bind: () => void;
}

export function outermostOf(frame: Frame): Frame {
  return frame.outermost ?? frame;
}

export function extrasOf(frame: Frame): FrameExtras {
  return (frame.extras ??= new FrameExtras());
}

/** Every version of Tenon calls a container's method under this key for `inject()`. */
export const PREPARE_INJECTION = /* @__PURE__ */ Symbol.for("tenon.prepareInjection");

/** The methods by which users' code gets back into the container that is building it. */
export interface Reentry {
  /** Checks an `inject()` call, and gives the function that answers it. */
  [PREPARE_INJECTION](frame: Frame, dependency: unknown): () => unknown;
  /** Runs a node for a `lazy()`, a `factory()` or a stand-in. */
  "~enter"(node: Node, frame: Frame): unknown;
}

/** Calls `build` once, at once. A function that it returns is called when the instance is closed. */
type BuildHook = (build: () => void) => (() => void) | undefined;

interface Running {
  frame: Frame | undefined;
  /** These three come from `@tenon/core/node`. `detach` calls `build` outside any request's async context. */
  inRequest: (() => boolean) | undefined;
  detach: ((build: () => unknown) => unknown) | undefined;
  enterScope?: (<T>(scope: object, action: () => T) => T) | undefined;
  readonly hooks: BuildHook[];
}

/** What is being built right now, by any container of any copy of Tenon. */
export const running = /* @__PURE__ */ sharedState<Running>("running", {
  frame: undefined,
  inRequest: undefined,
  detach: undefined,
  enterScope: undefined,
  hooks: [],
});
