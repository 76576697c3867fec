import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { CORE, Project } from "./support/project.js";

// `a` is the installed package. `b` is a second installation, with a reflect-metadata of its own.
const PROGRAM = `
  const load = (name) => ({ ...require(name), ...require(name + "/node"), ...require(name + "/extension") });
  const [a, b] = process.argv.slice(2).map(load);
  const codeOf = (action) => { try { action(); } catch (error) { return [error instanceof a.TenonError, error.code, ...error.path]; } };
  const USER = a.token("USER");

  class Clock extends a.Service {}
  a.Injectable()(Clock);
  class Orders {
    field = a.inject(USER);
    constructor(clock, container, job, user) { this.args = [clock, container, job, user]; }
  }
  Reflect.defineMetadata("design:paramtypes", [Clock, a.Container, Object, Object], Orders);
  a.Inject(a.optional(a.scopeToken("JOB")))(Orders, undefined, 2);
  a.Inject(a.current(USER))(Orders, undefined, 3);
  a.Injectable({ scope: "request" })(Orders);

  async function main() {
    const results = { copies: a.Container !== b.Container };
    const container = new b.Container().register(
      { provide: USER, fromScope: true },
      { provide: "captor", useFactory: () => a.inject(USER) },
      { provide: "cyclic", useFactory: () => a.inject("cyclic"), scope: "transient" },
      { provide: "ambient", useFactory: () => a.currentScope() ?? "outside" },
    );
    for (let run = 0; run < 110; run++) {
      const providers = [{ provide: USER, useValue: run }, { provide: b.scopeToken("JOB"), useValue: "job" }];
      await a.runInScope(container, providers, (scope) => {
        const { field, args } = scope.resolve(Orders);
        results.decorators = args[0] instanceof Clock;
        results.builtInTokens = [args[1] === scope, args[2]];
        results.inject = field;
        results.ambient = [args[3](), b.currentScope() === scope, scope.resolve("ambient")];
        results.errors = ["captor", "cyclic"].map((name) => codeOf(() => scope.resolve(name)));
      });
    }
    results.extension = [a.resolveSoon(container, ["ambient"]), a.registrationOf(container, Clock).instance instanceof Clock, a.copyContainer(container).resolve(Clock) instanceof Clock];
    const planned = new b.Container().register({ provide: "mailer", useValue: "real" }, { provide: "orders", useFactory: (mailer) => mailer, inject: ["mailer"] }, { provide: "slow", useFactory: async () => 1 });
    a.needsScope(planned, "orders");
    void planned.resolveAsync("slow");
    const signal = planned.resolve(b.SHUTDOWN_SIGNAL);
    a.beginShutdown(planned);
    results.afterInspection = ["instance" in a.registrationOf(planned, "slow"), planned.override({ provide: "mailer", useValue: "fake" }).resolve("orders"), signal.aborted];
    container.resolve(Clock).events.subscribe({ complete: () => (results.service = "ended") });
    a.beforeClose(container, () => (results.beforeClose = "ran"));
    await container.dispose();
    console.log(JSON.stringify(results));
  }
  main();`;

test.each([
  ["@tenon/core", "second"],
  ["second", "@tenon/core"],
])("what %s declares, a container from %s builds", async (...order) => {
  using project = new Project({ "main.cjs": PROGRAM });
  for (const part of ["package.json", "dist/cjs"])
    cpSync(join(CORE, part), project.path(`node_modules/second/${part}`), { recursive: true });
  cpSync(
    realpathSync(join(CORE, "node_modules/reflect-metadata")),
    project.path("node_modules/reflect-metadata"),
    { recursive: true },
  );

  expect(await project.run("main.cjs", ...order)).toEqual({
    copies: true,
    decorators: true,
    builtInTokens: [true, "job"],
    inject: 109,
    ambient: [109, true, "outside"],
    errors: [
      [true, "CAPTIVE_DEPENDENCY", "captor", "USER"],
      [true, "CIRCULAR_DEPENDENCY", "cyclic", "cyclic"],
    ],
    extension: [["outside"], true, true],
    afterInspection: [false, "fake", true],
    service: "ended",
    beforeClose: "ran",
  });
});

test("import and require give one Tenon", async () => {
  using project = new Project({
    "main.mjs": `
      import { createRequire } from "node:module";
      import { Container } from "@tenon/core";
      import { current } from "@tenon/core/node";
      const require = createRequire(import.meta.url);
      console.log(JSON.stringify([Container === require("@tenon/core").Container, current === require("@tenon/core/node").current]));`,
  });
  expect(await project.run("main.mjs")).toEqual([true, true]);
});
