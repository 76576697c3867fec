import { Container, optional, TenonError } from "@tenon/core";
import fc from "fast-check";
import { SCOPES } from "../support/classes.js";
import {
  type Definition,
  type Instance,
  Reference,
  Refusal,
  valueOf,
  Workshop,
} from "../support/reference.js";
import { RUNS } from "../support/timing.js";

const TOKENS = [..."abcdef"];
const often = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>, weight = 8) =>
  fc.oneof({ arbitrary: usual, weight }, rare);
const rarely = (weight: number) => often(fc.constant(false), fc.constant(true), weight);
const anyToken = fc.constantFrom(...TOKENS);

/** Most needs point further down the alphabet, so that most graphs can be built. */
function definitionOf(token: string) {
  const later = TOKENS.slice(TOKENS.indexOf(token) + 1);
  const target = often(fc.constantFrom(...later, "leaf"), fc.constantFrom(...TOKENS, "absent"), 25);
  return fc
    .record({
      token: fc.constant(token),
      kind: often(fc.constantFrom("class", "class", "factory"), fc.constantFrom("alias", "value"), 4),
      scope: fc.constantFrom(...SCOPES.slice(0, later.length > 2 ? 3 : 1), "transient", "request"),
      needs: fc.array(fc.record({ token: target, optional: rarely(4) }), { minLength: 1, maxLength: 4 }),
      async: rarely(4),
      disposable: fc.boolean(),
      failsAt: often(fc.constant([]), fc.subarray([0, 1, 2, 100, 104, 105])),
    })
    .map((each) =>
      each.kind === "alias" ? { ...each, needs: [{ ...each.needs[0], optional: false }] } : each,
    );
}

const anyDefinition = anyToken.chain(definitionOf);
const at = fc.nat();
const times = often(fc.constant(1), fc.constant(RUNS), 3);
const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ do: fc.constant("resolve"), at, token: anyToken, times }) },
  {
    weight: 4,
    arbitrary: fc.record({
      do: fc.constant("request"),
      at,
      token: anyToken,
      times,
      given: fc.subarray(TOKENS, { maxLength: 2 }),
    }),
  },
  { weight: 3, arbitrary: fc.record({ do: fc.constantFrom("createScope", "createChild"), at }) },
  {
    weight: 3,
    arbitrary: fc.record({ do: fc.constantFrom("register", "override"), at, definition: anyDefinition }),
  },
  { weight: 1, arbitrary: fc.record({ do: fc.constant("dispose"), at: fc.integer({ min: 1, max: 9 }) }) },
);
const program = fc.record({
  definitions: fc.tuple(...TOKENS.map(definitionOf)),
  steps: fc.array(step, { minLength: 5, maxLength: 25, size: "max" }),
});

function toProvider(definition: Definition, workshop: Workshop) {
  const { token: provide, kind, scope, async, disposable } = definition;
  const needs = definition.needs.map((need) => (need.optional ? optional(need.token) : need.token));
  if (kind === "value") return { provide, useValue: valueOf(definition) };
  if (kind === "alias") return { provide, useExisting: needs[0] };
  if (kind === "factory") {
    const useFactory = (...inputs) => {
      const instance = workshop.make(definition, inputs);
      return async ? Promise.resolve(instance) : instance;
    };
    return {
      provide,
      scope,
      useFactory,
      inject: needs,
      dispose: disposable ? ({ serial }) => workshop.closed.push(serial) : undefined,
    };
  }
  class Made {
    constructor(...inputs) {
      Object.assign(this, workshop.make(definition, inputs));
    }
  }
  if (async) Made.prototype.onInit = async () => {};
  if (disposable) {
    Made.prototype.onDispose = function () {
      workshop.closed.push(this.serial);
    };
  }
  return { provide, scope, useClass: Made, deps: needs };
}

function refusalOf(action: () => unknown): Refusal | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    if (error instanceof TenonError) return new Refusal(error.code, [...error.path]);
    throw error;
  }
}

interface Pair {
  real: Container;
  model: Reference;
}

