import type { Node } from "../plan/node.js";
import { callerFor, consumerBelow, isPlain } from "./construct.js";
import type { Context } from "./context.js";
import { failureAt } from "./failure.js";
import type { Consumer, Frame, Run } from "./frame.js";
import { refusePending } from "./pending.js";
import { decode, keep, slotOf } from "./store.js";
import { runnerOf } from "./walk.js";

/** How many nodes one function spells out. The rest are called as closures, so fan-out cannot bloat it. */
const BUDGET = 400;

/** Stands for the consumer that the generated function is given. */
const CALLERS = Symbol();

let allowed = true;
let serial = 0;

/** The way from the top of a generated function to one of its statements, innermost first. */
interface Trail {
  readonly node: Node;
  readonly outer: Trail | undefined;
}

function finish(node: Node, frame: Frame, outcome: unknown): unknown {
  return refusePending(node, keep(node, frame.context, outcome));
}

function reuse(node: Node, kept: unknown): unknown {
  return decode(refusePending(node, kept));
}

function fail(thrown: unknown, trail: Trail | undefined): unknown {
  for (; trail; trail = trail.outer) thrown = failureAt(trail.node, thrown);
  return thrown;
}

/**
 * Compiles a node to straight-line code; `undefined` where the runtime forbids that. The source is made of
 * fixed text and numbers alone: every class, value and function reaches it as a numbered constant.
 *
 * In the source, `f` is the frame, `k` the consumer, `s` the scope's slots, and `at` the trail to blame.
 */
export function generate(root: Node, context: Context): Run | undefined {
  if (!allowed) return undefined;
  const constants = new Map<unknown, string>();
  const trails: (Trail | undefined)[] = [];
  let budget = BUDGET;
  let body = "";
  let locals = 0;

  const constant = (value: unknown): string => {
    // Map keys do not tell -0 from 0.
    if (Object.is(value, -0)) return "-0";
    if (!constants.has(value)) constants.set(value, `c${constants.size}`);
    return constants.get(value)!;
  };
  const blame = (trail: Trail | undefined): string => `at=${trails.push(trail) - 1};`;

  /** Adds the statements for a node and gives its expression. `known` has the request-scoped ones in reach. */
  function emit(
    node: Node,
    consumer: Consumer | typeof CALLERS,
    outer: Trail | undefined,
    known: Map<Node, string>,
  ): string {
    if (node.ready) return constant(node.value);
    if (known.has(node)) return known.get(node)!;
    const { kind, scope, inputs, builds } = node;
    const local = `v${locals++}`;
    const told = consumer === CALLERS ? "k" : constant(consumer);
    if (kind === "fromScope" && !node.fault) return `f.context.values[${node.value as number}]`;

    const slot = builds && scope === "request" ? slotOf(node, context) : -1;
    const inline = builds ? scope === "transient" || slot >= 0 : node.eagerInputs.length > 0;
    if (!inline || inputs.length > budget) {
      body += `${blame(outer)}const ${local}=${constant(runnerOf(node))}(f,${told});`;
      return local;
    }

    budget -= inputs.length;
    const trail = { node, outer };
    const below = consumerBelow(node, consumer as Consumer);
    const inReach = slot < 0 ? known : new Map(known);
    body += slot < 0 ? "" : `let ${local}=s[${slot}];if(${local}===undefined){`;
    const args = inputs
      .map((input) => emit(input, input.asksForConsumer ? consumer : below, trail, inReach))
      .join();
    if (!builds) {
      body += `const ${local}=${kind === "list" ? `[${args}]` : args};`;
      return local;
    }

    const self = constant(node);
    body += blame(trail);
    if (isPlain(node, context.layer)) {
      const target = slot < 0 ? `const ${local}` : `${local}=s[${slot}]`;
      body += `f.node=${self};${slot < 0 ? `f.consumer=${told};` : ""}${target}=new ${constant(node.record.target)}(${args});`;
    } else {
      const outcome = `${constant(callerFor)}(${self},f,${told},a=[${args}])(${self},f,a)`;
      body += `${slot < 0 ? "const " : ""}${local}=${constant(finish)}(${self},f,${outcome});`;
    }
    if (slot >= 0) {
      body += `}else{${blame(trail)}${local}=${constant(reuse)}(${self},${local})}`;
      known.set(node, local);
    }
    return local;
  }

  const result = emit(root, CALLERS, undefined, new Map());
  const failure = `${constant(fail)}(e,${constant(trails)}[at])`;
  // V8 shares type feedback between functions with equal source, so the serial number makes each unique.
  const source =
    `"use strict";const[${[...constants.values()].join()}]=c;` +
    `return function plan${serial++}(f,k){const s=f.context.scope?.slots;let a,at=0;try{${body}return ${result}}catch(e){throw ${failure}}}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see above for what the source may hold
    return (new Function("c", source) as (values: unknown[]) => Run)([...constants.keys()]);
  } catch (error) {
    // A syntax error would be a bug here, not a policy.
    if (error instanceof SyntaxError) throw error;
    allowed = false;
    return undefined;
  }
}
