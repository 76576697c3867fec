import { runInThisContext } from "node:vm";
import { Container, Injectable } from "@tenon/core";
import { current } from "@tenon/core/node";
import { REQUEST, requestScope } from "@tenon/express";
import { parseRoutes } from "@tenon/express/routes";
import { collectErrors, serve, STACKS, thrownBy } from "../../http/test/support/http.js";

let built;
beforeEach(() => (built = 0));

@Injectable({ scope: "request" })
class Invoices {
  serial = ++built;
  list(req) {
    return { user: req.params.user, serial: this.serial };
  }
}

const withInvoices = () => new Container().register({ provide: "invoices", useClass: Invoices });

/** Reads a caller such as "user-1 billing.admin": an id, then permissions. */
async function fromHeader(req) {
  const [id, ...permissions] = req.get("caller")?.split(" ") ?? [];
  return id ? { id, permissions } : undefined;
}

describe.each(STACKS)("routeTable on Express $version", ({ express, readsEscapes, routeTable }) => {
  async function start(text, options = {}, container = withInvoices(), app = express()) {
    app.use(requestScope(container), routeTable(parseRoutes(text), { identify: fromHeader, ...options }));
    const errors = collectErrors(app);
    const { send } = await serve(app);
    const statusOf = async (line, caller?) =>
      (await send(line, { headers: caller ? { caller } : {} })).status;
    return { send, statusOf, errors };
  }

  test("calls the service's method in the request's scope, and asks nobody's name on a public route", async () => {
    const identify = jest.fn();
    const { send } = await start("GET /users/:user -> invoices list", { identify });
    await send("GET /users/user-1");

    expect((await send("GET /users/user-2")).body).toEqual({ user: "user-2", serial: 2 });
    expect([(await send("POST /users/user-2")).status, identify.mock.calls]).toEqual([404, []]);
  });

  const CALLERS = [undefined, "user-1", "user-2", "user-2 admin", "user-1 admin banned"];
  test.each([
    // For the invoices of user-1: unknown, the owner, another user, an admin, a banned owner and admin.
    ["", [200, 200, 200, 200, 200]],
    ["deny anon", [401, 200, 200, 200, 200]],
    ["deny banned", [200, 200, 200, 200, 403]],
    ["deny self", [200, 403, 200, 200, 403]],
    ["allow self", [401, 200, 403, 403, 200]],
    ["allow admin", [401, 403, 403, 200, 200]],
    ["allow anon or admin", [200, 200, 200, 200, 200]],
    ["allow anon; deny banned", [200, 200, 200, 200, 403]],
    ["deny anon; allow self or admin", [401, 200, 403, 200, 200]],
    ["deny banned; allow self or admin", [401, 200, 403, 200, 403]],
    ["deny admin; allow admin", [401, 403, 403, 200, 200]],
    ["allow anon; deny anon", [401, 200, 200, 200, 200]],
    ["allow admin; access reset", [200, 200, 200, 200, 200]],
    ["allow constructor or __proto__", [401, 403, 403, 403, 403]],
  ])('under "%s" the callers get %j, and only those admitted build the service', async (rules, statuses) => {
    const { statusOf } = await start(`${rules.replaceAll(";", "\n")}\nGET /users/:user -> invoices list`);
    expect(await Promise.all(CALLERS.map((caller) => statusOf("GET /users/user-1", caller)))).toEqual(
      statuses,
    );
    expect(built).toBe(statuses.filter((status) => status === 200).length);
  });

  test("self needs the exact id in :user, and no permission stands in for it", async () => {
    const { statusOf } = await start("with invoices\nallow self\nGET /users/:user -> list\nGET /all -> list");
    expect(await statusOf("GET /users/user%2D1", "user-1")).toBe(200);
    expect(await statusOf("GET /users/USER-1", "user-1")).toBe(403);
    expect(await statusOf("GET /users/user-1", "user-2 self anon")).toBe(403);
    expect(await statusOf("GET /all?user=user-1", "user-1")).toBe(403);
    expect(await statusOf("GET /all", "undefined")).toBe(403);
  });

  test("an id may be a number, permissions a Set, and :user part of the mount path", async () => {
    const routes = parseRoutes("allow self\ndeny banned\nGET / -> invoices list");
    const identify = (req) => ({ id: 0, permissions: new Set(Object.keys(req.query)) });
    const app = express()
      .use(requestScope(withInvoices()))
      .use("/users/:user", routeTable(routes, { identify }));
    const { send } = await serve(app);

    const responses = await Promise.all(["0", "00", "0?banned"].map((rest) => send(`GET /users/${rest}`)));
    expect(responses.map(({ status }) => status)).toEqual([200, 403, 403]);
  });

  test('defaultAccess "deny" closes the routes that are under no rule', async () => {
    const text = "with invoices\nGET /closed -> list\nallow anon\nGET /open -> list";
    const { statusOf } = await start(text, { defaultAccess: "deny" });
    expect(await statusOf("GET /closed")).toBe(401);
    expect(await statusOf("GET /closed", "user-1 admin")).toBe(403);
    expect(await statusOf("GET /open")).toBe(200);
  });

  test("HEAD, letter case and trailing slashes meet the same rule, whatever the application's settings", async () => {
    const app = express().enable("case sensitive routing").enable("strict routing");
    const text =
      "with invoices\nallow admin\nGET /secret -> list\nGET /dir/ -> list\naccess reset\nGET /:any -> list";
    const { statusOf } = await start(text, {}, withInvoices(), app);

    for (const line of ["HEAD /secret", "GET /SECRET", "GET /secret/", "HEAD /Secret/?a", "GET /dir"]) {
      expect([line, await statusOf(line)]).toEqual([line, 401]);
    }
    expect(built).toBe(0);
    expect(await statusOf("HEAD /secret", "user-1 admin")).toBe(200);
  });

  test.each([
    ["throws", () => JSON.parse("{")],
    ["rejects with undefined", () => Promise.reject(undefined)],
    ["gives true", () => true],
    ["gives no id", () => ({ permissions: [] })],
    ["gives an empty id", () => ({ id: "" })],
    ["gives permissions as a string", () => ({ id: 1, permissions: "banned" })],
    ["gives permissions as an object", () => ({ id: 1, permissions: { banned: true } })],
    ["gives permissions that are records", () => ({ id: 1, permissions: [{ name: "banned" }] })],
  ])("an identify that %s admits nobody", async (_, identify) => {
    const { statusOf, errors } = await start("deny banned\nGET / -> invoices list", { identify });
    expect([await statusOf("GET /"), errors.length, built]).toEqual([500, 1, 0]);
  });

  test("an accent matches however it was saved", async () => {
    const identify = () => ({ id: 1, permissions: ["gérant"] });
    const { statusOf } = await start("deny gérant\nGET /café -> invoices list".normalize("NFD"), {
      identify,
    });
    expect(await statusOf("GET /caf%C3%A9")).toBe(403);
  });

  test("identify runs in the request's scope", async () => {
    const container = withInvoices();
    const request = container.resolve(current(REQUEST));
    const { statusOf } = await start(
      "deny anon\nGET / -> invoices list",
      { identify: () => fromHeader(request()) },
      container,
    );
    expect(await statusOf("GET /", "user-1")).toBe(200);
  });

  test("the method of a service from a factory is checked at first use", async () => {
    const container = new Container().register({
      provide: "made",
      useFactory: async () => ({ list: () => "rows" }),
    });
    const { send, errors } = await start("GET /a -> made list\nGET /b -> made toString", {}, container);

    expect([(await send("GET /a")).body, (await send("GET /b")).status]).toEqual(["rows", 500]);
    expect(errors[0].message).toMatch(/made has no method toString/);
  });

  test("a method may be held in a field, set by a constructor or given by a getter", async () => {
    class Base {
      inherited = () => "inherited";
    }
    @Injectable()
    class Reports extends Base {
      readonly #daily = () => "getter";
      field = () => "field";
      assigned;
      constructor() {
        super();
        this.assigned = () => "assigned";
      }
      get getter() {
        return this.#daily;
      }
    }
    const names = ["inherited", "field", "assigned", "getter"];
    const text = names.map((name) => `GET /${name} -> reports ${name}`).join("\n");
    const { send } = await start(
      text,
      {},
      new Container().register({ provide: "reports", useClass: Reports }),
    );

    for (const name of names) expect((await send(`GET /${name}`)).body).toBe(name);
  });

  test("a field that holds no function fails at first use", async () => {
    const { send, errors } = await start("GET / -> invoices serial");
    expect((await send("GET /")).status).toBe(500);
    expect(errors[0].message).toMatch(/invoices has no method serial/);
  });

  (readsEscapes ? test : test.skip)(
    "paths that differ after an escaped colon are different routes",
    async () => {
      const container = new Container().register({
        provide: "jobs",
        useValue: { run: () => 1, stop: () => 2 },
      });
      const text = "POST /jobs\\:run -> jobs run\nPOST /jobs\\:stop -> jobs stop";
      const { send } = await start(text, {}, container);
      expect([(await send("POST /jobs:run")).body, (await send("POST /jobs:stop")).body]).toEqual([1, 2]);
    },
  );

  describe("at mount", () => {
    const mount = (text, options = {}, container = withInvoices()) =>
      express().use(requestScope(container), routeTable(parseRoutes(text, { file: "api.routes" }), options));

    test.each([
      ["deny anon\nGET / -> invoices list", /api\.routes:2: .* Give routeTable\(\) an identify option/],
      ["GET / -> invoice list", /api\.routes:1: Nothing provides invoice\b[^]*invoices/],
      ["GET / -> invoices lsit", /api\.routes:1: invoices has no method lsit\. Add it, or use one of list\./],
      ["GET / -> invoices constructor", /no method constructor/],
      ["GET / -> invoices __proto__", /no method __proto__/],
      [
        "with invoices\nGET /a/:x -> list\nGET /A/:y/ -> list",
        /api\.routes:3: .* never reached.*\(api\.routes:2\)/,
      ],
      ["with invoices\nGET /a -> list\nHEAD /a -> list", /api\.routes:3: HEAD \/a is never reached/],
      ["GET /( -> invoices list", /api\.routes:1: Express cannot read the path/],
    ])("%j is refused", (text, message) => {
      expect(() => mount(text)).toThrow(message);
      expect(built).toBe(0);
    });

    test.each([
      ["a class field", "class { /** Rows. */\n list = () => 1; }"],
      ["a minified field", "class{a(){}list=()=>1}"],
      ["an assignment", "class { constructor() { this.list = () => 1; } }"],
      ["a compiler's helper", 'class { constructor() { __publicField(this, "list", () => 1); } }'],
    ])("a method compiled to %s is accepted, and a misspelling of it is not", (_, source) => {
      const container = new Container().register({
        provide: "rows",
        useClass: runInThisContext(`(${source})`),
      });
      expect(() => mount("GET / -> rows list", {}, container)).not.toThrow();
      expect(() => mount("GET / -> rows lis", {}, container)).toThrow(/rows has no method lis\./);
    });

    test("a local variable or a comparison does not pass for a field", () => {
      class Rows {
        check(this: { list }) {
          const list = this.list === undefined;
          return list;
        }
      }
      const container = new Container().register({ provide: "rows", useClass: Rows });
      expect(() => mount("GET / -> rows list", {}, container)).toThrow(/rows has no method list/);
    });

    test("aliases and values are checked too, all in one error", () => {
      const container = withInvoices().register(
        { provide: "bills", useExisting: "invoices" },
        { provide: "status", useValue: { check() {} } },
      );
      const text = "GET /a -> bills list\nGET /b -> bills pay\nGET /c -> status check\nGET /d -> status ping";
      const { problems } = thrownBy(() => mount(text, {}, container));
      expect(problems.map(({ path }) => path)).toEqual([["api.routes:2"], ["api.routes:4"]]);
    });

    test("a misspelt option or a malformed route never leaves a route open", () => {
      const [route] = parseRoutes("GET / -> invoices list");
      expect(() => routeTable([route], { defaultAccess: "Deny" })).toThrow(/"allow" or "deny"/);
      expect(() => routeTable([route], { default: "deny" })).toThrow(/no option "default"/);
      expect(() => routeTable(Promise.resolve([route]))).toThrow(/await loadRoutes/);
      const wrong = [
        undefined,
        { special: { Anon: false }, permissions: {} },
        { special: {}, permissions: ["a"] },
      ];
      for (const access of wrong)
        expect(() => routeTable([{ ...route, access }])).toThrow(/route 0: It is malformed/);
    });
  });
});
