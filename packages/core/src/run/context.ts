import { TenonError } from "../errors.js";
import type { Node } from "../plan/node.js";
import { type Plan, planOf } from "../plan/plan.js";
import type { Registry } from "../registry/registry.js";
import { unshare } from "../registry/shared-registries.js";
import type { Frame } from "./frame.js";
import type { Resources } from "./ownership/resources.js";
import type { Page } from "./slots.js";

/** The keys of the methods by which users' code gets back into the container that is building it. */
export const PREPARE_INJECTION = Symbol.for("tenon.prepareInjection");
export const ENTER = Symbol.for("tenon.enter");

/** A container, as the run stage needs it. */
export interface Reentry {
  /** Checks an `inject()` call, and gives the function that answers it. */
  [PREPARE_INJECTION](frame: Frame, dependency: unknown): () => unknown;
  /** Runs a node for a `lazy()`, a `factory()` or a stand-in. */
  [ENTER](node: Node, frame: Frame): unknown;
}

/** The values of a context that has none. Nothing adds to it. */
export const NO_VALUES: unknown[] = [];

/** The run-time state of one container. One is made for each request, so it is kept small. */
export class Context {
  registry: Registry;
  readonly parent: Context | undefined;
  /** The nearest request scope, which may be this one. */
  readonly scope: Context | undefined;
  /** The values that a shared registry knows by position. */
  values: unknown[];
  /** Its request-scoped instances. */
  pages: Page | undefined = undefined;
  resources: Resources | undefined = undefined;
  /** The frame that direct calls reuse. */
  frame: Frame | undefined = undefined;
  isClosed = false;
  /** The public face of this context. It sets the field as it is constructed. */
  container = undefined as unknown as Reentry;

  /** A context that is given `values` is a request scope. */
  constructor(registry: Registry, parent?: Context, values?: unknown[]) {
    this.registry = registry;
    this.parent = parent;
    this.scope = values ? this : parent?.scope;
    this.values = values ?? NO_VALUES;
  }

  /** Whether it or an ancestor is closed. An ancestor does not know every descendant, so they look up. */
  get hasEnded(): boolean {
    const { parent } = this;
    return (
      this.isClosed ||
      (parent !== undefined && (parent.parent === undefined ? parent.isClosed : parent.hasEnded))
    );
  }

  /** Whether its disposal, or an ancestor's, has come to refusing new scopes. */
  get isEnding(): boolean {
    return (
      this.isClosed ||
      (this.resources?.closing !== undefined && this.resources.beforeDrain === undefined) ||
      (this.parent !== undefined && this.parent.isEnding)
    );
  }

  get plan(): Plan {
    return planOf(this.registry);
  }

  /** Its registry, which from now on no other scope shares. */
  ownRegistry(): Registry {
    return this.registry.sharing ? (this.registry = unshare(this.registry, this.values)) : this.registry;
  }
}

export function disposedError(action: string): TenonError {
  return new TenonError(
    "DISPOSED",
    `Cannot ${action}: the container has been disposed of. Finish the work before dispose(), or use a new container or scope.`,
  );
}

/** The plan of a container that is still open. `action` says what it is wanted for. */
export function openPlanOf(context: Context, action: string): Plan {
  if (context.hasEnded) throw disposedError(action);
  return planOf(context.registry);
}
