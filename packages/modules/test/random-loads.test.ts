import { createApplication, Global } from "@tenon/modules";
import { moduleOf } from "./module-of";

const SIZE = 8;
const FAULTS = ["factory", "onModuleInit", "onApplicationBootstrap", "wiring"];

function generator(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) % below;
  };
}

/** Loads random modules at random moments. It gives every broken promise that it saw, in words. */
async function play(seed, { nests = false, closes = false, hangs = false }) {
  const random = generator(seed);
  const faults = [];
  const check = (holds, fault) => holds || faults.push(fault);
  const instances = [];
  const loads = [];
  const modules = [];
  const imports = [];

  // A wait is some microtasks or some turns of the event loop, so that loads meet at every step.
  async function wait() {
    const slow = random(2);
    for (let count = random(slow ? 3 : 12); count > 0; count--) await (slow ? new Promise(setImmediate) : 0);
  }

  function load(id) {
    const outcome = application.load(modules[id]).then(
      (context) => ({ id, context }),
      (error) => ({ id, error }),
    );
    loads.push(outcome);
    return outcome;
  }

  function define(id) {
    imports[id] = [...Array(id).keys()].filter(() => random(3) === 0);
    const fault = id > 1 && random(3) === 0 ? FAULTS[random(FAULTS.length)] : undefined;
    const nested = nests && id > 1 && random(3) === 0 ? random(SIZE) : undefined;
    async function step(name) {
      await wait();
      if (name !== fault || random(3) === 0) return;
      if (hangs && random(2)) await new Promise(() => {});
      throw new Error(name);
    }
    async function useFactory(...needs) {
      await step("factory");
      check(!instances.some((each) => each.id === id && !each.closed), `${id} is there twice`);
      const calls = [];
      const instance = {
        id,
        needs,
        calls,
        closed: 0,
        async onModuleInit() {
          check(nests || needs.every((each) => each.calls.includes("start")), `${id} started too soon`);
          if (nested !== undefined) await load(nested);
          await step("onModuleInit");
          calls.push("start");
        },
        onApplicationBootstrap: () => step("onApplicationBootstrap"),
        beforeDrain: () => void calls.push("drain"),
        async onModuleDestroy() {
          const outlived = needs.some((each) => each.calls.includes("stop"));
          check(hangs || !outlived, `${id} stopped after what it needs`);
          await wait();
          calls.push("stop");
        },
        onDispose() {
          check(hangs || needs.every(({ closed }) => !closed), `${id} closed after what it needs`);
          instance.closed++;
        },
      };
      instances.push(instance);
      return instance;
    }
    const inject = [...imports[id].map((each) => `service ${each}`), ...(fault === "wiring" ? ["lost"] : [])];
    modules[id] = moduleOf({
      imports: imports[id].map((each) => modules[each]),
      providers: [{ provide: `service ${id}`, useFactory, inject }],
      exports: [`service ${id}`],
    });
    if (random(6) === 0) Global()(modules[id]);
  }

  for (let id = 0; id < SIZE; id++) define(id);
  const application = await createApplication(moduleOf({ imports: [modules[0]] }), {
    shutdownTimeout: hangs ? 0 : 10_000,
  });
  let closing;
  for (let count = 0; count < 8; count++) {
    void load(random(SIZE));
    await wait();
    if (closes && random(6) === 0) closing ??= application.close();
  }
  if (closes) closing ??= application.close();

  const outcomes = [];
  for (const each of loads) outcomes.push(await each);
  for (const { error } of outcomes) {
    const codes = ["PROVIDER_FAILED", "INVALID_GRAPH", ...(closes ? ["DISPOSED"] : [])];
    check(!error || codes.includes(error.code), `a load threw ${error?.stack}`);
  }
  if (!closes) {
    const open = instances.filter(({ closed }) => !closed);
    const tokens = application.container.registrations().filter(({ token }) => typeof token === "string");
    check(tokens.length === open.length, "what is registered is not what is open");
    for (const each of open) check(application.get(`service ${each.id}`) === each, `${each.id} is astray`);
    const wanted = new Set([0, ...outcomes.filter(({ context }) => context).map(({ id }) => id)]);
    for (const id of wanted) for (const each of imports[id]) wanted.add(each);
    const exact = open.length === wanted.size && open.every(({ id }) => wanted.has(id));
    check(nests || exact, "what is open is not what was loaded");
  }

  await (closing ?? application.close());
  // What was abandoned ends within a few turns.
  for (let count = 0; count < (hangs ? 10 : 0); count++) await new Promise(setImmediate);
  for (const { id, calls, closed } of instances) {
    check(closed === 1, `${id} was closed ${closed} times`);
    check(["", "start,drain,stop"].includes(calls.join()), `${id} had the hooks ${calls.join()}`);
  }
  return faults.map((fault) => `seed ${seed}: ${fault}`);
}

test.each([
  ["that overlap and fail", {}],
  ["that also begin in each other's hooks", { nests: true }],
  ["with close() in the middle", { nests: true, closes: true }],
  ["that hang until close() gives up", { nests: true, closes: true, hangs: true }],
])("random loads %s start, stop and close each instance once, in order", async (_, settings) => {
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 60); seed++)
    expect(await play(seed, settings)).toEqual([]);
});
