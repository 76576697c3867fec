import { effectScope } from "vue";
import { isUnused } from "./effect-scopes.js";
import { prepareToLeaveSuspense } from "./suspense.js";

/**
 * Builds a service in an effect scope of its own, since Vue would give its watchers to whichever
 * component asked first. It gives the function that stops them, unless there are none: a container
 * has to hold on to whatever it must stop.
 */
export function collectWatchers(build: () => void): (() => void) | undefined {
  const scope = effectScope(true);
  const leaveSuspense = prepareToLeaveSuspense();
  try {
    scope.run(build);
  } catch (error) {
    scope.stop();
    throw error;
  }
  if (isUnused(scope)) return undefined;
  leaveSuspense?.();
  return () => scope.stop();
}
