import { AsyncResource } from "node:async_hooks";
import { Container, Inject, Injectable } from "@tenon/core";
import { current, currentScope } from "@tenon/core/node";
import { handle, handleError, REQUEST, requestScope } from "@tenon/express";
import multer from "multer";
import { serve, STACKS } from "../../http/test/support/http.js";

// Made outside any request, as the callbacks of a connection pool are.
const elsewhere = new AsyncResource("elsewhere");
const loseContext = (_req, _res, next) => elsewhere.runInAsyncScope(next);

const inOwnScope = handle([], async (req) => {
  await new Promise(setImmediate);
  return { own: currentScope() === req.scope, body: req.body ?? null };
});

describe.each(STACKS)("the ambient scope on Express $version", ({ express }) => {
  const scopedApp = (container = new Container()) => express().use(requestScope(container));

  test("reaches plain handlers, and a singleton's current()", async () => {
    @Injectable()
    class Audit {
      constructor(@Inject(current(REQUEST)) readonly request) {}
    }
    const container = new Container();
    const app = scopedApp(container).use((_req, res) => res.json(container.resolve(Audit).request().url));
    const { send } = await serve(app);

    expect([(await send("GET /a")).body, (await send("GET /b")).body]).toEqual(["/a", "/b"]);
  });

  test("is entered again by a wrapped handler after middleware that loses it", async () => {
    const app = scopedApp().use(loseContext);
    app.get("/plain", (req, res) => res.json(currentScope() === req.scope));
    app.get("/wrapped", inOwnScope);
    const { send } = await serve(app);

    expect((await send("GET /plain")).body).toBe(false);
    expect((await send("GET /wrapped")).body.own).toBe(true);
  });

  const big = "x".repeat(300_000);
  const multipart = `--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${big}\r\n--b--\r\n`;
  test.each([
    ["a JSON parser", express.json({ limit: "1mb" }), "application/json", JSON.stringify([big])],
    [
      "a form parser",
      express.urlencoded({ extended: false, limit: "1mb" }),
      "application/x-www-form-urlencoded",
      `a=${big}`,
    ],
    ["multer", multer().single("file"), "multipart/form-data; boundary=b", multipart],
    ["a stream listener", (req, _res, next) => req.on("end", next).resume(), "text/plain", big],
  ])("is right after %s, for concurrent uploads", async (_, middleware, type, body) => {
    const { send } = await serve(scopedApp().post("/", middleware, inOwnScope));
    const upload = () => send("POST /", { headers: { "content-type": type }, body });

    const responses = await Promise.all([upload(), upload(), upload()]);
    expect(responses.map((response) => response.body.own)).toEqual([true, true, true]);
  });

  test("is entered again by wrapped error middleware", async () => {
    const app = scopedApp().use((_req, _res, next) =>
      elsewhere.runInAsyncScope(next, null, new Error("lost")),
    );
    app.use(handleError([], (error, req) => [error.message, currentScope() === req.scope]));

    expect((await (await serve(app)).send("GET /")).body).toEqual(["lost", true]);
  });

  test("never carries over to the next request on a keep-alive socket", async () => {
    const seen = [];
    const sockets = new Set();
    const app = express().use((req, _res, next) => {
      sockets.add(req.socket);
      seen.push(currentScope());
      next();
    });
    app.use(requestScope(new Container()), express.json(), inOwnScope);
    const { send } = await serve(app, { maxSockets: 1 });

    const responses = await Promise.all([1, 2, 3].map((n) => send("POST /", { json: [n] })));
    expect(responses.map(({ body }) => body)).toEqual([1, 2, 3].map((n) => ({ own: true, body: [n] })));
    expect(sockets.size).toBe(1);
    expect(seen).toEqual([undefined, undefined, undefined]);
  });
});
