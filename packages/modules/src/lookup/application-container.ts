import { Container } from "@tenon/core";

/**
 * An application's container, which counts the changes to its providers so that look-ups can be cached.
 * A "register" listener could count them too, but it would slow down every request scope.
 */
export class ApplicationContainer extends Container {
  revision = 0;
}

for (const name of ["register", "override", "wrap"] as const) {
  const change = Reflect.get(Container.prototype, name) as (...args: unknown[]) => unknown;
  function value(this: ApplicationContainer, ...args: unknown[]): unknown {
    this.revision++;
    return change.apply(this, args);
  }
  Object.defineProperty(ApplicationContainer.prototype, name, { value, writable: true, configurable: true });
}
