import type { Node } from "../../plan/node.js";
import { errorOf } from "../failure.js";
import type { Run } from "../frame.js";
import { type Injection, type Injector, NOT_KNOWN } from "../state.js";
import { writeAtHand } from "./construction.js";
import { Source } from "./source.js";

/**
 * Compiles the `inject()` calls that one provider is known to make, each as `runInPlace` in `inject.ts` answers it.
 * In the source, `f` is the frame and `d` the dependency that is asked for.
 */
export function compileInjections(
  injections: readonly Injection[],
  runnerOf: (node: Node) => Run,
): Injector | undefined {
  const source = new Source();
  const { plan } = injections[0]!;
  const cases = injections.map(({ dependency, answer, consumer }) => {
    const atHand = writeAtHand(source, answer.node);
    const run = `(${source.constant(answer)}.code||${source.constant(runnerOf(answer.node))})`;
    const body = atHand
      ? `return ${atHand}`
      : `const n=f.node,k=f.consumer,w=f.canWait;f.canWait=false;` +
        `try{return ${run}(f,${consumer === "same" ? "k" : source.constant(consumer)})}` +
        `catch(e){throw ${source.call(errorOf, "e")}}finally{f.node=n;f.consumer=k;f.canWait=w}`;
    return `if(d===${source.constant(dependency)}){${body}}`;
  });
  const stands = `${source.constant(plan)}.isCurrent&&f.context.registry===${source.constant(plan.registry)}`;
  return source.toFunction("f,d", `if(${stands}){${cases.join("")}}return ${source.constant(NOT_KNOWN)}`);
}
