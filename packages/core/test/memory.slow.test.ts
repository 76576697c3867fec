import { Project } from "./support/project.js";

const PRELUDE = `
  const { Container, factory, inject, Injectable, lazy, optional } = require("@tenon/core");
  const { current, runInScope } = require("@tenon/core/node");
  class Pool { onDispose() {} }
  class Session { onDispose() {} }
  class Page { pool = inject(optional(Pool)); constructor(user) { this.user = user; } }
  class Temporary { onDispose() {} }
  Injectable()(Pool);
  Injectable({ scope: "request", deps: [Pool, Page, lazy(Temporary)] })(Session);
  Injectable({ scope: "request", deps: ["user"] })(Page);
  Injectable({ scope: "transient" })(Temporary);
  const root = new Container().register({ provide: "user", fromScope: true });
  root.register(
    { provide: "getter", useFactory: (get) => get, inject: [lazy(Page)], scope: "request" },
    { provide: "changer", useFactory: (scope) => scope.register(Pool).resolve(Page), inject: [Container], scope: "request" },
  );
  const make = root.resolve(factory(Temporary));
  const user = () => ({ provide: "user", useValue: {} });
  async function collect() {
    // A WeakRef holds its target until the turn of the event loop ends.
    for (let round = 0; round < 2; round++) { await new Promise(setImmediate); gc(); }
    return process.memoryUsage().heapUsed;
  }`;

async function measure(body: string) {
  using project = new Project({
    "main.cjs": `${PRELUDE}\n(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`,
  });
  return await project.run("--expose-gc", "main.cjs");
}

// Keeping even one pointer for each run would add 800 kB.
test.each([
  [
    "scopes that are disposed of",
    `const scope = root.createScope(user()); scope.resolve(Session); await scope.dispose();`,
  ],
  [
    "children that are disposed of",
    `const child = root.createChild(Pool); child.resolve(Pool); await child.dispose();`,
  ],
  [
    "scopes of abandoned children",
    `const scope = root.createChild().createScope(Temporary); scope.resolve(Temporary); await scope.dispose();`,
  ],
  ["abandoned scopes with nothing to dispose of", `root.createScope(user()).resolve(Page);`],
  ["requests", `await runInScope(root, [user()], (scope) => scope.resolveAsync(Session));`],
  [
    "scopes with tokens of their own",
    `const provide = Symbol(); root.createScope({ provide, useValue: 1 }).resolve(provide);`,
  ],
  ...["createScope", "createChild"].map((open) => [
    `calls of ${open} that each have a new shape`,
    `const provide = Symbol(); root.${open}({ provide, useFactory: () => 1 }, Pool).resolve(provide);`,
  ]),
  ["transients that are asked of the root", `root.resolve(Temporary); make();`],
  [
    "scopes that change before a lazy dependency is used",
    `const scope = root.createScope(user()); const get = scope.resolve("getter"); scope.createScope(); get(); await scope.dispose();`,
  ],
  [
    "scopes that a factory changes",
    `const scope = root.createScope(user()); scope.resolve("changer"); await scope.dispose();`,
  ],
])("the heap is flat over 100,000 %s", async (_, once) => {
  const growth = await measure(`
    let run = 0;
    const runUntil = async (end) => { for (; run < end; run++) { ${once} } return collect(); };
    const before = await runUntil(5000);
    return (await runUntil(105000)) - before;`);
  expect(growth).toBeLessThan(400_000);
});

test("an abandoned scope is collected, unless it has something to dispose of", async () => {
  const kept = await measure(`
    const references = [Page, Session].map((wanted) => new WeakRef(root.createScope(user()).resolve(wanted)));
    await collect();
    return references.map((reference) => reference.deref() !== undefined);`);
  expect(kept).toEqual([false, true]);
});

test("a timer that outlives its request gets DISPOSED, and holds none of its instances or values", async () => {
  const outcome = await measure(`
    const read = root.resolve(current(Session));
    let references, timer, onTick;
    const tick = () => onTick?.();
    const ask = () => { try { read(); } catch (error) { return error.code; } };
    let answer;
    const answered = new Promise((resolve) => (answer = resolve));
    await runInScope(root, [user()], (scope) => {
      references = scope.resolve([Session, Page, "user", Temporary]).map((each) => new WeakRef(each));
      timer = setInterval(tick, 1);
    });
    await collect();
    const kept = references.filter((reference) => reference.deref()).length;
    onTick = () => answer(ask());
    const code = await answered;
    clearInterval(timer);
    return { kept, code };`);
  expect(outcome).toEqual({ kept: 0, code: "DISPOSED" });
});

test("a singleton does not hold the request that first asked for it", async () => {
  const kept = await measure(`
    root.register({ provide: "cache", useFactory: async (get) => ({ get }), inject: [lazy(Pool)] });
    const reference = await runInScope(root, [user()], async (scope) => (await scope.resolveAsync("cache"), new WeakRef(scope)));
    await collect();
    return reference.deref() !== undefined;`);
  expect(kept).toBe(false);
});

test("create() does not keep a class alive", async () => {
  const kept = await measure(`
    const reference = new WeakRef(root.create(class {}).constructor);
    await collect();
    return reference.deref() !== undefined;`);
  expect(kept).toBe(false);
});

test("a synchronous graph allocates no promise, cold or hot", async () => {
  const counts = await measure(`
    let promises = 0;
    const stop = require("node:v8").promiseHooks.onInit(() => promises++);
    root.register({ provide: "made", useFactory: (session) => [session], inject: [Session], scope: "transient" });
    for (let run = 0; run < 300; run++) root.createScope(user()).resolve(["made", Temporary]);
    const synchronous = promises;
    root.resolveAsync(Pool);
    stop();
    return { synchronous, counted: promises > synchronous };`);
  expect(counts).toEqual({ synchronous: 0, counted: true });
});
