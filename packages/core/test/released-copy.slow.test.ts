import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { CORE, Project } from "./support/project.js";

/** The release that first had interceptors. */
const RELEASE = "5df3450";

// `a` declares, and so plans the interceptors. `b` makes the containers.
const PROGRAM = `
  const today = { ...require("@tenon/core"), ...require("@tenon/core/intercept") };
  const [a, b] = process.argv.slice(2).map((name) => (name === "today" ? today : require("./released.cjs")));
  function intercepted(interceptor) {
    class Orders { place() { return "placed"; } }
    a.Intercept(interceptor)(Orders);
    a.Injectable()(Orders);
    return Orders;
  }
  class Audit {
    constructor(tenant) { this.tenant = tenant; }
    intercept(call) { return this.tenant + " " + call.proceed(); }
  }
  a.Injectable({ deps: ["tenant"] })(Audit);
  class NoInterceptor {}
  a.Injectable()(NoInterceptor);

  const root = new b.Container();
  const Orders = intercepted(Audit);
  const tenants = ["ada", "bob"].map((useValue) => root.createChild({ provide: "tenant", useValue }, Audit, Orders).resolve(Orders));
  class Fake { intercept() { return "fake"; } }
  const overridden = new b.Container().override({ provide: Audit, useClass: Fake });
  class Cart { add() { return "added"; } }
  const ruled = new b.Container().register(a.interceptAll(Audit), Cart, { provide: "tenant", useValue: "eve" });
  console.log(JSON.stringify({
    overridden: overridden.resolve(Orders).place(),
    ruled: ruled.resolve(Cart).add(),
    calls: tenants.map((orders) => orders.place()),
    problems: root.validate(intercepted(NoInterceptor)).map(({ message }) => message.split("\\n")[0]),
  }));`;

function bundleRelease(project: Project): void {
  const archive = execFileSync("git", ["archive", RELEASE, "src"], { cwd: CORE, maxBuffer: Infinity });
  execFileSync("tar", ["x"], { cwd: project.folder, input: archive });
  buildSync({
    entryPoints: [project.path("released.ts")],
    outfile: project.path("released.cjs"),
    bundle: true,
    platform: "node",
    nodePaths: [join(CORE, "node_modules")],
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
}

test.each([
  ["released", "today"],
  ["today", "released"],
])("interceptors work across versions (declared by: %s, built by: %s)", async (...order) => {
  using project = new Project({
    "main.cjs": PROGRAM,
    "released.ts": `export * from "./src/index.ts"; export * from "./src/intercept.ts";`,
  });
  bundleRelease(project);

  expect(await project.run("main.cjs", ...order)).toEqual({
    overridden: "fake",
    ruled: "eve added",
    calls: ["ada placed", "bob placed"],
    problems: ["[INVALID_PROVIDER] NoInterceptor is used as an interceptor, but has no intercept method."],
  });
});