/** Does each thing to Tenon and to the reference, and compares what comes of it. */
class Comparison {
  readonly #real = new Workshop();
  readonly #model = new Workshop();
  /** The real instance of each of the reference's, by serial, and the way back. */
  readonly #twins = new Map<number, Instance>();
  readonly #serials = new Map<number, number>();
  #ids = 0;
  readonly root: Pair = { real: new Container(), model: new Reference(this.#model) };

  constructor(
    readonly async: boolean,
    readonly seen: Set<string>,
  ) {}

  put({ real, model }: Pair, method: "register" | "override", given: Partial<Definition>) {
    // Which builds a failure cuts short depends on timing, so graphs have failures or async providers.
    const definition = {
      needs: [],
      ...given,
      id: this.#ids++,
      ...(this.async ? { failsAt: [] } : { async: false }),
    };
    const actual = refusalOf(() => real[method](toProvider(definition, this.#real)));
    const expected = refusalOf(() => model.put(definition, method === "override"));
    if (actual || expected) expect(actual).toEqual(expected);
  }

  open({ real, model }: Pair, method: "createScope" | "createChild"): Pair | undefined {
    if (!model.disposed)
      return { real: real[method](), model: new Reference(this.#model, model, method === "createScope") };
    expect(refusalOf(() => real[method]())).toEqual(new Refusal("DISPOSED"));
  }

  async resolve({ real, model }: Pair, token: string) {
    const need = { token, optional: false };
    let expected, actual, refused;
    const faults = model.faults(need);
    const failure = faults.length === 0 && refusalOf(() => (expected = model.build(need, model.scope)));
    try {
      actual = this.async ? await real.resolveAsync(token) : real.resolve(token);
    } catch (error) {
      refused = new Refusal(error.code, error.path);
    }

    this.seen.add(refused?.code ?? "an instance");
    if (failure || faults.length > 0) expect(failure ? [failure] : faults).toContainEqual(refused);
    else if (refused) expect(refused).toBeUndefined();
    else this.#match(actual, expected);
    if (this.#real.built !== this.#model.built) expect(this.#real.built).toBe(this.#model.built);
    return refused;
  }

  /** Plain comparisons come first throughout, since `expect` is slow and this runs very often. */
  #match(actual: Instance | undefined, expected: Instance | undefined) {
    if (actual?.id !== expected?.id) expect(actual).toEqual(expected);
    if (!expected || expected.serial < 0 || this.#twins.get(expected.serial) === actual) return;
    const isNew = !this.#twins.has(expected.serial) && !this.#serials.has(actual.serial);
    if (!isNew || (!this.async && actual.serial !== expected.serial))
      throw new Error(`Instance ${actual.serial} stands where ${expected.serial} should.`);
    this.#twins.set(expected.serial, actual);
    this.#serials.set(actual.serial, expected.serial);
    expected.inputs.forEach((input, index) => this.#match(actual.inputs[index], input));
  }

  async dispose({ real, model }: Pair) {
    const groups = model.dispose();
    await real.dispose();
    const closed = this.#real.closed
      .splice(0)
      .map((serial) => (this.async ? this.#serials.get(serial) : serial));
    if (closed.length === 0 && groups.flat().length === 0) return;
    this.seen.add("a disposal");
    if (`${closed}` === `${groups.flat()}` && !this.async) return;
    expect(closed.toSorted()).toEqual(groups.flat().sort());
    expect(closed.slice(closed.length - groups.at(-1).length).sort()).toEqual(groups.at(-1).toSorted());
    for (const group of groups) {
      const members = new Set(group);
      const order = closed.filter((serial) => members.has(serial));
      if (this.async) this.#expectConsumersFirst(order);
      else expect(order).toEqual(group);
    }
  }

  /** Async instances finish in an order of their own, so only this much is promised. */
  #expectConsumersFirst(order: number[]) {
    const gone = new Set<Instance>();
    for (const serial of order) {
      const instance = this.#twins.get(serial);
      const held = new Set(instance.inputs);
      for (const input of held) {
        if (gone.has(input)) throw new Error(`Instance ${input.serial} closed before its consumer.`);
        input?.inputs.forEach((next) => held.add(next));
      }
      gone.add(instance);
    }
  }
}

async function run({ definitions, steps }, async: boolean, seen: Set<string>) {
  const both = new Comparison(async, seen);
  const pairs = [both.root];
  for (const definition of [...definitions, { token: "leaf", kind: "value" }])
    both.put(both.root, "register", definition);

  for (const step of steps) {
    const pair = pairs[step.at % pairs.length];
    if (step.definition) both.put(pair, step.do, step.definition);
    else if (step.do === "dispose")
      await both.dispose(pair === both.root ? both.open(pair, "createScope") : pair);
    else if (!step.token) pairs.push(both.open(pair, step.do) ?? both.root);
    for (let count = 0; count < (step.times ?? 0); count++) {
      const asked = step.do === "request" ? both.open(pair, "createScope") : pair;
      if (!asked) break;
      for (const token of step.given ?? []) both.put(asked, "register", { token, kind: "value" });
      const refusal = await both.resolve(asked, step.token);
      if (asked !== pair) await both.dispose(asked);
      // A graph that is refused never gets hot.
      if (refusal && refusal.code !== "PROVIDER_FAILED" && count > 1) break;
    }
  }
  await both.dispose(both.root);
}

const EVERY_OUTCOME = [
  "an instance",
  "a disposal",
  "MISSING_PROVIDER",
  "CIRCULAR_DEPENDENCY",
  "CAPTIVE_DEPENDENCY",
  "NO_REQUEST_SCOPE",
  "DISPOSED",
];

test.each([
  ["providers that fail", false, [...EVERY_OUTCOME, "PROVIDER_FAILED"]],
  ["async providers", true, EVERY_OUTCOME],
])(
  "random graphs with %s give the reference's instances, errors and disposal order",
  async (_, async, outcomes) => {
    const seen = new Set<string>();
    await fc.assert(
      fc.asyncProperty(program, (each) => run(each, async, seen)),
      { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.GRAPHS ?? 300) },
    );
    expect([...seen].sort()).toEqual(outcomes.toSorted());
  },
);
