import type { Class } from "../declare/token.js";
import type { Node } from "../plan/node.js";
import { isPlain } from "./construct.js";
import type { Context } from "./context.js";
import { failureAt } from "./failure.js";
import type { Run } from "./frame.js";
import { isPending, refusePending } from "./pending.js";
import { openPage, slotOf } from "./slots.js";

/** A closure that does what walking the node would, for the common kinds. It never waits. */
export function closureFor(node: Node, context: Context, runnerOf: (input: Node) => Run): Run | undefined {
  if (node.kind === "fromScope") {
    const position = node.value as number;
    return (frame) => frame.context.values[position];
  }
  if (!isPlain(node, context.layer) || node.inputs.some((input) => input.asksForConsumer)) return undefined;
  if (node.scope === "transient") return newInstance(node, node.inputs.map(runnerOf));
  return node.scope === "request"
    ? oncePerScope(node, newInstance(node, node.inputs.map(runnerOf)))
    : undefined;
}

function newInstance(node: Node, inputs: Run[]): Run {
  const Target = node.record.target as Class;
  const count = inputs.length;
  const [first, second, third] = inputs as [Run, Run, Run];
  // Most constructors take few arguments, and passing those by name spares an array.
  return (frame, consumer) => {
    try {
      const many = count > 3 ? inputs.map((run) => run(frame, Target)) : undefined;
      const a = count > 0 && !many ? first(frame, Target) : undefined;
      const b = count > 1 && !many ? second(frame, Target) : undefined;
      const c = count === 3 ? third(frame, Target) : undefined;
      frame.node = node;
      frame.consumer = consumer;
      if (many) return new Target(...many);
      return count === 0
        ? new Target()
        : count === 1
          ? new Target(a)
          : count === 2
            ? new Target(a, b)
            : new Target(a, b, c);
    } catch (thrown) {
      throw failureAt(node, thrown);
    }
  };
}

function oncePerScope(node: Node, build: Run): Run {
  const { page, index } = slotOf(node.registration!);
  return (frame, consumer) => {
    const slots = openPage(frame.context.scope!, page);
    const kept = slots[index];
    if (kept === undefined) return (slots[index] = build(frame, consumer));
    if (!isPending(kept)) return kept;
    try {
      return refusePending(node, kept);
    } catch (thrown) {
      throw failureAt(node, thrown);
    }
  };
}
