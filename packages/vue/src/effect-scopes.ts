import { type EffectScope, effectScope, onScopeDispose, watchEffect } from "vue";

const NEW_SCOPE = effectScope(true);

function looksNew(scope: EffectScope): boolean {
  for (const key in scope) {
    const value: unknown = Reflect.get(scope, key);
    const isEmptyList = Array.isArray(value) && value.length === 0;
    if (!isEmptyList && value !== Reflect.get(NEW_SCOPE, key)) return false;
  }
  return true;
}

function leavesTrace(use: () => void): boolean {
  const scope = effectScope(true);
  scope.run(use);
  const changed = !looksNew(scope);
  scope.stop();
  return changed;
}

const USE_SHOWS = [() => watchEffect(() => {}), () => onScopeDispose(() => {}), () => effectScope()].every(
  leavesTrace,
);

/**
 * Whether stopping the scope would do nothing. Vue has no call that asks this, and its versions keep effects in
 * different ways, so this compares the scope with a new one. Each way of using a scope is tried once on load: if
 * one did not show, every scope would count as used, which only costs memory.
 */
export function isUnused(scope: EffectScope): boolean {
  return USE_SHOWS && looksNew(scope);
}
