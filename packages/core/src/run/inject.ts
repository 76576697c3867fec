import { IS_INJECT } from "../declare/classes/injected.js";
import { type Dependency, type Resolved, type ResolvedAll } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import { TenonError } from "../errors.js";
import { PREPARE_INJECTION, type Reentry, running } from "./frame.js";
import { knownAnswers } from "./node-state.js";

/** The call that answers. It is made apart from this function, so that a long chain of `inject()` takes little stack. */
function checkedInjection(dependency: unknown): () => unknown {
  const { frame } = running;
  if (frame?.node) return (frame.context.container as Reentry)[PREPARE_INJECTION](frame, dependency);
  throw new TenonError(
    "NO_INJECTION_CONTEXT",
    `inject(${displayName(dependency)}) was called while no container was building anything. ` +
      "Call it in a field initialiser, constructor or factory, before any await.",
  );
}

function injectDependency(dependency: unknown): unknown {
  const { frame } = running;
  const answers = knownAnswers(frame);
  for (let index = 0; index < answers.length; index++) {
    const answer = answers[index]!;
    if (answer.dependency === dependency)
      return answer.give === undefined ? answer.value : answer.give(frame!);
  }
  return checkedInjection(dependency)();
}

/**
 * Gives a dependency to the class or factory that is being built. It needs no type metadata.
 *
 * @example
 * class Orders {
 *   private readonly database = inject(Database);
 * }
 */
export const inject: {
  <const D extends readonly Dependency[]>(dependencies: D): ResolvedAll<D>;
  <T>(token: string): T;
  <const D extends Dependency>(dependency: D): Resolved<D>;
  <T>(token: symbol): T;
} = /* @__PURE__ */ markAsInject(injectDependency as never);

/** Where a compiler cannot tell which function a name stands for, it is told by this mark. */
function markAsInject<F extends object>(target: F): F {
  return Object.defineProperties(target, { name: { value: "inject" }, [IS_INJECT]: { value: true } });
}
