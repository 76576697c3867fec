import { type Container, optional, type Provider, TenonError, type Token } from "@tenon/core";
import { copyContainer, injectableClasses, type Namespace } from "@tenon/core/extension";

/** Makes the provider that takes the place of one in a namespace, or of one in none. */
type Replacement = (namespace: Namespace | undefined) => Exclude<Provider, new () => unknown>;

/** Whether some `@Injectable` class would need the token, if it were auto-registered. */
function isNeededLater(container: Container, provide: Token): boolean {
  const probe = copyContainer(container);
  const inject = injectableClasses().map((type) => optional(type));
  probe.register({ provide: Symbol("every class"), useFactory: () => {}, inject });
  try {
    probe.override({ provide, useValue: undefined });
    return true;
  } catch {
    return false;
  }
}

function supply(container: Container, token: Token, replacement: Replacement): void {
  try {
    container.override(replacement(undefined) as never);
  } catch (error) {
    const isUnknown = error instanceof TenonError && error.code === "MISSING_PROVIDER";
    if (!isUnknown || !isNeededLater(container, token)) throw error;
    container.register(replacement(undefined) as never);
  }
}

/**
 * Replaces a token's providers in every namespace that has any, keeping their tags. A token that nothing
 * provides is supplied to all, provided that something needs it.
 */
export function replace(container: Container, token: Token, replacement: Replacement): void {
  const replaced = container.registrations().filter((registration) => registration.token === token);
  if (replaced.length === 0) return supply(container, token, replacement);

  for (const namespace of new Set(replaced.map((registration) => registration.namespace))) {
    const here = replaced.filter((registration) => registration.namespace === namespace);
    const tags = [...new Set(here.flatMap((registration) => registration.tags))];
    container.override({ ...replacement(namespace), tags, multi: here[0]!.multi } as never);
  }
}
