import { Container, type Scope } from "@tenon/core";
import fc from "fast-check";
import { SCOPES } from "../support/classes.js";
import { idle } from "../support/timing.js";

// Which builds a failure or a disposal cuts short depends on timing, so there is no one reference result.
// Here calls overlap, async steps end in a random order, and each run must keep the manual's promises.

const TOKENS = [..."abcdef"];

interface Definition {
  token: string;
  isClass: boolean;
  scope: Scope;
  needs: string[];
  async: boolean;
  closesSlowly: boolean;
  /** How many of its first attempts fail. */
  failures: number;
}

interface Instance {
  definition: Definition;
  inputs: Instance[];
  closes: number;
  /** Whether a disposal must wait for its disposer. One that was finished during a disposal is on its own. */
  awaited?: boolean;
}

const definitions = fc
  .tuple(
    ...TOKENS.map((token, index) =>
      fc.record({
        token: fc.constant(token),
        isClass: fc.boolean(),
        scope: fc.constantFrom(...SCOPES),
        needs: fc.subarray(TOKENS.slice(0, index)),
        async: fc.boolean(),
        closesSlowly: fc.boolean(),
        failures: fc.constantFrom(0, 0, 0, 1, 2),
      }),
    ),
  )
  .map(withoutCaptives);

function withoutCaptives(all: Definition[]): Definition[] {
  const scoped = new Set<string>();
  return all.map((each) => {
    const needs = each.needs.filter((need) => each.scope !== "singleton" || !scoped.has(need));
    if (each.scope === "request" || needs.some((need) => scoped.has(need))) scoped.add(each.token);
    return { ...each, needs };
  });
}

const at = fc.nat(1);
const advance = { weight: 8, arbitrary: fc.record({ do: fc.constant("advance"), which: fc.nat() }) };
const token = fc.constantFrom(...TOKENS);
const change = {
  weight: 3,
  arbitrary: fc.record({ do: fc.constantFrom("register", "listen", "wrap"), at: fc.nat(2), token }),
};
const requests = fc.oneof(
  advance,
  change,
  { weight: 8, arbitrary: fc.record({ do: fc.constant("ask"), at, token }) },
  { weight: 2, arbitrary: fc.record({ do: fc.constant("replaceScope"), at }) },
);
const starts = fc.oneof(advance, change, { weight: 4, arbitrary: fc.record({ do: fc.constant("init") }) });

/** One container, the calls that are under way in it, and all that it has built. */
class Race {
  readonly root = new Container();
  readonly scopes: Container[];
  readonly finished: Instance[] = [];
  readonly #held: (() => void)[] = [];
  readonly #calls = new Set<Promise<unknown>>();
  readonly #failuresLeft = new Map<Definition, number>();
  readonly #running = new Set<Definition>();
  readonly broken: unknown[] = [];
  #disposing = false;

  constructor(
    readonly definitions: Definition[],
    readonly seen: Set<string>,
  ) {
    this.root.register(...definitions.map((each) => this.#toProvider(each)));
    this.scopes = [this.root.createScope(), this.root.createScope()];
  }

  #toProvider(definition: Definition) {
    const { token: provide, scope, needs } = definition;
    const start = (instance: Instance) => this.#start(instance);
    const dispose = (instance: Instance) => this.#close(instance);
    const useFactory = (...inputs) => start({ definition, inputs, closes: 0 });
    if (!definition.isClass) return { provide, scope, dispose, useFactory, inject: needs };
    class Made {
      constructor(...inputs) {
        Object.assign(this, { definition, inputs, closes: 0 });
      }
      onInit() {
        return start(this);
      }
    }
    return { provide, scope, dispose, useClass: Made, deps: needs };
  }

  #wait(): Promise<void> {
    return new Promise((resolve) => this.#held.push(resolve));
  }

  #hasOpen(wanted: Definition): boolean {
    return this.finished.some(({ definition, closes }) => definition === wanted && closes === 0);
  }

