import type { Class, Container, Dependency } from "@tenon/core";
import { displayName, type Namespace, registrationOf, warnOnce, within } from "@tenon/core/extension";

// Asked for a token, an application gives that of whichever module it read last. A guard must not be chosen so:
// two modules may each provide it, with a key of their own.

/** Gives a dependency as a route must ask for it. */
export type View = (token: Dependency) => Dependency;

export const asWritten: View = (token) => token;

const rootModules = new WeakMap<Container, Namespace | undefined>();

/** The module of the provider that answers for a controller. */
export function moduleOf(container: Container, controller: Class): Namespace | undefined {
  return registrationOf(container, controller)?.namespace;
}

/** An application registers its root module first. */
export function rootModuleOf(container: Container): Namespace | undefined {
  if (!rootModules.has(container))
    rootModules.set(container, container.registrations().find(({ namespace }) => namespace)?.namespace);
  return rootModules.get(container);
}

function warnIfSeveral(container: Container, module: Namespace, token: Dependency): void {
  const owners = container.registrations().filter((each) => each.token === token && each.namespace);
  if (owners.length < 2) return;
  const name = displayName(token);
  warnOnce("AMBIGUOUS_PROVIDER", name, "imports", {
    what:
      `A route needs ${name} from ${module.name}, which cannot see it. Several modules provide it, ` +
      `and the route gets that of ${registrationOf(container, token)?.namespace?.name}.`,
    fix: `Export ${name} from the module that is meant, and add that to the imports of ${module.name}.`,
    token,
  });
}

/** What a module sees and, for a token that it cannot see, what the application as a whole does. */
export function viewFrom(container: Container, module: Namespace | undefined): View {
  if (!module) return asWritten;
  const gives = (dependency: Dependency): boolean => registrationOf(container, dependency) !== undefined;
  const isSound = (dependency: Dependency): boolean => container.validate(dependency).length === 0;
  return (token) => {
    const own = within(module, token);
    if (gives(own) || !(gives(token) || (!isSound(own) && isSound(token)))) return own;
    warnIfSeveral(container, module, token);
    return token;
  };
}
