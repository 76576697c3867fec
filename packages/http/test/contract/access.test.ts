import { Container, Inject, Injectable } from "@tenon/core";
import { Body, Controller, Get, Param, Post, Use, UseAfterGuards, UseGuards } from "@tenon/http";
import { createApplication, Module } from "@tenon/modules";
import fc from "fast-check";
import { z } from "zod";
import { recordedWarnings, thrownBy } from "../support/http.js";
import { route, SERVERS } from "../support/servers.js";
import { spellingsOf } from "../support/spellings.js";

const withKey = (key) => ({ headers: { key } });

@Injectable()
class HasKey {
  constructor(@Inject("KEY") readonly key) {}
  canActivate(context) {
    return context.header("key") === this.key;
  }
}

@Injectable()
class Nobody {
  canActivate() {
    return false;
  }
}

function moduleWith(metadata, key?) {
  const keyed = key ? [HasKey, { provide: "KEY", useValue: key }] : [];
  @Module({ ...metadata, providers: [...keyed, ...(metadata.providers ?? [])] })
  class Feature {}
  return Feature;
}

const warnings = recordedWarnings();

describe.each(SERVERS)("who is admitted on $name", ({ name, start, controllers, proceed, refuse }) => {
  describe("where several modules provide one guard", () => {
    const statusesFor = ({ statusOf }, ...keys) =>
      Promise.all(keys.map((key) => statusOf("GET /", withKey(key))));

    test.each([
      ["is given the container", (application) => ({ container: application, checkedWith: application })],
      ["learns it from the request scope", (application) => ({ container: application })],
    ])("a list of controllers that %s keeps each one's own module", async (_, optionsFor) => {
      @Injectable()
      class Stamp {
        constructor(@Inject("KEY") readonly key) {}
        use(...args) {
          seen.push(this.key);
          return proceed(args);
        }
      }
      const seen = [];
      const admin = route(
        "GET /",
        ["KEY"],
        (key) => key,
        UseGuards(HasKey),
        Use(Stamp),
        UseAfterGuards(Stamp),
      );
      const imports = [
        moduleWith({ controllers: [admin], providers: [Stamp] }, "admin"),
        moduleWith({ providers: [Stamp] }, "partner"),
      ];
      const client = await start([admin], optionsFor(await createApplication(moduleWith({ imports }))));

      expect(await client.statusOf("GET /", withKey("partner"))).toBe(403);
      expect((await client.send("GET /", withKey("admin"))).body).toBe("admin");
      expect([seen, warnings]).toEqual([["admin", "admin", "admin"], []]);
    });

    test("a guard for every route is the root module's", async () => {
      const partner = moduleWith({ controllers: [route("GET /", [], () => 1)] }, "partner");
      const application = await createApplication(moduleWith({ imports: [partner] }, "root"));
      expect(await statusesFor(await start(application, { guards: [HasKey] }), "partner", "root")).toEqual([
        403, 200,
      ]);
    });

    test.each([
      [["only"], 0],
      [["first", "last"], 1],
    ])(
      "one that the module cannot see, from the modules %j, is found, with %i warnings",
      async (keys, count) => {
        const listed = route("GET /", [], () => 1, UseGuards(HasKey));
        const imports = [moduleWith({ controllers: [listed] }), ...keys.map((key) => moduleWith({}, key))];
        const client = await start([listed], { container: await createApplication(moduleWith({ imports })) });
        expect(await statusesFor(client, "wrong", keys.at(-1))).toEqual([403, 200]);
        expect(warnings.map(({ code }) => code)).toEqual(Array(count).fill("AMBIGUOUS_PROVIDER"));
      },
    );
  });

  test("`only` serves a part of one application, in which each controller keeps its module's view", async () => {
    const [shop, status] = [route("GET /shop", [], () => 1), route("GET /status", [], () => 1)];
    const Admin = moduleWith({ controllers: [route("GET /admin", [], () => 1, UseGuards(HasKey))] }, "admin");
    const Public = moduleWith({ controllers: [shop, status] }, "partner");
    const Root = moduleWith({ imports: [Admin, Public] });
    const application = await createApplication(Root);
    const statusesUnder = async (only) => {
      const { statusOf } = await start(application, { only });
      return Promise.all(
        ["admin", "shop", "status"].map((path) => statusOf(`GET /${path}`, withKey("admin"))),
      );
    };

    expect(await statusesUnder([Public])).toEqual([404, 200, 200]);
    expect(await statusesUnder([Admin, status])).toEqual([200, 404, 200]);
    expect(await statusesUnder([])).toEqual([404, 404, 404]);
    expect(thrownBy(() => controllers(application, { only: [Root] })).message).toMatch(
      /imports are not included/,
    );
    expect(thrownBy(() => controllers(application, { only: [undefined] })).message).toMatch(
      /undefined at index 0/,
    );
  });

  test("@UseAfterGuards runs for admitted requests alone, before validation, and may answer", async () => {
    const seen = [];
    const mark =
      (label) =>
      (...args) => (seen.push(label), proceed(args));
    @Injectable()
    class Slow {
      async canActivate(context) {
        return seen.push("guard") && context.header("key") === "right";
      }
    }
    @Controller()
    @UseAfterGuards(mark("class"))
    @UseGuards(Slow)
    class Uploads {
      @Post() @UseAfterGuards(mark("method")) @Use(mark("before")) add(@Body(z.number().array()) _list) {
        seen.push("called");
      }
      @Post("full") @UseAfterGuards((...args) => refuse(413, args)) full() {
        seen.push("called");
      }
    }
    const { statusOf } = await start([Uploads]);
    const attempt = async (path, key, json) => [
      await statusOf(`POST ${path}`, { ...withKey(key), json }),
      seen.splice(0).join(" "),
    ];

    expect(await attempt("/", "wrong", [1])).toEqual([403, "before guard"]);
    expect(await attempt("/", "right", ["1"])).toEqual([400, "before guard class method"]);
    expect(await attempt("/", "right", [1])).toEqual([204, "before guard class method called"]);
    expect(await attempt("/full", "right", [1])).toEqual([413, "guard class"]);
  });

  describe("a parent from outside the application", () => {
    @Injectable()
    class Policy {
      canActivate() {
        return true;
      }
    }
    const served = [route("GET /", [], () => 1, UseGuards(Policy))];
    const strict = () => new Container().register({ provide: Policy, useClass: Nobody });

    test("is refused if it would build a class that the application replaces", async () => {
      const { statusOf, errors } = await start(served, {
        container: strict(),
        scope: { parent: () => new Container() },
      });
      expect([await statusOf("GET /"), errors[0].message]).toEqual([
        500,
        expect.stringMatching(/Policy.*createChild/),
      ]);
    });

    test("is served if it registers that class itself", async () => {
      const tenant = new Container().register(Policy);
      const { statusOf } = await start(served, { container: strict(), scope: { parent: () => tenant } });
      expect([await statusOf("GET /"), warnings.map(({ code }) => code)]).toEqual([200, ["OUTSIDE_PARENT"]]);
    });

    test("is otherwise served, with a warning", async () => {
      const tenant = strict();
      const { statusOf } = await start(served, { container: strict(), scope: { parent: () => tenant } });
      expect([await statusOf("GET /"), warnings.map(({ code }) => code)]).toEqual([403, ["OUTSIDE_PARENT"]]);
    });
  });

  test("whatever the controllers and the spelling, no handler runs without the guards written for the path", async () => {
    const WORDS = ["files", "café", "me@x"];
    const written = fc.record({
      segments: fc.array(fc.constantFrom(...WORDS, ":"), { minLength: 1, maxLength: 3 }),
      isGuarded: fc.boolean(),
    });
    const families = fc.uniqueArray(fc.tuple(written, fc.nat(2)), {
      minLength: 2,
      maxLength: 6,
      selector: ([{ segments }]) => segments.join("/"),
    });

    /** Three generations of one controller. It gives the routes as they are tried: the last generation's first. */
    function build(family) {
      let Parent = class {};
      const routes = [];
      for (let generation = 0; generation < 3; generation++) {
        const own = family.filter(([, each]) => each === generation).map(([each]) => each);
        const Child = class extends Parent {};
        for (const { segments, isGuarded } of own) {
          const key = segments.join("/");
          const descriptor = { value: () => key, configurable: true };
          Object.defineProperty(Child.prototype, key, descriptor);
          Get(segments.map((each, index) => (each === ":" ? `:p${index}` : each)).join("/"))(
            Child.prototype,
            key,
            descriptor,
          );
          if (isGuarded) UseGuards(Nobody)(Child.prototype, key, descriptor);
        }
        routes.unshift(...own);
        Parent = Child;
      }
      Controller()(Parent);
      return { controller: Parent, routes };
    }

    // The model. A route yields to another only if that is tried first and is no broader.
    const matches = ({ segments }, words) =>
      segments.length === words.length &&
      segments.every((each, index) => each === ":" || each === words[index]);
    const isNarrower = (a, b) =>
      b.segments[
        a.segments.findIndex(
          (each, index) => index < b.segments.length && (each === ":") !== (b.segments[index] === ":"),
        )
      ] === ":";
    const mayServe = (routes, server, words) =>
      routes.every(
        (other, place) =>
          !other.isGuarded ||
          !matches(other, words) ||
          (place > routes.indexOf(server) && !isNarrower(other, server)),
      );

    const requests = (family) =>
      fc
        .tuple(fc.constantFrom(...family), fc.constantFrom(...WORDS, "other"))
        .map(([[{ segments }], filler]) => segments.map((each) => (each === ":" ? filler : each)))
        .chain((words) => fc.tuple(fc.constant(words), spellingsOf(`/${words.join("/")}`)));
    const cases = families.chain((family) =>
      fc.tuple(fc.constant(family), fc.array(requests(family), { minLength: 8, maxLength: 8 })),
    );
    const statuses = new Set();

    const property = fc.asyncProperty(cases, async ([family, tried]) => {
      const { controller, routes } = build(family);
      const client = await start([controller]).catch((error) => {
        expect([name, error.message]).toEqual(["Fastify", expect.stringMatching(/Fastify would try/)]);
      });
      fc.pre(client !== undefined);
      for (const [words, spelling] of tried) {
        const { status, body } = await client.send(`GET ${spelling}`);
        const server = status === 200 && routes.find(({ segments }) => segments.join("/") === body);
        if (server)
          expect([spelling, body, !server.isGuarded && mayServe(routes, server, words)]).toEqual([
            spelling,
            body,
            true,
          ]);
        statuses.add(status);

        const first = routes.find((each) => matches(each, words));
        const plain = await client.statusOf(`GET /${encodeURI(words.join("/"))}`);
        expect([words, plain]).toEqual([words, mayServe(routes, first, words) ? 200 : 403]);
      }
    });
    await fc.assert(property, { seed: 22, numRuns: 25 });
    expect([...statuses]).toEqual(expect.arrayContaining([200, 403]));
  });

  (name === "Fastify" ? test.skip : test)("a subclass's :name does not open an inherited path", async () => {
    class Base {
      @Get("secret") @UseGuards(Nobody) secret() {}
    }
    @Controller()
    class Files extends Base {
      @Get(":name") show(@Param("name") _name) {}
    }
    const { statusOf } = await start([Files]);
    expect([await statusOf("GET /secret"), await statusOf("GET /readme")]).toEqual([403, 204]);
  });

  test("a capital with an accent is another spelling too", async () => {
    const { statusOf } = await start([
      route("GET /café", [], () => 1, UseGuards(Nobody)),
      route("GET /:name", [], () => 1),
    ]);
    expect(await statusOf(`GET ${encodeURI("/CAFÉ")}`)).toBe(403);
  });
});
