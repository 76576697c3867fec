import { Container, Inject, Injectable, optional } from "@tenon/core";
import * as onExpress from "@tenon/express";
import * as tenon from "@tenon/http";
import {
  Body,
  Controller,
  Get,
  Injected,
  Param,
  Post,
  Req,
  Returns,
  routeNote,
  routesOf,
  Use,
  UseGuards,
} from "@tenon/http";
import { readControllers, routeProblems, routeWarnings } from "@tenon/http/adapter";
import { createApplication, Module } from "@tenon/modules";
import { z } from "zod";
import { thrownBy } from "./support/http.js";
import { route, SERVERS } from "./support/servers.js";

const Roles = routeNote<string[]>("roles");
const [Order, Failure] = [z.object({ id: z.number() }), z.object({ message: z.string() })];
const built = jest.fn();
beforeEach(() => built.mockClear());

@Injectable({ scope: "request" })
class Part {
  made = built();
  use() {}
  canActivate() {
    return true;
  }
}
@Injectable({ scope: "request" })
class Everywhere extends Part {}
@Injectable({ scope: "request" })
class Checkout extends Part {}

@Controller({ path: "orders", scope: "request" })
@Roles(["reader"])
@Returns(401, Failure)
@Use(Part)
class Orders {
  made = built();
  @Get(":id") show(@Param("id") _id, @Req() _request) {}
  @Post() @Roles(["buyer"]) @UseGuards(Part) @Returns(201, Order) place(
    @Injected(Checkout) _checkout,
    @Body(Order) _order,
  ) {}
}

test("routesOf describes every route, and builds nothing", () => {
  const [show, place] = routesOf([Orders], { guards: [Everywhere] });
  expect(show).toMatchObject({
    method: "GET",
    path: "/orders/:id",
    controller: Orders,
    handler: "show",
    inputs: [{ in: "params", name: "id" }],
    guards: [Everywhere],
    status: undefined,
  });
  expect(place).toMatchObject({
    method: "POST",
    path: "/orders",
    guards: [Everywhere, Part],
    middleware: [Part],
    status: 201,
  });
  expect([place.inputs[0].schema, ...place.responses.map(({ schema }) => schema)]).toEqual([
    Order,
    Order,
    Failure,
  ]);
  expect([show.note(Roles), [...place.notes].map(([{ name }, value]) => [name, value])]).toEqual([
    ["reader"],
    [["roles", ["buyer"]]],
  ]);
  expect(place.dependencies.map(({ role, token }) => [role, token])).toEqual([
    ["controller", Orders],
    ["middleware", Part],
    ["guard", Everywhere],
    ["guard", Part],
    ["parameter", Checkout],
  ]);
  expect(built).not.toHaveBeenCalled();
});

test("routesOf names each controller's module, and gives dependencies as that module asks for them", async () => {
  @Module({ controllers: [Orders], providers: [Part, Checkout] })
  class OrdersModule {}
  @Module({ imports: [OrdersModule] })
  class AppModule {}
  const application = await createApplication(AppModule);
  const [, { namespace, dependencies }] = routesOf(application);

  expect(namespace.name).toBe("OrdersModule");
  expect(application.container.validate(...dependencies.map(({ dependency }) => dependency))).toEqual([]);
});

test("routesOf refuses mistakes in the decorators, and guards that are no classes", () => {
  @Controller()
  class Forgotten {
    @UseGuards(Part) show() {}
  }
  expect(thrownBy(() => routesOf([Forgotten, Part])).problems).toHaveLength(2);
  expect(() => routesOf([Orders], { guards: [undefined] })).toThrow(
    /"guards" of routesOf\(\) has undefined at index 0/,
  );
  expect(() => routesOf([Orders], { guards: new Part() })).toThrow(/Give an array of classes/);
});

test("every decorator of @tenon/express is the same object as in @tenon/http, even in another copy of that", () => {
  let copy;
  jest.isolateModules(() => (copy = jest.requireActual("@tenon/http")));
  const common = Object.keys(onExpress).filter((name) => name in tenon);
  expect(common).toHaveLength(20);
  expect(common.filter((name) => onExpress[name] !== tenon[name] || copy[name] !== tenon[name])).toEqual([]);
});

