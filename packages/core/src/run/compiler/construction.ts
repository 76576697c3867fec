import { type BuildNode, type ClassNode, type FactoryNode, isBuildNode, type Node } from "../../plan/node.js";
import { hasListener } from "../../registry/events.js";
import type { Registry } from "../../registry/registry.js";
import { complete, finishFactory, start } from "../construct.js";
import { running } from "../frame.js";
import { DISPOSERS, END_EVENTS } from "../ownership/lifecycle-methods.js";
import { own } from "../ownership/own.js";
import { settle } from "../store.js";
import type { Source } from "./source.js";

// Writes what `construct.ts` does, for one provider and with all that is known about it filled in.
// In the source, `f` is the frame. Whatever is out of the ordinary is handed back to `construct.ts`.

interface Construction {
  readonly statements: string;
  /** Whether the outcome is sure to be the instance, and no `Pending`. */
  readonly isReady: boolean;
}

/** Whether a node's work can be written out: nobody needs to hear of it, and an earlier build has shown what it takes. */
export function canInline(node: Node, registry: Registry): boolean {
  if (!isBuildNode(node)) return node.combinesInputs;
  const { position, hasLifecycle } = node.registration;
  const isHeard =
    running.hooks.length > 0 || hasListener(registry, "create") || hasListener(registry, "inject");
  if (isHeard || node.scope === "singleton" || node.isAssisted || position !== undefined) return false;
  return node.kind === "factory" || hasLifecycle !== undefined;
}

/** The statements that put a provider's outcome in the variable `into`, and in its slot if it has one. */
export function writeConstruction(
  source: Source,
  node: BuildNode,
  inputs: string[],
  into: string,
  slot: string | undefined,
): Construction {
  const self = source.constant(node);
  const dispose = source.constant(node.record.dispose);
  const kept = slot ? `${slot}=${into};` : "";
  const handBack = (to: unknown, ...rest: string[]): string =>
    `${into}=${source.call(settle, self, "f", source.call(to, self, "f", into, ...rest))};`;

  if (node.kind === "factory") {
    const call = `${into}=${source.call(node.record.factory, ...inputs)};`;
    const general = handBack(finishFactory, `[${inputs.join()}]`, dispose);
    return { statements: call + unlessPlain(source, node, into, general, kept), isReady: false };
  }
  const call = writeNew(source, node, inputs, into);
  const { hasLifecycle, onlyDisposer } = node.registration;
  if (!hasLifecycle && !node.record.dispose) return { statements: call + kept, isReady: true };
  if (hasLifecycle && !onlyDisposer) return { statements: call + handBack(start), isReady: false };
  const owned = `${source.call(own, self, "f.owner", into, dispose, "f.singleton")};${kept}`;
  const late = handBack(complete, "true", dispose);
  return { statements: `${call}if(f.context.hasEnded){${late}}else{${owned}}`, isReady: false };
}

function writeNew(source: Source, node: ClassNode, inputs: string[], into: string): string {
  const { parameters, properties } = node.record;
  const args = inputs.slice(0, parameters.length);
  let statements = node.subclass
    ? `${into}=new ${source.call(node.subclass, inputs.at(-1)!, ...args)};`
    : `${into}=new ${source.call(node.record.class, ...args)};`;
  properties.forEach(({ key, set }, position) => {
    const index = parameters.length + position;
    if (node.inputs[index]!.kind === "absent") return;
    statements += set
      ? `${source.call(set, into, inputs[index]!)};`
      : `${into}[${source.constant(key)}]=${inputs[index]};`;
  });
  return statements;
}

/** Takes the general way unless a factory's result has nothing to wait for and nothing to close. */
function unlessPlain(
  source: Source,
  node: FactoryNode,
  value: string,
  general: string,
  plain: string,
): string {
  if (node.record.dispose) return general;
  // Each of these tests sees only this factory's results, so together they come down to one check of its shape.
  const hasAny = ["then", ...DISPOSERS, END_EVENTS].map((key) => `${source.constant(key)} in ${value}`);
  const isObject = `(typeof ${value}==="object"?${value}!==null:typeof ${value}==="function")`;
  return `if((${isObject}?${hasAny.join("||")}:${value}===undefined)||f.context.hasEnded){${general}}else{${plain}}`;
}