  #start(instance: Instance) {
    const { definition, inputs } = instance;
    const { token, scope, needs } = definition;
    if (`${inputs.map((input) => this.finished.includes(input) && input.definition.token)}` !== `${needs}`)
      this.broken.push(`${token} was given something unfinished`);
    if (!this.#disposing && inputs.some((input) => input.closes > 0))
      this.broken.push(`${token} was given something closed`);

    if (scope === "singleton" && (this.#running.has(definition) || this.#hasOpen(definition)))
      this.broken.push(`the singleton ${token} was built twice`);

    this.#running.add(definition);
    const finish = () => {
      this.#running.delete(definition);
      const left = this.#failuresLeft.get(definition) ?? definition.failures;
      this.#failuresLeft.set(definition, left - 1);
      if (left > 0) throw new Error(token);
      instance.awaited = !this.#disposing;
      this.finished.push(instance);
      return instance;
    };
    return definition.async ? this.#wait().then(finish) : finish();
  }

  #close(instance: Instance) {
    const { token, closesSlowly } = instance.definition;
    if (this.finished.some(({ awaited, inputs }) => awaited && inputs.includes(instance)))
      this.broken.push(`${token} was closed before its consumer`);
    instance.closes++;
    const end = () => void (instance.awaited = false);
    return closesSlowly ? this.#wait().then(end) : end();
  }

  #track(call: Promise<unknown>): void {
    this.#calls.add(call);
    void call.catch((error) => this.broken.push(error)).finally(() => this.#calls.delete(call));
  }

  #expectFailure(error): void {
    this.seen.add(error.code);
    if (error.code === "DISPOSED" && this.#disposing) return;
    expect(error).toMatchObject({ code: "PROVIDER_FAILED", cause: { message: error.path.at(-1) } });
    error.path.slice(1).forEach((need, index) => {
      const { token, needs } = this.definitions[TOKENS.indexOf(error.path[index])];
      expect([token, ...needs]).toContain(need); // a wrapper needs its own token
    });
  }

  ask({ at, token }): void {
    const call = this.scopes[at].resolveAsync<Instance>(token).then(
      ({ definition }) => {
        this.seen.add("an instance");
        expect(definition.token).toBe(token);
      },
      (error) => {
        expect(error.path[0]).toBe(token);
        this.#expectFailure(error);
      },
    );
    this.#track(call);
  }

  init(): void {
    const call = this.root.init().then(
      () => {
        this.seen.add("an instance");
        if (this.#disposing) return;
        const singletons = this.definitions.filter(({ scope }) => scope === "singleton");
        expect(singletons.filter((each) => !this.#hasOpen(each))).toEqual([]);
      },
      (error) => this.#expectFailure(error),
    );
    this.#track(call);
  }

  replaceScope({ at }): void {
    this.#disposing = true;
    this.#track(this.scopes[at].dispose());
    this.scopes[at] = this.root.createScope();
  }

  // Each of these three changes no result, but has a scope or the root plan afresh.

  register({ at }): void {
    (this.scopes[at] ?? this.root).register({ provide: Symbol(), useFactory: () => 0 });
  }

  listen({ at }): void {
    (this.scopes[at] ?? this.root).on("create", () => {});
  }

  wrap({ at, token }): void {
    (this.scopes[at] ?? this.root).wrap(token, (inner) => inner);
  }

  async advance({ which }): Promise<void> {
    this.#held.splice(which % this.#held.length, 1)[0]?.();
    await idle();
  }

  /** Lets everything that is under way end. */
  async drain(): Promise<void> {
    await idle();
    while (this.#held.length > 0) await this.advance({ which: 0 });
    if (this.#calls.size > 0) this.broken.push("a call hangs");
  }

  /** Once nothing fails any more, everything can be built, from instances that are all open. */
  async recover(): Promise<void> {
    await this.drain();
    for (const definition of this.definitions) this.#failuresLeft.set(definition, 0);
    const isOpen = ({ closes, inputs }: Instance) => closes === 0 && inputs.every(isOpen);
    const call = this.root.createScope().resolveAsync(TOKENS);
    this.#track(call.then((instances) => expect(instances.filter(isOpen)).toHaveLength(TOKENS.length)));
    await this.drain();
  }

  async end(): Promise<void> {
    this.#disposing = true;
    this.#track(
      this.root.dispose().then(() => expect(this.finished.filter(({ awaited }) => awaited)).toEqual([])),
    );
    await this.drain();
    for (const { definition, closes } of this.finished)
      if (closes !== 1) this.broken.push(`${definition.token} was closed ${closes} times`);
  }
}

test.each([
  ["requests", requests],
  ["starts", starts],
])(
  "overlapping %s, failures and disposals never hang, and close each instance once, in order",
  async (_, step) => {
    const seen = new Set<string>();
    const program = fc.array(step, { maxLength: 25, size: "max" });
    await fc.assert(
      fc.asyncProperty(definitions, program, fc.boolean(), async (all, steps, endsAbruptly) => {
        const race = new Race(all, seen);
        for (const each of steps) await race[each.do](each);
        if (!endsAbruptly) await race.recover();
        await race.end();
        expect(race.broken).toEqual([]);
      }),
      { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.GRAPHS ?? 300) },
    );
    expect([...seen].sort()).toEqual(["DISPOSED", "PROVIDER_FAILED", "an instance"]);
  },
);
