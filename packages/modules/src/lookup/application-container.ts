import { Container } from "@tenon/core";

/**
 * An application's container, which counts the changes to its providers so that look-ups can be cached.
 * A "register" listener could count them too, but it would slow down every request scope.
 */
export class ApplicationContainer extends Container {
  revision = 0;

  override register(...providers: unknown[]): this {
    this.revision++;
    return super.register(...(providers as never[]));
  }

  override override(...providers: unknown[]): this {
    this.revision++;
    return super.override(...(providers as never[]));
  }

  override wrap(...args: unknown[]): this {
    this.revision++;
    return super.wrap(...(args as [never, never]));
  }
}