describe.each([
  ...SERVERS.slice(1, 4).map(({ name, controllers }) => [
    `controllers() on ${name}`,
    (...args) => thrownBy(() => controllers(...args)).problems,
  ]),
  ["routeProblems", routeProblems],
])("%s", (_, problemsOf) => {
  test("reports every mistake in guards, middleware and injected parameters at once, and builds nothing", () => {
    class Unregistered {
      canActivate() {}
    }
    @Injectable()
    class NoMethod {}
    @Injectable()
    class Captor {
      constructor(@Inject(Part) readonly part) {}
      canActivate() {}
    }
    const served = [
      route("GET /a", ["mailer", optional("fax")], built, UseGuards(Unregistered, Captor), Use(NoMethod)),
      route("GET /A", [], built),
    ];
    expect(
      problemsOf(served, { container: new Container(), guards: [NoMethod] }).map(({ message }) => message),
    ).toEqual(
      [
        /never reached/,
        /NoMethod has no method use/,
        /NoMethod has no method canActivate/,
        /Nothing provides Unregistered/,
        /CAPTIVE_DEPENDENCY.*Captor/,
        /Nothing provides "?mailer/,
      ].map((each) => expect.stringMatching(each)),
    );
    expect(built).not.toHaveBeenCalled();
  });
});

describe.each(SERVERS.slice(1, 4))("controllers() on $name", ({ controllers }) => {
  test("advises fromScope for a missing value, and not for a missing middleware class", () => {
    class Forgotten {
      use() {}
    }
    const messageFor = (served) =>
      thrownBy(() => controllers([served], { container: new Container() })).message;
    expect(messageFor(route("GET /", ["user"], built))).toMatch(
      /^\[INVALID_ROUTE\] The routes have[^]*fromScope: true/,
    );
    expect(messageFor(route("GET /", [], built, Use(Forgotten)))).toMatch(
      /Nothing provides Forgotten(?![^]*fromScope)/,
    );
  });

  test("refuses an application that is marked as unservable, with the reason", () => {
    const container = new Container().register({
      provide: Symbol.for("tenon.unservable"),
      useValue: "Its guards would not run.",
    });
    expect(() => controllers({ container, controllers: [] })).toThrow(
      "[INVALID_ROUTE] Its guards would not run.",
    );
  });
});

test("a hidden route and an overruled note are warned of, unless the subclass restates the note", () => {
  class Base {
    @Get("secret") @Roles(["reader"]) secret() {}
    @Post() @Roles(["reader"]) add() {}
  }
  @Controller()
  @Roles(["admin"])
  class Files extends Base {
    @Get(":name") show() {}
    @Roles(["reader"]) override add() {}
  }
  const warningsOf = (controller) => routeWarnings(readControllers([controller], {}, "test").routes);
  expect(warningsOf(Files).map(({ code, path }) => [code, ...path])).toEqual([
    ["HIDDEN_ROUTE", "Files.secret"],
    ["OVERRULED_NOTE", "Files.secret"],
  ]);
  expect(warningsOf(Orders)).toEqual([]);
});

test.each(SERVERS)(
  "NestJS's idle middleware stops $name, unless ignoreNest has each of its modules",
  async ({ start }) => {
    class LoggerModule {}
    const parts = ["LoggerModule", "ClsRootModule"].map((module) => ({
      module,
      description: `the middleware of ${module}`,
    }));
    // What @tenon/nest registers.
    const container = new Container().register(
      { provide: Symbol.for("tenon.unservable"), useValue: "It cannot be served." },
      { provide: Symbol.for("tenon.unservable.parts"), useValue: parts },
    );
    const served = [route("GET /", [], () => 1)];
    await expect(
      start(served, { container, checkedWith: container, ignoreNest: [LoggerModule] }),
    ).rejects.toThrow(
      /not run:\n\n {2}the middleware of ClsRootModule\n\n.*ignoreNest: \["LoggerModule","ClsRootModule"\]/,
    );
    const { statusOf } = await start(served, { container, ignoreNest: [LoggerModule, "ClsRootModule"] });
    expect(await statusOf("GET /")).toBe(200);
  },
);
