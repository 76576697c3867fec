import type { Layer } from "../plan/layer.js";
import type { Node } from "../plan/node.js";
import { callerFor, consumerBelow, isPlain } from "./construct.js";
import { failureAt } from "./failure.js";
import type { Consumer, Frame, Run } from "./frame.js";
import { refusePending } from "./pending.js";
import { openPage, slotOf } from "./slots.js";
import { decode, keep } from "./store.js";
import { runnerOf } from "./walk.js";

/** How many nodes one function spells out. The rest are called as closures, so fan-out cannot bloat it. */
const BUDGET = 400;

/** Stands for the consumer that the generated function is given. */
const GIVEN = Symbol();
type Told = Consumer | typeof GIVEN;

/** The way from the top of a generated function to one of its statements, innermost first. */
interface Trail {
  readonly node: Node;
  readonly outer: Trail | undefined;
}

let allowed = true;
let serial = 0;

/** Compiles a node to straight-line code; `undefined` where the runtime forbids that. */
export function generate(root: Node, layer: Layer): Run | undefined {
  if (!allowed) return undefined;
  const program = new Program(layer);
  const source = program.sourceFor(root);
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- `Program` says what the source may hold
    return (new Function("c", source) as (constants: unknown[]) => Run)([...program.constants.keys()]);
  } catch (error) {
    // A syntax error would be a bug here, not a policy.
    if (error instanceof SyntaxError) throw error;
    allowed = false;
    return undefined;
  }
}

/**
 * Writes one function. Its source is made of fixed text and numbers alone: every class, value and function
 * reaches it as a numbered constant, so nothing that a user names is ever in it.
 *
 * In the source, `f` is the frame, `k` the consumer, `p0`... pages of slots, `r0`... request-scoped
 * instances, `v0`... other values, and `at` the trail to blame.
 */
class Program {
  readonly constants = new Map<unknown, string>();
  readonly #pages = new Map<number, string>();
  readonly #scoped = new Map<Node, string>();
  readonly #trails: (Trail | undefined)[] = [];
  #body = "";
  #budget = BUDGET;
  #locals = 0;

  constructor(private readonly layer: Layer) {}

  sourceFor(root: Node): string {
    const result = this.#value(root, GIVEN, undefined);
    const pages = [...this.#pages].map(
      ([page, name]) => `const ${name}=${this.#call(openPage, "f.context.scope", page)};`,
    );
    const failure = this.#call(fail, "e", `${this.#constant(this.#trails)}[at]`);
    // V8 shares type feedback between functions with equal source, so the serial number makes each unique.
    return (
      `"use strict";const[${[...this.constants.values()].join()}]=c;return function plan${serial++}(f,k){` +
      `${pages.join("")}let ${["a", ...this.#scoped.values()].join()},at=0;try{${this.#body}return ${result}}catch(e){throw ${failure}}}`
    );
  }

  /** Adds the statements for a node and gives its expression. */
  #value(node: Node, told: Told, outer: Trail | undefined): string {
    if (node.ready) return this.#constant(node.value);
    if (node.kind === "fromScope" && !node.fault) return `f.context.values[${node.value as number}]`;
    if (node.builds && node.scope === "request") return this.#oncePerScope(node, outer);

    const local = `v${this.#locals++}`;
    const canSpell = node.builds ? node.scope === "transient" : node.eagerInputs.length > 0;
    if (!canSpell || node.inputs.length > this.#budget) {
      this.#delegate(node, told, outer, `const ${local}`);
    } else if (node.builds) {
      this.#build({ node, outer }, told, `const ${local}`);
    } else {
      const inputs = this.#inputs({ node, outer }, told);
      this.#body += `const ${local}=${node.kind === "list" ? `[${inputs}]` : inputs};`;
    }
    return local;
  }

  /**
   * A request-scoped node is spelled out where it is first needed. That place is skipped if the scope already
   * has its consumer, so a later use finds the variable empty and asks the node itself.
   */
  #oncePerScope(node: Node, outer: Trail | undefined): string {
    const known = this.#scoped.get(node);
    const local = known ?? `r${this.#scoped.size}`;
    this.#scoped.set(node, local);
    if (known || node.inputs.length > this.#budget) {
      this.#body += `if(${local}===undefined){`;
      this.#delegate(node, undefined, outer, local);
    } else {
      const slot = this.#slot(node);
      const trail = { node, outer };
      this.#body += `if((${local}=${slot})===undefined){`;
      this.#build(trail, undefined, isPlain(node, this.layer) ? `${local}=${slot}` : local);
      this.#body += "}else{";
      this.#write(trail, `${local}=${this.#call(reuse, this.#constant(node), local)}`);
    }
    this.#body += "}";
    return local;
  }

  #delegate(node: Node, told: Told, outer: Trail | undefined, target: string): void {
    this.#write(outer, `${target}=${this.#call(runnerOf(node), "f", this.#consumer(told))}`);
  }

  #inputs(trail: Trail, told: Told): string {
    const { inputs } = trail.node;
    const below = consumerBelow(trail.node, told as Consumer);
    this.#budget -= inputs.length;
    return inputs.map((input) => this.#value(input, input.asksForConsumer ? told : below, trail)).join();
  }

  #build(trail: Trail, told: Told, target: string): void {
    const { node } = trail;
    const inputs = this.#inputs(trail, told);
    const self = this.#constant(node);
    if (isPlain(node, this.layer)) {
      const tell = node.scope === "transient" ? `f.consumer=${this.#consumer(told)};` : "";
      this.#write(trail, `f.node=${self};${tell}${target}=new ${this.#call(node.record.target, inputs)}`);
    } else {
      const caller = this.#call(callerFor, self, "f", this.#consumer(told), "a");
      this.#write(
        trail,
        `a=[${inputs}];a=${caller}(${self},f,a);${target}=${this.#call(finish, self, "f", "a")}`,
      );
    }
  }

  #write(blamed: Trail | undefined, statements: string): void {
    this.#body += `at=${this.#trails.push(blamed) - 1};${statements};`;
  }

  #slot(node: Node): string {
    const { page, index } = slotOf(node.registration!);
    if (!this.#pages.has(page)) this.#pages.set(page, `p${this.#pages.size}`);
    return `${this.#pages.get(page)}[${index}]`;
  }

  #consumer(told: Told): string {
    return told === GIVEN ? "k" : this.#constant(told);
  }

  #call(callee: unknown, ...args: (string | number)[]): string {
    return `${this.#constant(callee)}(${args.join()})`;
  }

  #constant(value: unknown): string {
    // Map keys do not tell -0 from 0.
    if (Object.is(value, -0)) return "-0";
    if (!this.constants.has(value)) this.constants.set(value, `c${this.constants.size}`);
    return this.constants.get(value)!;
  }
}

// What generated code calls.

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
