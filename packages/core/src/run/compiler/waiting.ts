import { asksForConsumer, type BuildNode, declaredCountOf, type Node } from "../../plan/node.js";
import {
  buildWhenReady,
  consumerBelow,
  prepareInjections,
  refuseIfEnded,
  waitForInputs,
} from "../construct.js";
import { type Failure, failureAt } from "../failure.js";
import { type Consumer, type Frame, type Run, running } from "../frame.js";
import { isPending, Pending, valueOf } from "../pending.js";
import { openPage, slotOf } from "../slots.js";
import { providerStateOf, stateOf } from "../state.js";
import { decode, keep, keepResult, notePending } from "../store.js";
import { type Endings, writeAtHand, writeConstruction } from "./construction.js";
import { Source } from "./source.js";

/**
 * Compiles one provider for calls that can wait. Any input may turn out to be pending, so nothing below it is
 * spelled out: the function calls those of its inputs, and a second one builds it if it had to wait.
 *
 * In the source, `f` is the frame, `k` the consumer, `a0`... the outcomes of the inputs, `v` the instance,
 * `p` its page of slots and `w` its `Pending`.
 */
export function compileWaiting(node: BuildNode, runnerOf: (node: Node) => Run): Run | undefined {
  const source = new Source();
  const self = source.constant(node);
  const below = node.registration.wraps ? "k" : source.constant(consumerBelow(node, undefined));
  const atHand = node.inputs.map((input) => writeAtHand(source, input));
  const inputs = atHand.map((expression, index) => expression ?? `a${index}`);
  const awaitable = [...atHand.keys()].filter((index) => atHand[index] === undefined);
  const array = `[${inputs.join()}]`;

  const construct = (finished: string, outcome: Endings["outcome"]): string => {
    const declared = declaredCountOf(node);
    const prepare = declared < inputs.length ? `${source.call(prepareInjections, self, "f", array)};` : "";
    const construction = writeConstruction(source, node, inputs.slice(0, declared), "v", {
      finished,
      outcome,
      mayWait: true,
    });
    return `f.node=${self};f.consumer=k;${prepare}${construction}`;
  };
  const later = source.declare(
    "_,w",
    "const f=w.frame,k=w.consumer;let v;" +
      awaitable.map((index) => `const a${index}=${source.call(valueOf, `w.awaited[${index}]`)};`).join("") +
      `${source.call(refuseIfEnded, self, "f")};${source.constant(running)}.frame=f;` +
      `try{${construct("return v;", (expression) => `return ${expression};`)}}` +
      `finally{${source.constant(running)}.frame=undefined}`,
  );

  const { lookUp, finished, pending } = writeKeeping(source, node);
  const isPendingIn = (variable: string): string => `${variable} instanceof ${source.constant(Pending)}`;
  const keepOutcome = (expression: string): string =>
    `v=${expression};if(${isPendingIn("v")}){${pending}}return ${source.call(keep, self, "f.context", "v")};`;
  const variables = awaitable.map((index) => `a${index}`);
  const runs = awaitable.map((index) => {
    const input = node.inputs[index]!;
    const run = `(${source.constant(stateOf(input))}.waitingCode||${source.constant(runnerOf(input))})`;
    return `a${index}=${run}(f,${asksForConsumer(input) ? "k" : below});`;
  });
  return source.toFunction(
    "f,k",
    `let ${["v", ...variables].join()};${lookUp}` +
      `try{${runs.join("")}}catch(e){return ${source.call(afterFailedInput, self, "f", "k", array, "e")}}` +
      `if(${variables.map(isPendingIn).join("||") || "false"}){v=${source.call(waitForInputs, self, "f", "k", array, later)};${pending}}` +
      `try{${construct(finished, keepOutcome)}}catch(e){throw ${source.call(failureAt, self, "e")}}`,
  );
}

/** What `store.ts` does for the provider's scope. The last two statements end by returning `v`. */
function writeKeeping(source: Source, node: BuildNode): Record<"lookUp" | "finished" | "pending", string> {
  if (node.scope === "transient") return { lookUp: "", finished: "return v;", pending: "return v;" };
  const state = providerStateOf(node);
  const { page, name } = slotOf(state);
  const keeper = source.declare(
    "w",
    `const s=w.frame.context.scope;if(w.value===undefined||s.hasEnded)${source.call(keepResult, "w")};` +
      `else ${source.call(openPage, "s", page)}.${name}=w.value`,
  );
  return {
    lookUp: `const p=${source.call(openPage, "f.context.scope", page)};if(p.${name}!==undefined)return ${source.call(decode, `p.${name}`)};`,
    finished: `return p.${name}=v;`,
    pending: `${source.call(notePending, source.constant(state))};v.keeper=${keeper};return p.${name}=v;`,
  };
}

/** As in the walker, a failure waits for the inputs that have been started. */
function afterFailedInput(
  node: BuildNode,
  frame: Frame,
  consumer: Consumer,
  outcomes: unknown[],
  failure: Failure,
): unknown {
  if (!outcomes.some(isPending)) throw failureAt(node, failure);
  const all = [...outcomes, Pending.failed(node, frame, failure)];
  return keep(node, frame.context, waitForInputs(node, frame, consumer, all, buildWhenReady));
}
