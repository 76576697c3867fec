import { Container, Inject, inject, Injectable } from "@tenon/core";
import { Intercept } from "@tenon/core/intercept";
import * as tenon from "@tenon/http";
import { Controller, Get, HttpCode, Param, REQUEST, UseGuards } from "@tenon/http";
import ts from "typescript";
import { SERVERS } from "./support/servers.js";

const { start } = SERVERS[1];

/** Class decorators as libraries write them. */
const WRAPPERS = {
  "a Proxy": (target) => new Proxy(target, { construct: (...args) => Reflect.construct(...args) }),
  "a subclass": (target) =>
    class extends target {
      constructor(...args) {
        super(...args);
      }
    },
  "a function with the same prototype": (target) => {
    function Wrapper(...args) {
      return new target(...args);
    }
    return Object.assign(Wrapper, { prototype: target.prototype });
  },
};

@Injectable()
class HasKey {
  canActivate(route) {
    return route.header("key") === "open";
  }
}

async function expectServed(controller) {
  const { send, statusOf } = await start([controller], {
    container: new Container().register({ provide: "table", useValue: "orders" }),
  });
  await send("GET /orders/6", { headers: { key: "open" } });
  expect(await send("GET /orders/7", { headers: { key: "open" } })).toMatchObject({
    status: 202,
    body: ["orders", "7", 1],
  });
  expect(await statusOf("GET /orders/7")).toBe(403);
}

describe.each(Object.entries(WRAPPERS))("under a class decorator that returns %s", (_, wrap) => {
  const same = (target) => target;
  const places = [
    ["above", [wrap, same, same]],
    ["between", [same, wrap, same]],
    ["below", [same, same, wrap]],
    ["all round", [wrap, wrap, wrap]],
  ];

  test.each(places)(
    "%s Tenon's, a controller keeps its routes, parameters, guards and scope",
    async (_place, [a, b, c]) => {
      @a
      @Controller({ path: "orders", scope: "request" })
      @b
      @UseGuards(HasKey)
      @c
      class Orders {
        calls = 0;
        constructor(@Inject("table") readonly table) {}
        @Get(":id") @HttpCode(202) show(@Param("id") id) {
          return [this.table, id, ++this.calls];
        }
      }
      await expectServed(Orders);
    },
  );

  test.each(places)("%s Tenon's, so it does as a standard decorator", async (_place, [a, b, c]) => {
    const source = `
      @a @Controller({ path: "orders", scope: "request" }) @b @UseGuards(HasKey) @c
      class Orders {
        calls = 0; table = inject("table"); request = inject(REQUEST);
        @Get(":id") @HttpCode(202) show() { return [this.table, this.request.params.id, ++this.calls]; }
      }`;
    const { outputText } = ts.transpileModule(source, {
      compilerOptions: { target: ts.ScriptTarget.ES2022 },
    });
    const names = { ...tenon, inject, REQUEST, HasKey, a, b, c };
    await expectServed(
      new Function(...Object.keys(names), `${outputText}; return Orders;`)(...Object.values(names)),
    );
  });
});

test.each([
  [
    "replaces the function",
    (_target, _key, descriptor) => {
      const original = descriptor.value;
      descriptor.value = function (first, second, third) {
        return original.call(this, first, second, third);
      };
    },
  ],
  [
    "returns a new descriptor",
    (_target, _key, { value }) => ({ configurable: true, value: new Proxy(value, {}) }),
  ],
  [
    "makes it a getter that binds",
    (_target, _key, { value }) => ({
      configurable: true,
      get() {
        return value.bind(this);
      },
    }),
  ],
])("a route survives a method decorator that %s, above or below its own", async (_, replace) => {
  @Controller({ path: "orders", scope: "request" })
  class Above {
    calls = 0;
    @replace @Get(":id") @HttpCode(202) @UseGuards(HasKey) show(@Param("id") id) {
      return ["orders", id, ++this.calls];
    }
  }
  @Controller({ path: "orders", scope: "request" })
  class Below {
    calls = 0;
    @Get(":id") @HttpCode(202) @UseGuards(HasKey) @replace show(@Param("id") id) {
      return ["orders", id, ++this.calls];
    }
  }
  await expectServed(Above);
  await expectServed(Below);
});

test.each(SERVERS)("@Intercept surrounds a route's method on $name, after its guards", async (server) => {
  const calls = [];
  @Injectable({ scope: "request" })
  class Envelope {
    intercept(call) {
      calls.push(call.args);
      return { data: call.proceed() };
    }
  }
  @Controller({ scope: "request" })
  class Orders {
    @Get(":id") @Intercept(Envelope) @UseGuards(HasKey) show(@Param("id") id) {
      return id;
    }
  }
  const { send, statusOf } = await server.start([Orders]);
  expect([
    await statusOf("GET /6"),
    (await send("GET /7", { headers: { key: "open" } })).body,
    calls,
  ]).toEqual([403, { data: "7" }, [["7"]]]);
});
