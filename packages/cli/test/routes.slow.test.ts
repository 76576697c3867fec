import { join } from "node:path";
import { EXAMPLE, fixture, project, tenon } from "./tenon.js";

const shop = fixture("routes.ts");

/** An entry with a container and two controllers that have the same route. */
function containerEntry(rest: string) {
  return project({
    "package.json": { name: "tills", version: "3.1.0" },
    "app.cjs": `const { Container } = require("@tenon/core");
      const { Controller, Get, UseGuards } = require("@tenon/http");
      function controller(type, path, ...guards) {
        Get(path)(type.prototype, "get", Object.getOwnPropertyDescriptor(type.prototype, "get"));
        if (guards.length > 0) UseGuards(...guards)(type);
        Controller("tills")(type);
        return type;
      }
      const Old = controller(class Old { get() {} }, "");
      const New = controller(class New { get() {} }, "");
      const container = (exports.container = new Container());
      ${rest}`,
  })("app.cjs");
}

describe("tenon check on controllers", () => {
  it("passes sound routes, and builds nothing", () => {
    expect(tenon("check", shop, "--strict")).toMatchObject({ status: 0, stderr: "" });
  });

  it("passes the orders example with no warning", () => {
    expect(tenon("check", join(EXAMPLE, "dist/app.module.js"), "--strict").status).toBe(0);
  });

  it("reports each guard, interceptor, middleware and parameter that cannot be built, once", () => {
    const { status, stdout } = tenon("check", shop, "--export", "Forgetful", "--json");
    const { problems } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(problems.map(({ path }) => path.at(-1)).sort()).toEqual([
      "Audit",
      "Checkout",
      "ROLES",
      "SignedIn",
      "Timing",
    ]);
    expect(stdout).toContain("OrdersController.place in Forgetful: Nothing provides Checkout");
  });

  it("calls a route unreachable only if the controllers are known to be mounted together", () => {
    expect(tenon("check", containerEntry("container.register(Old, New);")).status).toBe(0);
    expect(tenon("check", containerEntry("exports.controllers = [Old, New];"))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("New.get: GET /tills is never reached"),
    });
  });

  it("takes the options of each call, so that two ports may have one path", () => {
    const entry = containerEntry(
      "exports.controllers = [Old, New]; exports.controllersOptions = [{ only: [Old] }, { only: [New] }];",
    );
    expect(tenon("check", entry).status).toBe(0);
    const rows = JSON.parse(tenon("routes", entry, "--prefix", "api/", "--format", "json").stdout);
    expect(rows.map(({ path, controller }) => `${controller} ${path}`)).toEqual([
      "Old /api/tills",
      "New /api/tills",
    ]);
  });

  it("warns of a route that an earlier one hides", () => {
    const entry = containerEntry(
      'exports.controllers = [controller(class Any { get() {} }, ":id"), controller(class Mine { get() {} }, "me")];',
    );
    const { status, stdout } = tenon("check", entry, "--json");
    expect([status, JSON.parse(stdout).warnings]).toMatchObject([
      0,
      [{ code: "HIDDEN_ROUTE", path: ["Mine.get"] }],
    ]);
  });

  it("refuses application-wide guards that are no classes", () => {
    const entry = containerEntry(
      "container.register(Old); exports.controllersOptions = { guards: [undefined] };",
    );
    expect(tenon("check", entry)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("controllersOptions.guards must be an array of classes"),
    });
  });
});

describe("tenon graph on controllers", () => {
  it("has an edge to all that the routes need, and no provider that the application lacks", () => {
    const { nodes, edges } = JSON.parse(tenon("graph", shop, "--format", "json").stdout);
    expect(
      edges.map(({ from, site, to }) => `${nodes[from].name}, ${site}: ${nodes[to].name}`).sort(),
    ).toEqual([
      "HasRole, parameter 0: ROLES",
      "OrdersController, guard: HasRole",
      "OrdersController, guard: SignedIn",
      "OrdersController, interceptor: Timing",
      "OrdersController, middleware: Audit",
      "OrdersController, route parameter: CACHE",
      "OrdersController, route parameter: Checkout",
    ]);
    expect(nodes.filter(({ name }) => name === "OrdersController")).toMatchObject([{ scope: "singleton" }]);
  });
});

describe("tenon routes", () => {
  it("lists each route with its guards and notes", () => {
    expect(tenon("routes", shop)).toEqual({
      status: 0,
      stdout:
        "METHOD  PATH     HANDLER                 GUARDS             NOTES\n" +
        "GET     /orders  OrdersController.list   SignedIn\n" +
        "POST    /orders  OrdersController.place  SignedIn, HasRole  roles: [ 'buyer' ]\n",
      stderr: "",
    });
  });

  it("prints the OpenAPI document with the entry's options, or else its package's name", () => {
    expect(JSON.parse(tenon("routes", shop, "--format", "openapi").stdout)).toMatchObject({
      info: { title: "Shop", version: "2.0.0" },
      paths: { "/orders": { get: { summary: "Lists the orders" }, post: {} } },
    });
    const { stdout } = tenon("routes", containerEntry("container.register(Old);"), "--format", "openapi");
    expect(JSON.parse(stdout).info).toEqual({ title: "tills", version: "3.1.0" });
  });

  it("exits with 1 and prints no table if a controller is wrong", () => {
    expect(tenon("routes", containerEntry("exports.controllers = [Old, class Plain {}];"))).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("Plain: It is no controller"),
    });
  });

  it("says so if there is no controller", () => {
    expect(tenon("routes", fixture("shop.cjs"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("has no class with Tenon's @Controller()"),
    });
  });
});
