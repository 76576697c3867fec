import {
  asksForConsumer,
  type BuildNode,
  declaredCountOf,
  eagerInputsOf,
  isBuildNode,
  type Node,
} from "../../plan/node.js";
import { hasListener } from "../../registry/events.js";
import type { Registry } from "../../registry/registry.js";
import { builderFor, combine, consumerBelow } from "../construct.js";
import { failureAt } from "../failure.js";
import { type Consumer, type Frame, type Run, running } from "../frame.js";
import { refusePending } from "../pending.js";
import { openPage, slotOf } from "../slots.js";
import { providerStateOf } from "../state.js";
import { constantOf, decode, keep } from "../store.js";

/** Stands for the consumer that the generated function is given. */
const GIVEN = Symbol();
type ConsumerSource = Consumer | typeof GIVEN;

/** The way from the top of a generated function to one of its statements, innermost first. */
interface Trail {
  readonly node: Node;
  readonly outer: Trail | undefined;
}

let serial = 0;

/** Whether `new` is all that it takes to build a node. */
function isPlain(node: BuildNode, registry: Registry): boolean {
  if (node.kind !== "class") return false;
  const { record, isAssisted } = node;
  const hasExtras = isAssisted || record.dispose || record.properties.length > 0 || running.hooks.length > 0;
  const isObserved = hasListener(registry, "create") || hasListener(registry, "inject");
  return node.registration.state?.hasLifecycle === false && !hasExtras && !isObserved;
}

/**
 * Writes one function. Its source is made of fixed text and numbers alone: every class, value and function
 * reaches it as a numbered constant, so nothing that a user names is ever in it.
 *
 * In the source, `f` is the frame, `k` the consumer, `p0`... pages of slots, `r0`... request-scoped
 * instances, `v0`... other values, and `at` the trail to blame.
 */
export class Program {
  readonly constants = new Map<unknown, string>();
  readonly #pages = new Map<number, string>();
  readonly #scoped = new Map<Node, string>();
  readonly #trails: (Trail | undefined)[] = [];
  #body = "";
  #budget: number;
  #locals = 0;

  constructor(
    private readonly registry: Registry,
    private readonly runnerOf: (node: Node) => Run,
    budget: number,
  ) {
    this.#budget = budget;
  }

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
  #value(node: Node, consumer: ConsumerSource, outer: Trail | undefined): string {
    if (node.isConstant) return this.#constant(constantOf(node));
    if (node.kind === "fromScope" && !node.fault) return `f.context.values[${node.record.position}]`;
    if (isBuildNode(node) && node.scope === "request") return this.#oncePerScope(node, outer);

    const local = `v${this.#locals++}`;
    const canSpell = isBuildNode(node) ? node.scope === "transient" : eagerInputsOf(node).length > 0;
    if (!canSpell || (outer && node.inputs.length > this.#budget)) {
      this.#delegate(node, consumer, outer, `const ${local}`);
    } else if (isBuildNode(node)) {
      this.#build(node, { node, outer }, consumer, `const ${local}`);
    } else {
      const inputs = this.#inputs({ node, outer }, consumer);
      this.#body += `const ${local}=${node.kind === "list" ? `[${inputs}]` : node.kind === "group" ? this.#call(combine, this.#constant(node), `[${inputs}]`) : inputs};`;
    }
    return local;
  }

  /**
   * A request-scoped node is spelled out where it is first needed. That place is skipped if the scope already
   * has its consumer, so a later use finds the variable empty and asks the node itself.
   */
  #oncePerScope(node: BuildNode, outer: Trail | undefined): string {
    const known = this.#scoped.get(node);
    const local = known ?? `r${this.#scoped.size}`;
    this.#scoped.set(node, local);
    if (known || (outer && node.inputs.length > this.#budget)) {
      this.#body += `if(${local}===undefined){`;
      this.#delegate(node, undefined, outer, local);
    } else {
      const slot = this.#slot(node);
      const trail = { node, outer };
      this.#body += `if((${local}=${slot})===undefined){`;
      this.#build(node, trail, undefined, isPlain(node, this.registry) ? `${local}=${slot}` : local);
      this.#body += "}else{";
      this.#write(trail, `${local}=${this.#call(reuse, this.#constant(node), local)}`);
    }
    this.#body += "}";
    return local;
  }

  #delegate(node: Node, consumer: ConsumerSource, outer: Trail | undefined, target: string): void {
    this.#write(outer, `${target}=${this.#call(this.runnerOf(node), "f", this.#consumer(consumer))}`);
  }

  #inputs(trail: Trail, consumer: ConsumerSource): string {
    const inputs = trail.node.inputs.slice(0, declaredCountOf(trail.node));
    const below = consumerBelow(trail.node, consumer as Consumer);
    this.#budget -= inputs.length;
    return inputs.map((input) => this.#value(input, asksForConsumer(input) ? consumer : below, trail)).join();
  }

  #build(node: BuildNode, trail: Trail, consumer: ConsumerSource, target: string): void {
    const inputs = this.#inputs(trail, consumer);
    const self = this.#constant(node);
    if (node.kind === "class" && isPlain(node, this.registry)) {
      const tell = node.scope === "transient" ? `f.consumer=${this.#consumer(consumer)};` : "";
      this.#write(trail, `f.node=${self};${tell}${target}=new ${this.#call(node.record.class, inputs)}`);
    } else {
      const caller = this.#call(builderFor, self, "f", this.#consumer(consumer), "a");
      this.#write(
        trail,
        `a=[${inputs}];a=${caller}(${self},f,a);${target}=${this.#call(finish, self, "f", "a")}`,
      );
    }
  }

  #write(blamed: Trail | undefined, statements: string): void {
    this.#body += `at=${this.#trails.push(blamed) - 1};${statements};`;
  }

  #slot(node: BuildNode): string {
    const { page, index } = slotOf(providerStateOf(node));
    if (!this.#pages.has(page)) this.#pages.set(page, `p${this.#pages.size}`);
    return `${this.#pages.get(page)}[${index}]`;
  }

  #consumer(consumer: ConsumerSource): string {
    return consumer === GIVEN ? "k" : this.#constant(consumer);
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

function finish(node: BuildNode, frame: Frame, outcome: unknown): unknown {
  return refusePending(node, keep(node, frame.context, outcome));
}

function reuse(node: Node, kept: unknown): unknown {
  return decode(refusePending(node, kept));
}

function fail(thrown: unknown, trail: Trail | undefined): unknown {
  for (; trail; trail = trail.outer) thrown = failureAt(trail.node, thrown);
  return thrown;
}
