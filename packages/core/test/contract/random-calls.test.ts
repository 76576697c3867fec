import { Container, Injectable } from "@tenon/core";
import { marked, marker } from "@tenon/core/discover";
import fc from "fast-check";
import { SCOPES } from "../support/classes.js";
import { gate, idle } from "../support/timing.js";

const providers = fc.array(
  fc.record({
    scope: fc.constantFrom(...SCOPES),
    needs: fc.array(fc.nat(), { maxLength: 3 }),
    hasList: fc.boolean(),
    isMarked: fc.boolean(),
    startsSlowly: fc.boolean(),
    fails: fc.constantFrom(undefined, undefined, undefined, "constructor", "onInit", "work", "onDispose"),
  }),
  { minLength: 1, maxLength: 7 },
);
const steps = fc.array(fc.tuple(fc.constantFrom("call", "call", "open", "open", "shut down"), fc.nat()), {
  maxLength: 20,
});

/** Classes that need only earlier ones, and a record of what happens to their instances. */
function build(specs) {
  const Job = marker<number>("Job");
  const world = { Job, types: [], started: [], gates: [], closedWhileWorking: [] };
  const wait = () => world.gates[world.gates.push(gate()) - 1].passed;
  const holdsRequest = [];
  specs.forEach(({ scope, needs, hasList, isMarked, startsSlowly, fails }, index) => {
    const inputs = (index ? needs.map((each) => each % index) : []).filter(
      (each) => scope !== "singleton" || !holdsRequest[each],
    );
    holdsRequest[index] = scope === "request" || inputs.some((each) => holdsRequest[each]);
    const mayFail = (place) => {
      if (fails === place) throw new Error(place);
    };
    class Made {
      closes = 0;
      constructor(...given) {
        mayFail("constructor");
        this.inputs = given.slice(0, inputs.length);
      }
      onInit() {
        const start = () => void (mayFail("onInit"), world.started.push(this));
        return startsSlowly ? wait().then(start) : start();
      }
      async work() {
        await wait();
        const isClosed = (each) => each.closes > 0 || each.inputs.some(isClosed);
        if (isClosed(this)) world.closedWhileWorking.push(index);
        mayFail("work");
        return index;
      }
      onDispose() {
        this.closes++;
        mayFail("onDispose");
      }
    }
    if (isMarked) Job(index)(Made.prototype, "work", Object.getOwnPropertyDescriptor(Made.prototype, "work"));
    Injectable({
      scope,
      deps: [...inputs.map((each) => world.types[each]), ...(hasList ? [marked(Job)] : [])],
    })(Made);
    world.types.push(Made);
  });
  return world;
}

test("whatever fails and whenever shutdown comes, each call settles and each instance is closed once, after its use", () =>
  fc.assert(
    fc.asyncProperty(providers, steps, async (specs, actions) => {
      const { Job, types, started, gates, closedWhileWorking } = build(specs);
      const container = new Container().register(...types);
      expect(container.validate()).toEqual([]);
      const list = container.resolve(marked(Job));
      expect(list.map(({ value }) => value)).toEqual(
        specs.flatMap(({ isMarked }, at) => (isMarked ? [at] : [])),
      );

      const calls = [];
      let shutdown;
      const shutDown = () => (shutdown ??= container.dispose().catch(() => {}));
      for (const [action, pick] of actions) {
        if (action === "shut down") shutDown();
        else if (action === "open") gates.splice(pick % (gates.length || 1), 1)[0]?.open();
        else if (list.length > 0) {
          const { value, call } = list[pick % list.length];
          const isLate = !!shutdown && calls.every(({ outcome }) => outcome !== undefined);
          const made = { value, isLate, outcome: undefined };
          const settle = (outcome) => (made.outcome = outcome);
          call().then(settle, settle);
          calls.push(made);
        }
        await idle();
      }
      shutDown();
      while (gates.length > 0) {
        gates.pop().open();
        await idle();
      }
      await shutdown;
      await idle();

      const isSound = specs.every(({ fails }) => !fails);
      for (const { value, isLate, outcome } of calls) {
        if (isLate) expect(outcome).toMatchObject({ code: "DISPOSED" });
        else if (isSound || typeof outcome === "number") expect(outcome).toBe(value);
        else expect(outcome).toBeInstanceOf(Error);
      }
      expect(closedWhileWorking).toEqual([]);
      expect(started.filter(({ closes }) => closes !== 1)).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 26), numRuns: Number(process.env.RUNS ?? 150) },
  ));
