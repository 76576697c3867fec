import { sameDependency, sameProviders } from "./equality.js";
import { afterRender } from "./timers.js";

interface Failure {
  readonly scopes: readonly unknown[];
  readonly dependency: unknown;
  readonly error: unknown;
  readers: number;
}

/**
 * The errors of async providers, kept for the render that follows. Tenon itself would try such a provider again,
 * and the component would suspend again. Once the error has been shown it is forgotten, so a retry starts afresh.
 *
 * A failure is known by the providers of the enclosing scopes and not by the scope itself, because React
 * repeats a failed render at once, and that one may open another scope.
 */
export class Failures {
  readonly #failures = new Set<Failure>();

  add(scopes: readonly unknown[], dependency: unknown, error: unknown): void {
    const failure = this.#find(scopes, dependency) ?? { scopes, dependency, error, readers: 0 };
    this.#failures.add(failure);
    this.#keepForThisRender(failure);
  }

  rethrow(scopes: readonly unknown[], dependency: unknown): void {
    const failure = this.#find(scopes, dependency);
    if (!failure) return;
    this.#keepForThisRender(failure);
    throw failure.error;
  }

  #keepForThisRender(failure: Failure): void {
    failure.readers++;
    afterRender(() => --failure.readers === 0 && this.#failures.delete(failure));
  }

  #find(scopes: readonly unknown[], dependency: unknown): Failure | undefined {
    for (const each of this.#failures) {
      const sameScopes =
        each.scopes.length === scopes.length &&
        each.scopes.every((list, index) => sameProviders(list, scopes[index]));
      if (sameScopes && sameDependency(each.dependency, dependency)) return each;
    }
  }
}
