import {
  type BuildNode,
  type ChoiceNode,
  declaredCountOf,
  isBuildNode,
  type Node,
  passesOn,
} from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import { branchIndex } from "../choices.js";
import { consumerBelow } from "../construct.js";
import type { Consumer, Frame, Run } from "../frame.js";
import { stateOf } from "../node-state.js";
import { Pending } from "../pending.js";
import { openPage, slotOf } from "../slots.js";
import { keepResult, reuse } from "../store.js";
import { afterInputs, combine, failAfterInputs, waitForBranch } from "../walk.js";
import { canInline, compileBuild, mayWait, writeConstruction } from "./construction.js";
import { Source } from "./source.js";

/** Stands for the consumer that the generated function is given, which is not known while it is written. */
const GIVEN = /* @__PURE__ */ Symbol();
type KnownConsumer = Consumer | typeof GIVEN;

/**
 * Writes one function that does what `walk` would do for a node, with the nodes below it inlined. It serves
 * callers that can wait and those that cannot: for waiting and for failing, it calls the walker's own functions.
 *
 * In the source, `f` is the frame, `k` the consumer, `p0`... pages of slots, `r0`... the request-scoped
 * outcomes met so far, and `v0`... the outcome of each input. `w` is set by whatever may have given a `Pending`.
 */
export class Program {
  readonly #source = new Source();
  readonly #pages = new Map<number, string>();
  readonly #scoped = new Map<Node, string>();
  /** The variables that may hold a `Pending`. */
  readonly #mayWait = new Set<string>();
  #body = "";
  #variables = 0;

  constructor(
    private readonly registry: Registry,
    private readonly runnerOf: (node: Node) => Run,
    /** How many more nodes may be inlined. The rest are called, so fan-out cannot bloat the function. */
    private budget: number,
  ) {}

  compile(root: Node): Run | undefined {
    const source = this.#source;
    const known = this.#knownValue(root);
    if (!known && !canInline(root, this.registry)) return undefined;
    if (!known) this.#inline(root, GIVEN, "v");
    const pages = [...this.#pages].map(
      ([page, name]) => `const ${name}=${source.call(openPage, "f.context.scope", page)};`,
    );
    const variables = ["v", "w=false", ...this.#scoped.values()].join();
    return source.toFunction("f,k", `${pages.join("")}let ${variables};${this.#body}return ${known ?? "v"}`);
  }

  /** The expression for a node that takes no work and cannot fail, if it is one. */
  #knownValue(node: Node): string | undefined {
    if (node.isConstant) return this.#source.constant(node.value);
    if (node.kind === "fromScope" && !node.fault) return `f.context.given[${node.registration.position}]`;
    if (node.kind === "container") return "f.context.container";
    return node.kind === "absent" ? "undefined" : undefined;
  }

