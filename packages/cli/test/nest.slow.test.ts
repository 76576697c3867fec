import { rmSync } from "node:fs";
import { fixture, project, tenon } from "./tenon.js";

const shop = fixture("nest/shop.ts");

interface Finding {
  code: string;
  path: string[];
  message: string;
}

function check(name: string): { problems: Finding[]; warnings: Finding[]; note: string } {
  return JSON.parse(tenon("check", shop, "--nest", "--json", "--export", name).stdout);
}

const paths = (findings: Finding[]) => findings.map(({ path }) => path.join(" > ")).sort();

describe("tenon check --nest", () => {
  it("passes what only NestJS supplies, and builds nothing", () => {
    expect(tenon("check", shop, "--nest", "--strict")).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Shop: no problems\. Checked \d+ providers in 2 modules\.\n$/),
      stderr: "",
    });
  });

  it("is suggested where Tenon's rules refuse what NestJS accepts", () => {
    const { problems, note } = JSON.parse(tenon("check", shop, "--json").stdout);
    expect(problems).toHaveLength(2);
    for (const { message } of problems) expect(message).toContain("add --nest");
    expect(note).toContain("add --nest");
    expect(tenon("check", fixture("broken.ts")).stdout).not.toContain("--nest");
  });

  it("reports each guard, interceptor, pipe, filter and middleware at once, with the import that is lacking", () => {
    const { problems } = check("Forgetful");
    expect(paths(problems)).toEqual(
      ["Audit", "Errors", "SignedIn", "Timing", "ToOrder"].map((name) => `${name} > Users`),
    );
    for (const { message } of problems)
      expect(message).toContain("Add UsersModule to the imports of OrdersModule.");
  });

  it("refuses an injected controller and a parameter with a default, as NestJS does", () => {
    expect(tenon("check", shop, "--export", "Lenient").status).toBe(0);
    expect(check("Lenient").problems).toMatchObject([
      { code: "MISSING_PROVIDER", message: expect.stringContaining("HomeController is a controller") },
      { code: "UNKNOWN_PARAMETER_TYPE", message: expect.stringContaining("has the type Number") },
    ]);
  });

  it("gives NestJS's fix for a cycle", () => {
    const [{ path, message }] = check("Circular").problems;
    expect(path).toEqual(["Hen", "egg", "Hen"]);
    expect(message).toContain("forwardRef");
    expect(message).not.toContain("lazy()");
  });

  it("groups promotions under their cause, a guard's included", () => {
    const { warnings } = check("Promoted");
    expect(warnings).toMatchObject([
      { code: "SCOPE_PROMOTED", path: ["Tenant"], promoted: ["Prices", "PricesController"] },
      { code: "SCOPE_PROMOTED", path: ["REQUEST"], promoted: ["OwnsCart", "CartsController"] },
    ]);
    expect(warnings[0].message).toMatch(
      /1 provider and 1 controller[^]*Prices\.onModuleInit\(\)[^]*Scope\.REQUEST/,
    );
  });

  it("only warns of middleware that a module may not apply, and says what it cannot know", () => {
    const { problems, warnings, note } = check("Configurable");
    expect(paths(problems)).toEqual(["Audit > Users"]);
    expect(paths(warnings)).toEqual(["Dump > Users"]);
    expect(note).toContain("Configurable.configure() reads what is injected");
  });

  it("refuses a Container, and a project without NestJS", () => {
    expect(tenon("check", fixture("shop.cjs"), "--nest")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("exports a Container. Leave out --nest."),
    });
    const path = project({ "app.cjs": "module.exports = { module: class App {} };" });
    rmSync(path("node_modules"));
    expect(tenon("check", path("app.cjs"), "--nest")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs the application's own @nestjs/core"),
    });
  });
});

describe("tenon graph --nest", () => {
  it("has an edge from a controller to each of its enhancers", () => {
    const { nodes, edges } = JSON.parse(tenon("graph", shop, "--nest", "--format", "json").stdout);
    const own = edges.filter(({ from }) => nodes[from].name === "OrdersController");
    expect(own.map(({ site, to }) => `${site}: ${nodes[to].name}`).sort()).toEqual([
      "filter: Errors",
      "guard: SignedIn",
      "interceptor: ClassSerializerInterceptor",
      "interceptor: MixinInterceptor",
      "interceptor: Timing",
      "pipe: ParseIntPipe",
      "pipe: ToOrder",
    ]);
    expect(nodes.map(({ name }) => name)).not.toContain("Object");
  });
});
