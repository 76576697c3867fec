import { isSameDependency, word } from "../dependency.js";
import { isMock, type Level, signatureAt } from "./chain.js";
import type { CompiledCall } from "./compiled.js";
import { USE_DEFAULT } from "./members.js";

/** `inject` has this key, in every copy of Tenon. */
export const IS_INJECT = /* @__PURE__ */ Symbol.for("tenon.inject");

function defined(value: unknown): unknown {
  if (value === undefined) throw new ReferenceError();
  return value;
}

/** What a call asks for. A name that is not defined yet may be by the time of the call, which is then left to run time. */
function dependenciesOf({ callee, dependency }: CompiledCall): unknown[] {
  try {
    return !callee || IS_INJECT in Object(callee()) ? [dependency(defined)].flat(Infinity) : [];
  } catch {
    return [];
  }
}

/** Whether a parameter with `inject(dependency)` as its default needs that dependency in any case. */
function defaultApplies(passed: unknown, dependency: unknown): boolean {
  return (
    passed === undefined || passed === USE_DEFAULT || isSameDependency(passed, word("optional", dependency))
  );
}

function passesArgumentsOn(levels: readonly Level[], index: number): boolean {
  const { forwards, defaults } = signatureAt(levels, index);
  return forwards === "all" && defaults.length === 0;
}

/** What the `inject()` calls of a class and its ancestors are sure to ask for, in order, given what it is passed. */
export function injectedBy(levels: readonly Level[], parameters: readonly unknown[]): unknown[] {
  return levels.reduceRight<unknown[]>((inherited, level, index) => {
    // A mock's constructor runs neither the real one nor its parent's.
    if (isMock(level)) return [];
    const { record } = level;
    const isCopy = record && levels.some((other, at) => at > index && other.record === record);
    if (!record?.calls || isCopy) return inherited;

    const before: unknown[] = [];
    const after: unknown[] = [];
    for (const call of record.calls) {
      const { parameter, beforeSuper } = call;
      // What a subclass passes to its parent cannot be known.
      if (parameter !== undefined && !levels.slice(0, index).every((_, at) => passesArgumentsOn(levels, at)))
        continue;
      for (const dependency of dependenciesOf(call)) {
        if (parameter === undefined || defaultApplies(parameters[parameter], dependency))
          (beforeSuper ? before : after).push(dependency);
      }
    }
    return [...before, ...inherited, ...after];
  }, []);
}