  /**
   * Puts an input's outcome in a variable. A request-scoped node is inlined where it is first needed. That place
   * is skipped if the scope already has its consumer, so a later use that finds nothing calls the node itself.
   */
  #input(node: Node, consumer: KnownConsumer, into: string): void {
    const seen = this.#scoped.get(node);
    if (!seen && node.inputs.length <= this.budget && canInline(node, this.registry))
      return this.#inline(node, consumer, into);
    const call = this.#source.call(this.runnerOf(node), "f", this.#consumer(consumer));
    this.#body += seen
      ? `if(${seen}===undefined)w=true,${seen}=${call};${into}=${seen};`
      : `w=true;${into}=${call};`;
    this.#mayWait.add(into);
  }

  #inline(node: Node, consumer: KnownConsumer, into: string): void {
    const source = this.#source;
    const variables = new Set<string>();
    const started = node.kind === "choice" ? node.inputs.slice(0, 1) : node.inputs;
    const inputs = started.map((input) => this.#knownValue(input) ?? this.#newVariable(variables));
    const slot = isBuildNode(node) && node.scope === "request" ? this.#slot(node) : undefined;
    const handOver = (to: unknown, outcomes: string[], ...rest: string[]): string =>
      `w=true,${into}=${source.call(to, source.constant(node), "f", this.#consumer(consumer), `[${outcomes.join()}]`, ...rest)}`;
    this.budget -= inputs.length;

    this.#body += `${variables.size > 0 ? `let ${[...variables].join()};` : ""}try{`;
    if (slot)
      this.#body += `if((${into}=${slot})!==undefined)w=true,${into}=${source.call(reuse, source.constant(node), "f", into)};else{`;
    this.#inputs(node, consumer, inputs, variables);
    const waiting = [...variables].filter((variable) => this.#mayWait.has(variable));
    if (waiting.length > 0) {
      const isPending = waiting.map((variable) => `${variable} instanceof ${source.constant(Pending)}`);
      this.#body += `if(w&&(${isPending.join("||")}))${handOver(waitInCode, inputs)}${slot ? `,${slot}=${into}` : ""};else`;
    }
    const isReady = this.#make(node, consumer, inputs, into, slot);
    this.#body += `${slot ? "}" : ""}}catch(e){${handOver(failAfterInputs, waiting, "e")}}`;

    if (slot || waiting.length > 0 || !isReady) this.#mayWait.add(into);
    if (slot) {
      if (!this.#scoped.has(node)) this.#scoped.set(node, `r${this.#scoped.size}`);
      this.#body += `${this.#scoped.get(node)}=${into};`;
    }
  }

  /** What a class will `inject()` is started only in a frame that can wait, so it is never inlined. */
  #inputs(node: Node, consumer: KnownConsumer, inputs: string[], variables: Set<string>): void {
    const below = consumerBelow(node, consumer as Consumer);
    inputs.forEach((into, index) => {
      const input = node.inputs[index]!;
      if (!variables.has(into)) return;
      const itsConsumer = input.asksForConsumer ? consumer : below;
      if (index < declaredCountOf(node)) return this.#input(input, itsConsumer, into);
      this.#body += `if(f.canWait)w=true,${into}=${this.#source.call(this.runnerOf(input), "f", this.#consumer(itsConsumer))};`;
      this.#mayWait.add(into);
    });
  }

  /** Makes a node's value from those of its inputs, in one block. It tells whether that is sure to take no waiting. */
  #make(node: Node, consumer: KnownConsumer, inputs: string[], into: string, slot?: string): boolean {
    const source = this.#source;
    if (node.kind === "choice") return this.#choose(node, consumer, inputs[0]!, into);
    if (isBuildNode(node)) {
      const place = { into, slot, consumer: this.#consumer(consumer) };
      this.#body += `{${writeConstruction(source, node, inputs, place)}}`;
      return !mayWait(node);
    }
    const array = `[${inputs.join()}]`;
    const value = node.kind === "group" ? source.call(combine, source.constant(node), array) : array;
    this.#body += `{${into}=${passesOn(node) ? inputs[0] : value}}`;
    return true;
  }

  /** With a constant key, only the branch that it names is written. */
  #choose(node: ChoiceNode, consumer: KnownConsumer, key: string, into: string): boolean {
    const source = this.#source;
    const below = consumerBelow(node, consumer as Consumer);
    const fixed = node.inputs[0]!.isConstant ? node.indexOf(node.inputs[0]!.value) : undefined;
    this.#body += `{switch(${fixed ?? source.call(branchIndex, source.constant(node), key)}){`;
    node.inputs.forEach((branch, index) => {
      if (index === 0 || index !== (fixed ?? index)) return;
      const known = this.#knownValue(branch);
      this.#body += `case ${index}:{`;
      if (known) this.#body += `${into}=${known};`;
      else this.#input(branch, branch.asksForConsumer ? consumer : below, into);
      this.#body += "break}";
    });
    const isReady = !this.#mayWait.has(into);
    const wait = `${into}=${source.call(waitForBranch, source.constant(node), "f", into)}`;
    this.#body += `}${isReady ? "" : `if(w&&${into} instanceof ${source.constant(Pending)})${wait}`}}`;
    return isReady;
  }

  #newVariable(declared: Set<string>): string {
    const name = `v${this.#variables++}`;
    declared.add(name);
    return name;
  }

  #slot(node: BuildNode): string {
    const { page, name } = slotOf(node.registration);
    if (!this.#pages.has(page)) this.#pages.set(page, `p${this.#pages.size}`);
    return `${this.#pages.get(page)}.${name}`;
  }

  #consumer(consumer: KnownConsumer): string {
    return consumer === GIVEN ? "k" : this.#source.constant(consumer);
  }
}

/** Waits as the walker does. Few providers ever have to, so only now is the step that follows compiled. */
function waitInCode(node: Node, frame: Frame, consumer: Consumer, outcomes: unknown[]): Pending {
  if (isBuildNode(node)) stateOf(node).build ??= compileBuild(node);
  const pending = afterInputs(node, frame, consumer, outcomes);
  if (node.scope === "request" && isBuildNode(node)) pending.keeper = keepResult;
  return pending;
}
