import {
  type BuildNode,
  type ClassNode,
  combinesInputs,
  declaredCountOf,
  isBuildNode,
  type Node,
} from "../../plan/node.js";
import { hasListener } from "../../registry/events.js";
import type { Registry } from "../../registry/registry.js";
import { complete, finishFactory, prepareInjections, runOnInit } from "../construct.js";
import { running } from "../frame.js";
import type { NodeState } from "../node-state.js";
import { DISPOSERS, END_EVENTS } from "../ownership/lifecycle-methods.js";
import { own } from "../ownership/own.js";
import { keepOutcome } from "../store.js";
import { Source } from "./source.js";

// Writes what `construct.ts` does, for one provider and with all that is known about it filled in.
// In the source, `f` is the frame. Whatever is out of the ordinary sets `w`, and is handed back to `construct.ts`.

/** The variable for an outcome, the slot that keeps it, and the expression for its consumer. */
interface Place {
  readonly into: string;
  readonly slot: string | undefined;
  readonly consumer: string;
}

/** Whether a node's work can be written out: nobody needs to hear of it, and an earlier build has shown what it takes. */
export function canInline(node: Node, registry: Registry): boolean {
  if (!isBuildNode(node)) return combinesInputs(node);
  const { position, hasLifecycle } = node.registration;
  const isHeard =
    running.hooks.length > 0 || hasListener(registry, "create") || hasListener(registry, "inject");
  if (isHeard || node.scope === "singleton" || node.isAssisted || position !== undefined) return false;
  return node.kind === "factory" || hasLifecycle !== undefined;
}

/** Whether building a provider may give a `Pending`. Any factory might return a promise, whatever it did before. */
export function mayWait({ kind, record, registration }: BuildNode): boolean {
  return kind === "factory" || !!registration.hasLifecycle || !!record.dispose;
}

/** The function that builds a provider from an array `a` of its inputs' values. */
export function compileBuild(node: BuildNode): NodeState["build"] {
  const source = new Source();
  const inputs = node.inputs.map((_, index) => `a[${index}]`);
  const statements = writeConstruction(source, node, inputs, { into: "v", slot: undefined, consumer: "k" });
  return source.toFunction("f,k,a", `let v,w;${statements}return v`);
}

/** The statements that build a provider from the expressions of its inputs. */
export function writeConstruction(source: Source, node: BuildNode, inputs: string[], place: Place): string {
  const self = source.constant(node);
  const declared = inputs.slice(0, declaredCountOf(node));
  let statements = `f.node=${self};`;
  if (node.scope === "transient" || node.registration.wraps) statements += `f.consumer=${place.consumer};`;
  if (declared.length < inputs.length)
    statements += `if(f.canWait)${source.call(prepareInjections, self, "f", `[${inputs.join()}]`)};`;
  return statements + writeCall(source, node, declared, place);
}

function writeCall(source: Source, node: BuildNode, inputs: string[], { into, slot }: Place): string {
  const self = source.constant(node);
  const dispose = source.constant(node.record.dispose);
  const kept = slot ? `${slot}=${into};` : "";
  const handBack = (to: unknown, ...rest: string[]): string =>
    `w=true;${into}=${source.call(keepOutcome, self, "f", source.call(to, self, "f", into, ...rest))};`;

  if (node.kind === "factory") {
    const call = `${into}=${source.call(node.record.factory, ...inputs)};`;
    const general = handBack(finishFactory, `[${inputs.join()}]`, dispose, `x=>${isPlain(source, "x")}`);
    if (node.record.dispose) return call + general;
    return `${call}if(${isPlain(source, into)}&&!f.context.hasEnded){${kept}}else{${general}}`;
  }
  const call = writeNew(source, node, inputs, into);
  if (!mayWait(node)) return call + kept;
  if (node.registration.hasLifecycle && !node.registration.onlyDisposer) return call + handBack(runOnInit);
  const owned = source.call(own, self, "f.owner", into, dispose, "f.singleton");
  return `${call}if(f.context.hasEnded){${handBack(complete, "true", dispose)}}else{${owned};${kept}}`;
}

function writeNew(source: Source, node: ClassNode, inputs: string[], into: string): string {
  const { parameters, properties } = node.record;
  const args = inputs.slice(0, parameters.length);
  let statements = node.getSubclass
    ? `${into}=new ${source.call(node.getSubclass(), inputs.at(-1)!, ...args)};`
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

/**
 * Whether a factory's result has nothing to wait for and nothing to close. Each of these tests sees only one
 * factory's results, so together they come down to one check of its shape.
 */
function isPlain(source: Source, value: string): string {
  const hasAny = ["then", ...DISPOSERS, END_EVENTS].map((key) => `${source.constant(key)} in ${value}`);
  const isObject = `(typeof ${value}==="object"?${value}!==null:typeof ${value}==="function")`;
  return `!(${isObject}?${hasAny.join("||")}:${value}===undefined)`;
}
