import { invalidGraph, type TenonError } from "../errors.js";
import { type BuildNode, type ChoiceNode, isBuildNode, type Node } from "../plan/node.js";
import { forEachReachable } from "../plan/traversal.js";
import type { Registration } from "../registry/registration.js";
import { startTimedOut } from "../report/explanations.js";
import { nodeName } from "../report/names.js";
import { problemsBelow, toError } from "../report/problems.js";
import { unknownBranch } from "../report/unknown-branch.js";
import { instanceBehind } from "./choices.js";
import type { Context } from "./context.js";
import { errorOf, type Failure, failureAlong } from "./failure.js";
import { extrasOf, Frame } from "./frame.js";
import { neededAtStart } from "./needed-at-start.js";
import { awaitedBy, isPending, type Pending, whenDone } from "./pending.js";
import { enter } from "./resolve.js";

function mayBeAsync({ record }: BuildNode): boolean {
  return record.kind === "factory" || Reflect.has(Reflect.get(record.class, "prototype") as object, "onInit");
}

declare module "../registry/registry.js" {
  interface Settings {
    /** The singletons that a start has skipped. A later start builds any that its own providers need. */
    skipped?: WeakSet<Registration>;
  }
}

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

  /** Those that may be async go first, since `inject()` in any of the rest could not wait for them. */
  async #buildInWaves(): Promise<TenonError[]> {
    const { hasChoices } = this.context.registry.settings;
    const singletons = hasChoices ? await this.#makeChoices() : this.#singletons;
    if (this.#goesOn()) await this.#buildTogether(singletons.filter(mayBeAsync));
    if (this.#goesOn()) await this.#buildTogether(singletons);
    return this.#errorsSoFar();
  }

  #goesOn(): boolean {
    return !this.#hasGivenUp && this.#errorsSoFar().length === 0;
  }

  /** Builds the key of each `oneOf` that is needed, and gives the singletons that are not skipped. */
  async #makeChoices(): Promise<BuildNode[]> {
    const skipped = (this.context.registry.settings.skipped ??= new WeakSet());
    for (;;) {
      const { nodes, openChoices } = neededAtStart(this.providers, this.context);
      const skippedBefore = [...nodes].filter(isBuildNode).filter((node) => skipped.has(node.registration));
      const singletons = [
        ...new Set([...this.#singletons.filter((node) => nodes.has(node)), ...skippedBefore]),
      ];
      if (openChoices.length === 0) {
        for (const node of this.#singletons) if (!nodes.has(node)) skipped.add(node.registration);
        return singletons;
      }
      const keys = openChoices.map((path) => path.at(-1)!.inputs[0]!);
      await this.#buildTogether(singletons.filter(mayBeAsync));
      if (this.#goesOn()) await this.#buildTogether(keys);
      if (this.#goesOn()) openChoices.forEach((path) => this.#checkChoice(path));
      if (!this.#goesOn() || this.context.hasEnded) return singletons;
    }
  }

  /** A key that names no branch fails the start, even if only requests would meet it. */
  #checkChoice(path: Node[]): void {
    const choice = path.at(-1) as ChoiceNode;
    const key = instanceBehind(choice.inputs[0]!, this.context)?.instance;
    if (choice.indexOf(key) === undefined) this.#thrown.push(toError(unknownBranch(choice, key), path));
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
