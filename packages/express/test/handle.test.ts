import { PassThrough } from "node:stream";
import { Container, Inject, Injectable } from "@tenon/core";
import { handle, handleError, requestScope } from "@tenon/express";
import { collectErrors, latch, serve, STACKS, turns, withSessions } from "../../http/test/support/http.js";

const raise = (thrown) => {
  throw thrown;
};

describe.each(STACKS)("handle on Express $version", ({ express }) => {
  async function respond(handlers, container = new Container(), env = "test") {
    const app = express().set("env", env).use(requestScope(container));
    const errors = collectErrors(app.get("/:id", ...handlers));
    return { ...(await (await serve(app)).send("GET /7")), errors };
  }

  test("calls a method of a service, after its async dependencies", async () => {
    @Injectable({ scope: "request" })
    class Orders {
      constructor(@Inject("table") readonly table) {}
      show(req) {
        return `${this.table}/${req.params.id}`;
      }
    }
    const container = new Container().register({ provide: "table", useFactory: async () => "orders" });
    expect((await respond([handle(Orders, "show")], container)).body).toBe("orders/7");
  });

  test("gives a dependency that has a then method unchanged", async () => {
    const query = { then: jest.fn(), run: () => "rows" };
    const container = new Container().register({ provide: "query", useValue: query });
    expect((await respond([handle("query", "run")], container)).body).toBe("rows");
    expect(query.then).not.toHaveBeenCalled();
  });

  test.each([[0], [""], [false], [null], [{ a: [1] }]])("sends the result %j as JSON", async (result) => {
    const { body, headers } = await respond([handle([], async () => result)]);
    expect([body, headers["content-type"]]).toEqual([result, "application/json; charset=utf-8"]);
  });

  test.each([
    ["has responded", (_req, res) => res.send("own") && "ignored"],
    ["returns nothing and responds later", (_req, res) => void setImmediate(() => res.send("own"))],
    ["returns stream.pipe(res)", (_req, res) => new PassThrough().end("own").pipe(res)],
    ["has called next()", (_req, _res, next) => (next(), "ignored")],
  ])("sends nothing for a handler that %s", async (_, handler) => {
    const later = (_req, res) => setImmediate(() => res.send("own"));
    expect(await respond([handle([], handler), later])).toMatchObject({ body: "own", errors: [] });
  });

  test("sends a stream as its bytes", async () => {
    expect(await respond([handle([], () => new PassThrough().end("own"))])).toMatchObject({
      body: "own",
      errors: [],
    });
  });

  test('lets next("route") go on to the next route', async () => {
    const app = express().use(requestScope(new Container()));
    app.get(
      "/",
      handle([], (_req, _res, next) => next("route")),
      handle([], () => "skipped"),
    );
    app.get(
      "/",
      handle([], () => "next"),
    );
    expect((await (await serve(app)).send("GET /")).body).toBe("next");
  });

  describe.each([
    ["a throw", raise],
    ["a rejection", (thrown) => turns().then(() => raise(thrown))],
  ])("%s", (_, fail) => {
    test.each([[new Error("boom")], [undefined], [null], [0], [""], ["route"], ["router"], ["text"]])(
      "of %p reaches error middleware once, with the scope open",
      async (thrown) => {
        const { container, Session, sessions } = withSessions();
        const seen = [];
        const app = express().use(requestScope(container));
        app.get(
          "/",
          handle([Session], () => fail(thrown)),
        );
        app.use((_req, res) => res.send("fell through"));
        app.use(async (error, req, _res, next) => {
          await turns();
          seen.push([error === thrown || error.cause === thrown, req.scope.resolve(Session).disposals]);
          next(error);
        });

        expect((await (await serve(app)).send("GET /")).status).toBe(500);
        await turns();
        expect(seen).toEqual([[true, 0]]);
        expect(sessions.map(({ disposals }) => disposals)).toEqual([1]);
      },
    );
  });

  test("an error that is passed to next() and then thrown arrives once", async () => {
    const error = new Error("twice");
    const { errors } = await respond([handle([], async (_req, _res, next) => (next(error), raise(error)))]);
    await turns();
    expect(errors).toEqual([error]);
  });

  test("in production the graph is in the error's stack alone, even if error middleware sends the rest", async () => {
    const echo = (error, _req, res, _next) =>
      res.status(error.status).json({ ...error, message: error.message });
    const stacks = [];
    const log = (error, _req, _res, next) => (stacks.push(error.stack), next(error));
    const { status, body } = await respond(
      [handle(["PaymentGateway"], () => {}), log, echo],
      undefined,
      "production",
    );

    expect([status, body.code]).toEqual([500, "MISSING_PROVIDER"]);
    expect(JSON.stringify(body)).not.toContain("PaymentGateway");
    expect(stacks).toEqual([expect.stringContaining("Nothing provides PaymentGateway")]);
  });

  test("a method that the service lacks is an error that lists those it has", async () => {
    const container = new Container().register({ provide: "orders", useValue: { list() {} } });
    const { errors } = await respond([handle("orders", "lsit")], container);
    expect(errors[0].message).toBe("[INVALID_ROUTE] orders has no method lsit. Add it, or use one of list.");
  });

  test("without requestScope it says to mount one, and handleError lets that error pass", async () => {
    const app = express().use(
      handle([], () => "reached"),
      handleError([], () => "handled"),
    );
    const errors = collectErrors(app);
    expect((await (await serve(app)).send("GET /")).status).toBe(500);
    expect(errors[0].message).toMatch(/^\[NO_REQUEST_SCOPE\].*app\.use\(requestScope/);
  });

  test("a handler that is reached after its scope has ended is reported", async () => {
    const later = latch();
    const answerFirst = (_req, res, next) => res.end() && later.then(() => next());
    const { errors } = await respond([answerFirst, handle([], () => {})]);
    await turns();
    later.open();
    await turns();
    expect(errors.map(({ code }) => code)).toEqual(["DISPOSED"]);
  });

  test("handleError calls a service's method with the error first", async () => {
    const pages = { show: (error, _req, res) => res.status(418) && { failed: error.message } };
    const container = new Container().register({ provide: "pages", useValue: pages });
    const handlers = [handle([], () => raise(new Error("boom"))), handleError("pages", "show")];
    expect(await respond(handlers, container)).toMatchObject({ status: 418, body: { failed: "boom" } });
  });
});

test.each([[[undefined, "show"]], [[class Orders {}]], [[[], "show"]], [[() => {}]]])(
  "handle refuses bad arguments (%#)",
  (args) => {
    expect(() => handle(...args)).toThrow(
      /^\[INVALID_ARGUMENT\] handle\(\) was given .* Write handle\(Service/,
    );
  },
);
