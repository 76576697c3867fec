import {
  asksForConsumer,
  type BuildNode,
  declaredCountOf,
  eagerInputsOf,
  isBuildNode,
  type Node,
} from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import { builderFor, combine, consumerBelow } from "../construct.js";
import { failureAt } from "../failure.js";
import type { Consumer, Frame, Run } from "../frame.js";
import { refusePending } from "../pending.js";
import { openPage, slotOf } from "../slots.js";
import { providerStateOf } from "../state.js";
import { decode, keep } from "../store.js";
import { canSpellOut, writeAtHand, writeConstruction } from "./construction.js";
import { Source } from "./source.js";

/** Stands for the consumer that the generated function is given, which is not known while it is written. */
const GIVEN = Symbol();
type KnownConsumer = Consumer | typeof GIVEN;

/** The way from the top of a generated function to one of its statements, innermost first. */
interface Trail {
  readonly node: Node;
  readonly outer: Trail | undefined;
}

/**
 * Writes one function that does what walking a node would, as straight-line code.
 *
 * In the source, `f` is the frame, `k` the consumer, `p0`... pages of slots, `r0`... request-scoped
 * instances, `v0`... other values, and `at` the number of the trail to blame for an error.
 */
export class Program {
  readonly #source = new Source();
  readonly #pages = new Map<number, string>();
  readonly #scoped = new Map<Node, string>();
  readonly #trails: (Trail | undefined)[] = [];
  #body = "";
  #locals = 0;

  constructor(
    private readonly registry: Registry,
    private readonly runnerOf: (node: Node) => Run,
    /** How many more nodes may be spelled out. The rest are called, so fan-out cannot bloat the function. */
    private budget: number,
  ) {}

  compile(root: Node): Run | undefined {
    const source = this.#source;
    const result = this.#value(root, GIVEN, undefined);
    const pages = [...this.#pages].map(
      ([page, name]) => `const ${name}=${source.call(openPage, "f.context.scope", page)};`,
    );
    const failure = source.call(blame, "e", `${source.constant(this.#trails)}[at]`);
    const variables = ["a", ...this.#scoped.values(), "at=0"];
    return source.toFunction(
      "f,k",
      `${pages.join("")}let ${variables.join()};try{${this.#body}return ${result}}catch(e){throw ${failure}}`,
    );
  }

  /** Adds the statements for a node and gives its expression. */
  #value(node: Node, consumer: KnownConsumer, outer: Trail | undefined): string {
    const atHand = writeAtHand(this.#source, node);
    if (atHand) return atHand;
    if (isBuildNode(node) && node.scope === "request") return this.#oncePerScope(node, consumer, outer);

    const local = `v${this.#locals++}`;
    const trail = { node, outer };
    this.#body += `let ${local};`;
    if (
      !this.#fits(node, outer) ||
      (isBuildNode(node) ? node.scope !== "transient" : eagerInputsOf(node).length === 0)
    ) {
      this.#delegate(node, consumer, outer, local);
    } else if (isBuildNode(node)) {
      this.#build(node, consumer, trail, local, "");
    } else {
      const inputs = this.#inputs(trail, consumer);
      const array = `[${inputs.join()}]`;
      const value =
        node.kind === "group"
          ? this.#source.call(combine, this.#source.constant(node), array)
          : node.kind === "list"
            ? array
            : inputs[0];
      this.#body += `${local}=${value};`;
    }
    return local;
  }

  #fits(node: Node, outer: Trail | undefined): boolean {
    return outer === undefined || node.inputs.length <= this.budget;
  }

  /**
   * A request-scoped node is spelled out where it is first needed. That place is skipped if the scope already
   * has its consumer, so a later use finds the variable empty and asks the node itself.
   */
  #oncePerScope(node: BuildNode, consumer: KnownConsumer, outer: Trail | undefined): string {
    const known = this.#scoped.get(node);
    const local = known ?? `r${this.#scoped.size}`;
    this.#scoped.set(node, local);
    if (known || !this.#fits(node, outer)) {
      this.#body += `if(${local}===undefined){`;
      this.#delegate(node, consumer, outer, local);
    } else {
      const slot = this.#slot(node);
      const trail = { node, outer };
      this.#body += `if((${local}=${slot})===undefined){`;
      this.#build(node, consumer, trail, local, `${slot}=${local};`);
      this.#body += "}else{";
      this.#write(trail, `${local}=${this.#source.call(reuse, this.#source.constant(node), local)};`);
    }
    this.#body += "}";
    return local;
  }

  #delegate(node: Node, consumer: KnownConsumer, outer: Trail | undefined, into: string): void {
    this.#write(outer, `${into}=${this.#source.call(this.runnerOf(node), "f", this.#consumer(consumer))};`);
  }

  #inputs(trail: Trail, consumer: KnownConsumer): string[] {
    const inputs = trail.node.inputs.slice(0, declaredCountOf(trail.node));
    const below = consumerBelow(trail.node, consumer as Consumer);
    this.budget -= inputs.length;
    return inputs.map((input) => this.#value(input, asksForConsumer(input) ? consumer : below, trail));
  }

  /** Builds a provider into a variable. `store` is the statement that keeps a finished instance. */
  #build(node: BuildNode, consumer: KnownConsumer, trail: Trail, into: string, store: string): void {
    const source = this.#source;
    const inputs = this.#inputs(trail, consumer);
    const self = source.constant(node);
    const outcome = (expression: string): string => `${into}=${source.call(finish, self, "f", expression)};`;
    if (canSpellOut(node, this.registry)) {
      const hasConsumer = node.scope === "transient" || node.registration.wraps;
      const announce = `f.node=${self};${hasConsumer ? `f.consumer=${this.#consumer(consumer)};` : ""}`;
      this.#write(
        trail,
        announce + writeConstruction(source, node, inputs, into, { finished: store, outcome }),
      );
    } else {
      const builder = source.call(builderFor, self, "f", this.#consumer(consumer), "a");
      this.#write(trail, `a=[${inputs.join()}];${outcome(`${builder}(${self},f,a)`)}`);
    }
  }

  #write(blamed: Trail | undefined, statements: string): void {
    this.#body += `at=${this.#trails.push(blamed) - 1};${statements}`;
  }

  #slot(node: BuildNode): string {
    const { page, name } = slotOf(providerStateOf(node));
    if (!this.#pages.has(page)) this.#pages.set(page, `p${this.#pages.size}`);
    return `${this.#pages.get(page)}.${name}`;
  }

  #consumer(consumer: KnownConsumer): string {
    return consumer === GIVEN ? "k" : this.#source.constant(consumer);
  }
}

// What generated code calls.

function finish(node: BuildNode, frame: Frame, outcome: unknown): unknown {
  return refusePending(node, keep(node, frame.context, outcome));
}

function reuse(node: Node, kept: unknown): unknown {
  return decode(refusePending(node, kept));
}

function blame(thrown: unknown, trail: Trail | undefined): unknown {
  for (; trail; trail = trail.outer) thrown = failureAt(trail.node, thrown);
  return thrown;
}
