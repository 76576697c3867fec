import { Container } from "@tenon/core";
import { requestScope } from "@tenon/express";
import { parseRoutes } from "@tenon/express/routes";
import fc from "fast-check";
import { serve, STACKS, turns } from "../../http/test/support/http.js";
import { route } from "../../http/test/support/servers.js";
import { spellingsOf } from "../../http/test/support/spellings.js";

const container = new Container().register({
  provide: "s",
  useValue: { open: () => "open", secret: () => "secret" },
});

/** Reads a caller such as "7 admin": an id, then permissions. */
function identify(req) {
  const [id, ...permissions] = req.get("caller")?.split(" ") ?? [];
  return id ? { id, permissions } : undefined;
}

const as = (caller) => ({ headers: caller ? { caller } : {} });
const answerWithStatus = (error, _req, res, _next) => res.sendStatus(error.status);

let warn;
beforeEach(() => (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

describe.each(STACKS)("access on Express $version", ({ express, readsEscapes, controllers, routeTable }) => {
  function appWith(text, options = {}, settings = [], prefix = "/") {
    const app = settings.reduce((each, setting) => each.enable(setting), express());
    return app
      .use(requestScope(container))
      .use(prefix, routeTable(parseRoutes(text), { identify, ...options }))
      .use(answerWithStatus);
  }

  /** One server for a property, which is given another application for each case. */
  async function serveAny() {
    let app;
    const { send } = await serve((req, res) => app(req, res));
    return (given) => ((app = given), send);
  }

  const names = fc.uniqueArray(fc.constantFrom("anon", "self", "a", "b"), { minLength: 1, maxLength: 2 });
  const ruleOf = (verb) => names.map((each) => `${verb} ${each.join(" or ")}`);
  const rules = fc.array(
    fc.oneof(ruleOf("allow"), ruleOf("allow"), ruleOf("deny"), fc.constant("access reset")),
    { maxLength: 4 },
  );
  const settings = fc.subarray(["case sensitive routing", "strict routing"]);
  const defaultAccess = fc.constantFrom("allow", "deny");
  const CALLERS = [undefined, "7", "8", "8 a", "8 b", "7 a b"];

  test("adding a deny, anywhere in a file, never admits a caller", async () => {
    const clientOf = await serveAny();
    async function admitted(lines, options) {
      const send = clientOf(appWith([...lines, "GET /users/:user -> s open"].join("\n"), options));
      const responses = await Promise.all(CALLERS.map((caller) => send("GET /users/7", as(caller))));
      return CALLERS.filter((_, index) => responses[index].status === 200);
    }
    const property = fc.asyncProperty(
      rules,
      ruleOf("deny"),
      fc.nat(5),
      fc.record({ defaultAccess }),
      async (lines, deny, at, options) => {
        const before = await admitted(lines, options);
        expect(before).toEqual(expect.arrayContaining(await admitted(lines.toSpliced(at, 0, deny), options)));
      },
    );
    const examples = [
      [["allow self"], "deny self", 1, {}],
      [["allow anon or a", "deny anon"], "deny a", 2, {}],
      [[], "deny a", 0, { defaultAccess: "deny" }],
    ];
    await fc.assert(property, { seed: 4, numRuns: 80, examples });
  });

  test("no spelling of a guarded path admits a caller whom its plain spelling refuses", async () => {
    const clientOf = await serveAny();
    // As the file writes it, and as it is meant.
    const guarded = fc.constantFrom(
      ["/files/secret", "/files/secret"],
      ["/files/me@x", "/files/me@x"],
      ["/files/me%40x", "/files/me@x"],
      ["/files/café", "/files/café"],
      ...(readsEscapes ? [["/files/a\\:b", "/files/a:b"]] : []),
      ["/files/:user/keys", "/files/7/keys"],
    );
    const paths = guarded.chain(([written, meant]) =>
      fc.tuple(
        fc.constant(written),
        fc.constant(meant),
        fc.array(spellingsOf(meant), { minLength: 4, maxLength: 4 }),
      ),
    );
    const property = fc.asyncProperty(
      rules,
      paths,
      settings,
      fc.constantFrom(...CALLERS),
      async (lines, [written, meant, spellings], enabled, caller) => {
        const fallbacks = ["/:a/:b", "/:a/:b/:c", "/:a/:b/:c/:d"].map((path) => `GET ${path} -> s open`);
        const text = ["allow a", ...lines, `GET ${written} -> s secret`, "access reset", ...fallbacks].join(
          "\n",
        );
        const send = clientOf(appWith(text, {}, enabled));
        const { status } = await send(`GET ${encodeURI(meant)}`, as(caller));
        fc.pre(status !== 200);
        for (const spelling of spellings)
          expect([spelling, (await send(`GET ${spelling}`, as(caller))).status]).toEqual([spelling, status]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 80 });
  });

  test("no spelling reaches a route past a guard that the application has put on its path", async () => {
    const clientOf = await serveAny();
    const guards = fc.constantFrom(
      ["use", "/api/admin"],
      ["get", "/api/admin/users"],
      ["use", "/api/admin/users"],
    );
    const mounts = fc.constantFrom(
      ["/", "/api/admin/users"],
      ["/api", "/admin/users"],
      ["/api/admin/users", "/"],
    );
    const spellings = fc.array(spellingsOf("/api/admin/users"), { minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(
      settings,
      guards,
      mounts,
      spellings,
      async (enabled, [verb, guardPath], [prefix, path], tried) => {
        const app = enabled.reduce((each, setting) => each.enable(setting), express());
        app[verb](guardPath, (req, res, next) => (req.get("caller") ? next() : res.sendStatus(401)));
        const send = clientOf(
          app
            .use(requestScope(container))
            .use(prefix, controllers([route(`GET ${path}`, [], () => "secret")])),
        );

        expect((await send("GET /api/admin/users", as("7"))).body).toBe("secret");
        for (const spelling of [
          ...tried,
          "/api/ADMIN/users",
          "/api/admin/users/",
          "/api//admin/users",
          "/api/admin/users//",
        ]) {
          expect([spelling, (await send(`GET ${spelling}`)).body]).not.toEqual([spelling, "secret"]);
        }
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });

  test.each([
    [
      "a router",
      (inner) =>
        express().use(express.Router({ caseSensitive: true }).use("/admin", inner.guard).use(inner.routes)),
    ],
    [
      "the application above",
      (inner) =>
        express()
          .enable("case sensitive routing")
          .use("/admin", inner.guard)
          .use(express().use(inner.routes)),
    ],
  ])("nor past a guard on %s that tells letter case apart", async (_, mount) => {
    const routes = [requestScope(container), controllers([route("GET /admin/users", [], () => "secret")])];
    const { send } = await serve(mount({ routes, guard: (_req, res) => res.sendStatus(401) }));
    expect([(await send("GET /admin/users")).status, (await send("GET /ADMIN/users")).status]).toEqual([
      401, 404,
    ]);
  });

  test("routes stay closed when they are stored as JSON after a deny has replaced their only allow", async () => {
    const stored = JSON.parse(JSON.stringify(parseRoutes("allow a\ndeny a\nGET / -> s open")));
    const { send } = await serve(
      express().use(requestScope(container), routeTable(stored, { identify }), answerWithStatus),
    );
    expect((await send("GET /", as("8 b"))).status).toBe(403);
  });

  test('with defaultAccess "deny", a deny alone admits nobody, and the advice of its warning works', async () => {
    const statusesUnder = async (lines) => {
      const { send } = await serve(appWith(`${lines}\nGET / -> s open`, { defaultAccess: "deny" }));
      return [(await send("GET /")).status, (await send("GET /", as("7"))).status];
    };
    expect([await statusesUnder("deny anon"), await statusesUnder("allow anon\ndeny anon")]).toEqual([
      [401, 403],
      [401, 200],
    ]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/line 2: Nobody can use \/.*"allow anon" above/)],
    ]);
  });

  test("deny self without a :user parameter is warned of once, with its line, unless the mount path has one", async () => {
    const text = "deny self\nPOST /users/:user/follow -> s open\nPOST /users/:id/block -> s open";
    appWith(text);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/line 3: "deny self" denies nobody on \/users\/:id\/block/)],
    ]);
    appWith(text, {}, [], "/teams/:user");
    express.Router().use(routeTable(parseRoutes(text), { identify }));
    await turns();
    expect(warn).toHaveBeenCalledTimes(2);
  });

  test("a path over the limit is refused, in a file and in a route made by hand", async () => {
    const path = `/${"é".repeat(2048)}`;
    const [made] = parseRoutes("GET / -> s open");
    expect(() => parseRoutes(`\nGET ${path} -> s open`)).toThrow(/:2:5: This path is over the limit of 2048/);
    expect(() => routeTable([{ ...made, path }])).toThrow(/over the limit of 2048/);

    const { send } = await serve(
      appWith(`allow a\nGET ${path.slice(0, -1)} -> s secret\naccess reset\nGET /:any -> s open`),
    );
    expect([(await send("GET /later")).body, (await send("GET /l%61ter")).body]).toEqual(["open", "open"]);
  });
});
