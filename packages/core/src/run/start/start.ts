import { invalidGraph, type TenonError } from "../../errors.js";
import { type BuildNode, isBuildNode, type Node } from "../../plan/node.js";
import { forEachReachable } from "../../plan/traversal.js";
import { startTimedOut } from "../../report/explanations.js";
import { nodeName } from "../../report/names.js";
import { problemsBelow, toError } from "../../report/problems.js";
import type { Context } from "../context.js";
import { errorOf, type Failure, failureAlong } from "../failure.js";
import { extrasOf, Frame } from "../frame.js";
import { awaitedBy, isPending, type Pending, whenDone } from "../pending.js";
import { enter } from "../resolve.js";
import { wavesOf } from "./waves.js";

/** One attempt to build all singletons of a container. */
export class Start {
  readonly #singletons: BuildNode[];
  /** Present while it waits: ends that wait with an error. */
  #interrupt: ((errors: TenonError[]) => void) | undefined;
  #hasGivenUp = false;
  readonly #begun: Pending[] = [];
  readonly #thrown: TenonError[] = [];

  /** Throws if anything is wrong with the graph. */
  constructor(
    private readonly context: Context,
    private readonly providers: Node[],
  ) {
    const problems = [...problemsBelow(providers).values()];
    if (problems.length > 0) throw invalidGraph(problems);
    this.#singletons = providers.filter(
      (node): node is BuildNode => node.scope === "singleton" && !node.isConstant && isBuildNode(node),
    );
  }

  /** Builds the singletons, the async ones together, and gives the errors once nothing is running any more. */
  async buildAll(): Promise<TenonError[]> {
    const interrupted = new Promise<TenonError[]>((resolve) => (this.#interrupt = resolve));
    const errors = await Promise.race([interrupted, this.#buildInWaves()]);
    this.#interrupt = undefined;
    return errors;
  }

  async #buildInWaves(): Promise<TenonError[]> {
    for (const wave of wavesOf(this.#singletons, this.providers, this.context, this.#thrown)) {
      await this.#buildTogether(wave);
      if (this.#hasGivenUp || this.#errorsSoFar().length > 0) break;
    }
    return this.#errorsSoFar();
  }

  async #buildTogether(wave: Node[]): Promise<void> {
    const frame = new Frame(this.context, undefined, true);
    try {
      wave.forEach((node) => {
        const outcome = node.isConstant ? undefined : enter(node, frame);
        if (isPending(outcome)) this.#begun.push(outcome);
      });
    } catch (error) {
      this.#thrown.push(error as TenonError);
      // What failed may have left singletons running that it asked for itself.
      await whenDone(this.#unfinished());
    }
    await whenDone(this.#begun);
  }

  /** A failure that reached several consumers counts once. */
  #errorsSoFar(): TenonError[] {
    const failures = new Map<unknown, Failure>();
    for (const { failure } of this.#begun) {
      if (failure && !failures.has(failure.explanation)) failures.set(failure.explanation, failure);
    }
    return [...this.#thrown, ...[...failures.values()].map((failure) => errorOf(failure) as TenonError)];
  }

  #unfinished(): Pending[] {
    return this.#singletons.map(({ registration }) => registration.singleton).filter(isPending);
  }

  /** Stops waiting. What the container's providers finish from now on is closed at once, and reaches nobody. */
  giveUp(timeout: number): void {
    if (!this.#interrupt) return;
    const unfinished: Pending[] = [];
    forEachReachable([...this.#begun, ...this.#unfinished()], awaitedBy, (each) => {
      if (!each.isDone) unfinished.push(each);
    });
    const slowest = unfinished.filter((each) => awaitedBy(each).every(({ isDone }) => isDone));
    const names = [...new Set(slowest.map(({ node }) => nodeName(node)))];
    const explanation = startTimedOut(timeout, names);

    this.#hasGivenUp = true;
    this.#interrupt([Object.assign(toError(explanation, []), { path: names }), ...this.#errorsSoFar()]);
    const own = unfinished.filter(({ frame }) => frame.context === this.context);
    for (const { frame } of own) extrasOf(frame).isAbandoned = true;
    for (const each of own) each.fail(failureAlong([each.node], explanation));
  }
}
