import { Container, Inject, Injectable } from "@tenon/core";
import { All, Body, Controller, Get, Param, Post, REQUEST, routeNote, Use, UseGuards } from "@tenon/http";
import fc from "fast-check";
import { z } from "zod";
import { route, SERVERS } from "../support/servers.js";
import { spellingsOf } from "../support/spellings.js";

const Roles = routeNote<string[]>("roles");
const as = (role) => ({ headers: { role } });

function guard(canActivate) {
  @Injectable()
  class Custom {
    canActivate = canActivate;
  }
  return Custom;
}

const IsAdmin = guard((context) => context.header("Role") === "admin");

describe.each(SERVERS)("guards on $name", ({ start, header, refuse }) => {
  test.each([
    [true, 200],
    [false, 403],
    [undefined, 403],
    [1, 403],
    ["true", 403],
    [{}, 403],
    [[true], 403],
  ])("the answer %p gives %i, at once or in a promise", async (answer, status) => {
    const handler = jest.fn(() => "private");
    const { statusOf } = await start([
      route("GET /now", [], handler, UseGuards(guard(() => answer))),
      route("GET /later", [], handler, UseGuards(guard(async () => answer))),
    ]);
    expect([await statusOf("GET /now"), await statusOf("GET /later"), await statusOf("HEAD /now")]).toEqual([
      status,
      status,
      status,
    ]);
    expect(handler).toHaveBeenCalledTimes(status === 200 ? 3 : 0);
  });

  test.each([
    [new Error("boom"), 500],
    [undefined, 500],
    ["route", 500],
    [Object.assign(new Error("Sign in"), { status: 401 }), 401],
    [{ statusCode: 429, message: "Slow down" }, 429],
    [Object.freeze(Object.assign(new Error("Pay"), { status: 402 })), 402],
  ])("a guard that throws %p admits nobody, and gives %i", async (thrown, status) => {
    const handler = jest.fn();
    const { statusOf } = await start([
      route("GET /", [], handler, UseGuards(guard(() => Promise.reject(thrown)))),
    ]);
    expect([await statusOf("GET /"), handler.mock.calls]).toEqual([status, []]);
  });

  test("a guard that a factory gives without canActivate admits nobody", async () => {
    class Promised {}
    const container = new Container().register({ provide: Promised, useFactory: () => ({}) });
    const { statusOf, errors } = await start([route("GET /", [], () => 1, UseGuards(Promised))], {
      container,
    });
    expect([await statusOf("GET /"), errors[0].message]).toEqual([
      500,
      expect.stringMatching(/Promised has no method canActivate/),
    ]);
  });

  test("they run in order, before validation and before the controller is built, and stop at a refusal", async () => {
    const seen = [];
    const named = (name) => guard((context) => seen.push(name) && context.header("role") !== name);
    @UseGuards(named("base"))
    class Base {
      @Post() @UseGuards(named("inherited")) add(@Body(z.object({ id: z.number() })) _body) {}
    }
    @Controller({ scope: "request" })
    @UseGuards(named("class"))
    class Orders extends Base {
      built = seen.push("built");
      @UseGuards(named("a"), named("b")) @UseGuards(named("c")) override add(_body) {}
    }
    const { statusOf } = await start([Orders], { guards: [named("application")] });
    const attempt = async (role, json) => [
      await statusOf("POST /", { ...as(role), json }),
      seen.splice(0).join(" "),
    ];

    expect(await attempt("none", { id: 1 })).toEqual([204, "application base class inherited a b c built"]);
    expect(await attempt("none", {})).toEqual([400, "application base class inherited a b c"]);
    expect(await attempt("class", {})).toEqual([403, "application base class"]);
  });

  test("a singleton controller may have a request-scoped guard, which reads the route's notes", async () => {
    @Injectable({ scope: "request" })
    class HasRole {
      constructor(@Inject(REQUEST) readonly request) {}
      canActivate(context) {
        return context.note(Roles).includes(header(this.request, "role"));
      }
    }
    @Controller()
    @Roles(["reader"])
    @UseGuards(HasRole)
    class Orders {
      @Get() list() {}
      @Post() @Roles(["buyer"]) place() {}
    }
    const { statusOf } = await start([Orders]);
    const statuses = ["GET /", "POST /"].flatMap((line) =>
      ["reader", "buyer"].map((role) => statusOf(line, as(role))),
    );
    expect(await Promise.all(statuses)).toEqual([204, 403, 403, 204]);
  });

  test("a guard is told the route's method and pattern, and the request's parameters and headers", async () => {
    const seen = [];
    const Spy = guard(({ method, path, params, header: read, note }) => {
      return seen.push([method, path, { ...params }, read("Role"), read("constructor"), note(Roles)]) > 0;
    });
    @Controller("orders")
    @UseGuards(Spy)
    class Orders {
      @Get(":id") show() {}
      @All() any() {}
    }
    const { send } = await start([Orders], { prefix: "/api" });
    await send("HEAD /api/orders/a%20b", as("reader"));
    await send("DELETE /api/orders");
    expect(seen).toEqual([
      ["GET", "/orders/:id", { id: "a b" }, "reader", undefined, undefined],
      ["DELETE", "/orders", {}, undefined, undefined, undefined],
    ]);
  });

  describe("beside a public route that takes any name", () => {
    const NAMES = ["secret", "me@x", "café", "a b"];
    async function files(protection) {
      @Controller("files")
      class Public {
        @Get(":name") show(@Param("name") name) {
          return name;
        }
      }
      const secrets = [...NAMES, "private/:id"].map((name) =>
        route(`GET /files/${name}`, [], () => "private", protection),
      );
      return start([...secrets, Public]);
    }

    test.each([
      ["a guard", UseGuards(IsAdmin)],
      ["middleware", Use((...args) => refuse(401, args))],
    ])("no spelling of a path gets past %s", async (_, protection) => {
      const { send } = await files(protection);
      const paths = fc.constantFrom(...NAMES, "private/7").chain((name) => spellingsOf(`/files/${name}`));
      const property = fc.asyncProperty(fc.constantFrom("GET", "HEAD"), paths, async (method, path) => {
        expect([401, 403, 404]).toContain((await send(`${method} ${path}`)).status);
      });
      await fc.assert(property, { seed: 12, numRuns: 120 });
      expect((await send("GET /files/secrets")).body).toBe("secrets");
    });

    test("a caller whom the guard admits is served under another spelling too", async () => {
      const { statusOf } = await files(UseGuards(IsAdmin));
      for (const path of ["/files/%73ecret", "/files/me%40x", "/files/SECRET"]) {
        expect([await statusOf(`GET ${path}`), await statusOf(`GET ${path}`, as("admin"))]).toEqual([
          403, 200,
        ]);
      }
    });
  });
});
