import { TenonError } from "../errors.js";
import { type Plan, planOf } from "../plan/plan.js";
import type { Registry } from "../registry/registry.js";
import type { Resources } from "./ownership/resources.js";
import type { Page } from "./slots.js";

/** The `given` of a context that was given nothing. Nothing adds to it. */
export const NOTHING_GIVEN: unknown[] = [];

/** The run-time state of one container. One is made for each request, so it is kept small. */
export class Context {
  registry: Registry;
  readonly parent: Context | undefined;
  /** The nearest request scope, which may be this one. */
  readonly scope: Context | undefined;
  /** What a shared registry knows only by position: this container's own values and registrations. */
  given: unknown[];
  /** Its request-scoped instances. */
  pages: Page | undefined = undefined;
  resources: Resources<Context> | undefined = undefined;
  isClosed = false;
  /** The public face of this context. It sets the field as it is constructed. */
  container = undefined as unknown as object;

  constructor(registry: Registry, parent: Context | undefined, isScope: boolean, given: unknown[]) {
    this.registry = registry;
    this.parent = parent;
    this.scope = isScope ? this : parent?.scope;
    this.given = given;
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

  /** As a member, this has the copy of Tenon that made the container do the planning, whichever copy asks. */
  get plan(): Plan {
    return planOf(this.registry);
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
  return context.plan;
}
