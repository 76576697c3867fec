import {
  type Container,
  optional,
  type Provider,
  type RegistrationInfo,
  TenonError,
  type Token,
} from "@tenon/core";
import { captureWarnings, copyContainer, injectableClasses, type Namespace } from "@tenon/core/extension";

/** Makes the provider that takes the place of one in a namespace, or of one in none. */
type Replacement = (namespace: Namespace | undefined) => Exclude<Provider, new () => unknown>;

/** Whether some `@Injectable` class would need the token, if it were auto-registered. */
function isNeededLater(container: Container, provide: Token): boolean {
  const probe = copyContainer(container);
  const inject = injectableClasses().map((type) => optional(type));
  // Most of these classes are no part of the test, and their warnings would only confuse.
  const stopCapturing = captureWarnings(() => {});
  try {
    probe.register({ provide: Symbol("every class"), useFactory: () => {}, inject });
    probe.override({ provide, useValue: undefined });
    return true;
  } catch {
    return false;
  } finally {
    stopCapturing();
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
  const replaced = providersOf(container, token);
  if (replaced.length === 0) supply(container, token, replacement);
  else overrideAll(container, replaced, replacement);
}

/** Replaces a token's providers in some namespaces alone. */
export function replaceIn(
  namespaces: readonly Namespace[],
  container: Container,
  token: Token,
  replacement: Replacement,
): void {
  const replaced = providersOf(container, token).filter(({ namespace }) => namespaces.includes(namespace!));
  overrideAll(container, replaced, replacement);
}

function providersOf(container: Container, token: Token): RegistrationInfo[] {
  return container.registrations().filter((registration) => registration.token === token);
}

function overrideAll(container: Container, replaced: RegistrationInfo[], replacement: Replacement): void {
  for (const namespace of new Set(replaced.map((registration) => registration.namespace))) {
    const here = replaced.filter((registration) => registration.namespace === namespace);
    const tags = [...new Set(here.flatMap((registration) => registration.tags))];
    container.override({ ...replacement(namespace), tags, multi: here[0]!.multi } as never);
  }
}
