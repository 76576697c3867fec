import { type EffectScope, effectScope } from "vue";

/** Vue has no public way to ask this. A scope of another shape counts as used, which only costs memory. */
function isUnused(scope: EffectScope): boolean {
  const { effects, cleanups, scopes } = scope as unknown as Record<string, unknown[] | undefined>;
  return effects?.length === 0 && cleanups?.length === 0 && !scopes?.length;
}

/**
 * Builds a service in an effect scope of its own, since Vue would give its watchers to whichever
 * component asked first. It gives the function that stops them, unless there are none: a container
 * has to hold on to whatever it must stop.
 */
export function collectWatchers(build: () => void): (() => void) | undefined {
  const scope = effectScope(true);
  try {
    scope.run(build);
  } catch (error) {
    scope.stop();
    throw error;
  }
  return isUnused(scope) ? undefined : () => scope.stop();
}
