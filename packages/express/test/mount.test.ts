import { Container, Inject, Injectable, token } from "@tenon/core";
import { All, Body, Controller, Get, Head, Param, Post, requestScope, Use } from "@tenon/express";
import { parseRoutes } from "@tenon/express/routes";
import { createApplication, Module, REQUEST } from "@tenon/modules";
import { collectErrors, serve, STACKS, thrownBy } from "../../http/test/support/http.js";

const USER = token<string>("USER");

@Controller({ path: "me", scope: "request" })
class Profile {
  constructor(@Inject(USER) readonly user) {}
  @Get() show() {
    return this.user;
  }
}

@Controller("health")
class Health {
  @Get() check() {
    return "ok";
  }
}

const sound = () => new Container().register({ provide: USER, useValue: "user-1" });
const LACKS_USER = /Profile\.show: Nothing provides USER/;

describe.each(STACKS)("mounting on Express $version", ({ express, controllers, routeTable }) => {
  describe("the wiring is checked during app.use()", () => {
    test("behind a request scope on the same application", () => {
      const app = express().use(requestScope(new Container()));
      expect(() => app.use("/api", controllers([Profile]))).toThrow(LACKS_USER);
      expect(() => express().use(requestScope(new Container()), controllers([Profile]))).toThrow(LACKS_USER);
    });

    test("in a sub-application, whether that is mounted before or after", () => {
      const [app, early, late] = [express().use(requestScope(new Container())), express(), express()];
      app.use("/early", early);
      expect(() => early.use(controllers([Profile]))).toThrow(LACKS_USER);
      late.use(controllers([Profile]));
      expect(() => app.use("/late", express().use(late))).toThrow(LACKS_USER);
    });

    test("against the container of their own path", () => {
      const app = express()
        .use("/a", requestScope(new Container()))
        .use(["/ab", "/b"], requestScope(sound()));
      app.use("/ab/v1", controllers([Profile])).use("/b", controllers([Profile]));
      expect(() => app.use("/a/v1", controllers([Profile]))).toThrow(LACKS_USER);
    });

    test("and never against the container of another application", () => {
      const [good, bad] = [
        express().use(requestScope(sound())),
        express().use(requestScope(new Container())),
      ];
      const shared = controllers([Profile]);
      good.use(shared);
      expect(() => bad.use(shared)).toThrow(LACKS_USER);
    });
  });

  describe("on a router, which hides the container", () => {
    test("the container option checks at once", () => {
      expect(() => controllers([Profile], { container: new Container() })).toThrow(LACKS_USER);
      expect(() => routeTable(parseRoutes("GET / -> a b"), { container: new Container() })).toThrow(
        /Nothing provides a/,
      );
    });

    test("the first request checks everything, and no route is served until all are sound", async () => {
      const container = new Container();
      const router = express.Router().use(controllers([Health, Profile]));
      const app = express().use(requestScope(container), router);
      const errors = collectErrors(app);
      const { send } = await serve(app);

      expect([(await send("GET /health")).status, (await send("GET /health")).status]).toEqual([500, 500]);
      expect(errors[0].message).toMatch(LACKS_USER);
      container.register({ provide: USER, useValue: "user-1" });
      expect((await send("GET /me")).body).toBe("user-1");
    });
  });

  test("routes before their request scope say so, and leave other paths alone", async () => {
    const app = express().use(controllers([Health]), requestScope(new Container()));
    const errors = collectErrors(app);
    const { send } = await serve(app);

    expect([(await send("GET /health")).status, (await send("GET /other")).status]).toEqual([500, 404]);
    expect(errors.map(({ code }) => code)).toEqual(["NO_REQUEST_SCOPE"]);
  });

  test("a value from providers must be declared fromScope, and the error says how", async () => {
    const providers = () => [{ provide: USER, useValue: "user-2" }];
    const mount = (container) =>
      express().use(requestScope(container, { providers }), controllers([Profile]));
    expect(() => mount(new Container())).toThrow(
      /providers option of requestScope\(\) gives: .*fromScope: true/,
    );

    const { send } = await serve(mount(new Container().register({ provide: USER, fromScope: true })));
    expect((await send("GET /me")).body).toBe("user-2");
  });

  test("every mistake in the controllers comes in one error, and nothing is built", () => {
    const built = jest.fn();
    @Injectable()
    class NoUse {}
    @Controller("orders")
    class Orders {
      constructor(@Inject(REQUEST) _req) {
        built();
      }
      @Get(":id") show(@Param("id") _id) {}
      @Get("/:order/") again() {}
      @Head(":id") peek() {}
      @Post(":id") @Use(NoUse) change(@Param("ID") _id, _body) {}
      forgotten(@Body() _body) {}
      @Get("(") broken() {}
    }
    @Controller("ORDERS")
    class Rival {
      @All() any() {}
      @Get() list() {}
      @Post(":key") change() {}
    }
    const error = thrownBy(() =>
      controllers([Orders, Rival, NoUse, undefined], { container: new Container() }),
    );

    expect(error.code).toBe("INVALID_ROUTE");
    expect(error.problems.map(({ message }) => message)).toEqual(
      [
        /Orders\.change: @Param\("ID"\) is not in \/orders\/:id/,
        /Orders\.change: Nothing fills parameter 1/,
        /Orders\.forgotten: It has decorators but no route/,
        /NoUse: It is no controller/,
        /undefined: It is no controller/,
        /Orders\.again: GET \/orders\/:order is never reached, because GET \/orders\/:id \(Orders\.show\) comes first/,
        /Orders\.peek: HEAD .* Put it before that one/,
        /Orders\.broken: Express cannot read the path \/orders\/\(/,
        /Rival\.list: GET \/ORDERS is never reached, because ALL/,
        /Rival\.change: POST .*\(Orders\.change\)/,
        /^\[CAPTIVE_DEPENDENCY\] Orders\.show: Orders is a singleton/,
        /Orders\.change: NoUse has no method use/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(built).not.toHaveBeenCalled();
  });

  describe("an application of modules", () => {
    test("refuses middleware that the controller's module cannot see", async () => {
      @Injectable()
      class Private {
        use() {}
      }
      @Module({ providers: [Private] })
      class OtherModule {}
      @Controller()
      class Peeking {
        @Get() @Use(Private) show() {}
      }
      @Module({ imports: [OtherModule], controllers: [Peeking] })
      class AppModule {}

      const application = await createApplication(AppModule);
      expect(() => controllers(application)).toThrow(
        /Peeking\.show in AppModule: Nothing provides Private[^]*OtherModule/,
      );
    });
  });

  test("controllers() refuses what is neither classes nor an application", () => {
    for (const given of [Health, new Container(), Promise.resolve(), undefined]) {
      expect(() => controllers(given)).toThrow(/Give an array of classes/);
    }
  });
});
