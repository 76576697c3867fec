import type { Container, Dependency } from "@tenon/core";
import { registrationOf, resolveSoon } from "@tenon/core/extension";
import { kindOf } from "./equality.js";
import type { Resource } from "./lease.js";
import { disposeOf, type Subtree } from "./subtree.js";

const COLLECTIONS: readonly unknown[] = ["all", "tagged", "group"];

/** Whether the container keeps the instance, so that asking again gives the same one. */
export function isShared(container: Container, dependency: Dependency): boolean {
  const scope = registrationOf(container, dependency)?.scope;
  return scope === "singleton" || scope === "request";
}

/** Outside a scope, Tenon leaves a transient to its caller. A scope of the component's own disposes of it. */
function needsOwnScope({ container, inScope }: Subtree, dependencies: readonly Dependency[]): boolean {
  const mayBeTransient = (dependency: Dependency): boolean =>
    COLLECTIONS.includes(kindOf(dependency)) || registrationOf(container, dependency)?.scope === "transient";
  return !inScope && dependencies.some(mayBeTransient);
}

/** The values of dependencies that would be new each time, such as transients, as one component has them. */
export class Resolution implements Resource {
  values: unknown[] | Promise<unknown[]>;
  readonly #ownScope: Container | undefined;

  constructor(subtree: Subtree, dependencies: readonly Dependency[]) {
    if (needsOwnScope(subtree, dependencies)) this.#ownScope = subtree.container.createScope();
    try {
      const values = resolveSoon(this.#ownScope ?? subtree.container, dependencies);
      this.values = Array.isArray(values) ? values : values.then((settled) => (this.values = settled));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    if (this.#ownScope) disposeOf(this.#ownScope);
  }
}
