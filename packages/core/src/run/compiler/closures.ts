import { asksForConsumer, type ClassNode, declaredCountOf, type Node } from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import { failureAt } from "../failure.js";
import type { Consumer, Frame, Run } from "../frame.js";
import { refusePending } from "../pending.js";
import { openPage, slotOf } from "../slots.js";
import { providerStateOf, stateOf } from "../state.js";
import { constantOf, decode } from "../store.js";
import { canSpellOut } from "./construction.js";

// Where no code may be generated, as in browsers and on Cloudflare Workers, closures stand in for it.
// They cover the commonest provider alone: a class that needs nothing but a call of its constructor.

/** Does what `Program` writes for such a class. It gives `undefined` for any other node. */
export function closureFor(node: Node, registry: Registry, runnerOf: (node: Node) => Run): Run | undefined {
  if (node.kind !== "class" || !canSpellOut(node, registry) || !isPlain(node)) return undefined;
  const inputs = node.inputs.slice(0, declaredCountOf(node)).map((input) => inputRunner(input, runnerOf));
  const construct = constructing(node, inputs);
  return node.scope === "request" ? oncePerScope(node, construct) : construct;
}

function isPlain(node: ClassNode): boolean {
  const { properties, dispose } = node.record;
  const needsMore = properties.length > 0 || dispose || node.subclass || providerStateOf(node).hasLifecycle;
  return !needsMore && !node.inputs.some(asksForConsumer);
}

function inputRunner(input: Node, runnerOf: (node: Node) => Run): Run {
  if (input.isConstant) {
    const value = constantOf(input);
    return () => value;
  }
  if (input.kind === "fromScope" && !input.fault)
    return (frame) => frame.context.values[input.record.position!];
  const state = stateOf(input);
  const run = runnerOf(input);
  return state.code ?? ((frame, consumer) => (state.code ?? run)(frame, consumer));
}

function constructing(node: ClassNode, inputs: readonly Run[]): Run {
  const Class = node.record.class;
  const { length } = inputs;
  const [first, second, third, ...rest] = inputs;
  return (frame, consumer) => {
    try {
      // Spreading an array costs as much as all the rest, so the first three values are passed by name.
      const a = first?.(frame, Class);
      const b = second?.(frame, Class);
      const c = third?.(frame, Class);
      const more = length > 3 ? runAll(rest, frame, Class) : undefined;
      frame.node = node;
      frame.consumer = consumer;
      if (more) return new Class(a, b, c, ...more);
      if (length > 1) return length === 2 ? new Class(a, b) : new Class(a, b, c);
      return length === 1 ? new Class(a) : new Class();
    } catch (thrown) {
      throw failureAt(node, thrown);
    }
  };
}

function runAll(inputs: readonly Run[], frame: Frame, consumer: Consumer): unknown[] {
  const values = new Array<unknown>(inputs.length);
  for (let index = 0; index < inputs.length; index++) values[index] = inputs[index]!(frame, consumer);
  return values;
}

function oncePerScope(node: ClassNode, construct: Run): Run {
  const { page, name } = slotOf(providerStateOf(node));
  return (frame, consumer) => {
    const slots = openPage(frame.context.scope!, page);
    const kept = slots[name];
    if (kept === undefined) return (slots[name] = construct(frame, consumer));
    try {
      return decode(refusePending(node, kept));
    } catch (thrown) {
      throw failureAt(node, thrown);
    }
  };
}
