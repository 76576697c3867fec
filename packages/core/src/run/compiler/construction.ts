import type { BuildNode, ClassNode, FactoryNode, Node } from "../../plan/node.js";
import { hasListener } from "../../registry/events.js";
import type { Registry } from "../../registry/registry.js";
import { complete, completeResult, finishFactory, start } from "../construct.js";
import { running } from "../frame.js";
import { ownInstance } from "../ownership/claim.js";
import { DISPOSERS, END_EVENTS } from "../ownership/lifecycle-methods.js";
import { Pending } from "../pending.js";
import { constantOf } from "../store.js";
import type { Source } from "./source.js";

// Writes what `construct.ts` does, for one provider and with all that is known about it filled in.
// In the source, `f` is the frame. Whatever is out of the ordinary is handed back to `construct.ts`.

/** The statements that end a construction. */
export interface Endings {
  /** For an instance that is finished. */
  readonly finished: string;
  /** For an expression that gives an outcome, which may be pending. */
  readonly outcome: (expression: string) => string;
  /** Whether promises are common enough here to be spelled out. */
  readonly mayWait?: boolean;
}

/** Whether nobody needs to hear of a build, and an earlier one has shown what it takes. */
export function canSpellOut(node: BuildNode, registry: Registry): boolean {
  if (
    node.isAssisted ||
    running.hooks.length > 0 ||
    hasListener(registry, "create") ||
    hasListener(registry, "inject")
  )
    return false;
  return node.kind === "factory" || node.registration.state?.hasLifecycle !== undefined;
}

/** The statements that put a new instance in the variable `into`, given the expressions of the node's inputs. */
export function writeConstruction(
  source: Source,
  node: BuildNode,
  inputs: string[],
  into: string,
  endings: Endings,
): string {
  return node.kind === "class"
    ? writeClass(source, node, inputs, into, endings)
    : writeFactory(source, node, inputs, into, endings);
}

/** The expression for a node that takes no work and cannot fail, if it is one. */
export function writeAtHand(source: Source, node: Node): string | undefined {
  if (node.isConstant) return source.constant(constantOf(node));
  if (node.kind === "fromScope" && !node.fault) return `f.context.values[${node.record.position}]`;
  if (node.kind === "container") return "f.context.container";
  return node.kind === "absent" ? "undefined" : undefined;
}

function writeClass(
  source: Source,
  node: ClassNode,
  inputs: string[],
  into: string,
  { finished, outcome }: Endings,
): string {
  const { parameters, properties, dispose } = node.record;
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

  const { hasLifecycle, onlyDisposer } = node.registration.state!;
  const self = source.constant(node);
  if (!hasLifecycle && !dispose) return statements + finished;
  if (hasLifecycle && !onlyDisposer) return statements + outcome(source.call(start, self, "f", into));
  const late = outcome(source.call(complete, self, "f", into, "true"));
  return `${statements}if(f.context.hasEnded){${late}}else{${source.call(ownInstance, self, "f.owner", into)};${finished}}`;
}

function writeFactory(
  source: Source,
  node: FactoryNode,
  inputs: string[],
  into: string,
  { finished, outcome, mayWait }: Endings,
): string {
  const self = source.constant(node);
  const call = `${into}=${source.call(node.record.factory, ...inputs)};`;
  const general = outcome(source.call(finishFactory, self, "f", into, `[${inputs.join()}]`));
  if (node.record.dispose) return call + general;
  // Each of these tests sees only this factory's results, so together they come down to one check of its shape.
  const needsMore = (value: string): string => {
    const hasAny = ["then", ...DISPOSERS, END_EVENTS]
      .map((key) => `${source.constant(key)} in ${value}`)
      .join("||");
    return `(((typeof ${value}==="object"?${value}!==null:typeof ${value}==="function")?${hasAny}:${value}===undefined)||f.context.hasEnded)`;
  };
  const otherwise = `if(${needsMore(into)}){${general}}else{${finished}}`;
  if (!mayWait) return call + otherwise;

  const resolved = source.declare(
    "v,w",
    `const f=w.frame;return ${needsMore("v")}||f.extras!==undefined?${source.call(completeResult, self, "f", "v", "w.awaited??[]")}:v`,
  );
  const isNewPromise = [
    `${into} instanceof ${source.constant(Promise)}`,
    `${into}[${source.constant(Symbol.toStringTag)}]==="Promise"`,
    "f.extras===undefined",
    ...inputs.map((input) => `${into}!==${input}`),
  ];
  const pending = `${source.constant(Pending)}.after(${into},${self},f,${resolved},[${inputs.join()}])`;
  return `${call}if(${isNewPromise.join("&&")}){${outcome(pending)}}else ${otherwise}`;
}
