import { type Container, TenonError } from "@tenon/core";
import { createContext, useContext } from "react";
import { sameDependency, sameProviders } from "./equality.js";
import { Failures } from "./failures.js";
import type { Lease, Resource } from "./lease.js";
import { Pool } from "./pool.js";
import type { Resolution } from "./resolution.js";

/** How long a browser keeps what a render has opened, if the render neither mounts nor waits for Tenon. */
const CLIENT_PATIENCE = 10_000;
/** Nothing mounts on a server. This is how long a render may pause there, unless a request's scope closes it. */
const SERVER_PATIENCE = 60_000;

const PROBE = Symbol("probe");

/** Whether a container is a request scope, or a child inside one. */
function isInScope(container: Container): boolean {
  try {
    return container
      .createChild({ provide: PROBE, useFactory: () => true, scope: "request" })
      .resolve<boolean>(PROBE);
  } catch (error) {
    if (error instanceof TenonError && error.code === "NO_REQUEST_SCOPE") return false;
    throw error;
  }
}

/** Nobody awaits the disposal of a component's scope, so its errors are reported as uncaught ones are. */
export function disposeOf(scope: Container): void {
  const { reportError = console.error } = globalThis as { reportError?: (error: unknown) => void };
  scope.dispose().catch((error: unknown) => reportError(error));
}

/** What the components below one <TenonProvider> or <ScopeProvider> share. */
export class Subtree implements Resource {
  readonly scopes: Pool<Subtree>;
  readonly resolutions: Pool<Resolution>;
  readonly failures: Failures;
  /** The providers of each enclosing <ScopeProvider>, outermost first. */
  readonly path: readonly unknown[];
  readonly inScope: boolean;
  /** Set for the subtree of a <ScopeProvider>. */
  lease: Lease<Subtree> | undefined;

  constructor(
    readonly container: Container,
    private readonly onServer: boolean,
    private readonly parent?: Subtree,
    providers?: unknown,
  ) {
    this.inScope = parent !== undefined || isInScope(container);
    this.failures = parent?.failures ?? new Failures();
    this.path = parent ? [...parent.path, providers] : [];
    const serverPatience = this.inScope ? Infinity : SERVER_PATIENCE;
    const patience = onServer ? serverPatience : CLIENT_PATIENCE;
    this.scopes = new Pool(sameProviders, { patience, onServer });
    this.resolutions = new Pool(sameDependency, { patience, onServer });
  }

  openScope(providers: readonly unknown[]): Subtree {
    return new Subtree(this.container.createScope(...(providers as never[])), this.onServer, this, providers);
  }

  /** Keeps this scope and those around it from expiring until the promise has settled. */
  waitFor(promise: Promise<void>): void {
    this.lease?.waitFor(promise);
    this.parent?.waitFor(promise);
  }

  close(): void {
    disposeOf(this.container);
  }
}

export const SubtreeContext = createContext<Subtree | undefined>(undefined);
SubtreeContext.displayName = "Tenon";

/** `user` names the hook or component that asks, for the error. */
export function useSubtree(user: () => string): Subtree {
  const subtree = useContext(SubtreeContext);
  if (subtree) return subtree;
  throw new TenonError(
    "NO_INJECTION_CONTEXT",
    `${user()} has no <TenonProvider> above it. Wrap the application in <TenonProvider container={container}>.`,
  );
}
