import { once } from "node:events";
import { ABORT_SIGNAL, handle, handleError, requestScope } from "@tenon/express";
import {
  collectErrors,
  latch,
  serve,
  STACKS,
  turns,
  until,
  withSessions,
} from "../../http/test/support/http.js";

describe.each(STACKS)("a client that aborts, on Express $version", ({ express }) => {
  let container, Session, sessions, signal, finish;
  beforeEach(() => {
    ({ container, Session, sessions } = withSessions());
    signal = undefined;
    finish = latch();
  });

  const scopedApp = () => express().use(requestScope(container));
  const disposals = () => sessions.map((session) => session.disposals);

  /** A handler that does `start`, and then waits for the test. */
  const waiting = (start = (_req, _res) => {}) =>
    handle([Session, ABORT_SIGNAL], async (_session, given, req, res) => {
      signal = given;
      await start(req, res);
      await finish;
    });

  async function abortOnceStarted(request) {
    await until(() => signal);
    expect(signal.aborted).toBe(false);
    request.destroy();
    await once(signal, "abort");
  }

  async function expectDisposalOnlyOnceSettled() {
    await turns();
    expect(disposals()).toEqual([0]);
    finish.open();
    await turns();
    expect(disposals()).toEqual([1]);
  }

  test("before the middleware: the signal has fired, and the scope still ends", async () => {
    const arrived = latch();
    const app = express().use((_req, res, next) => arrived.open(res.on("close", () => setImmediate(next))));
    app.use(requestScope(container), waiting());
    const request = (await serve(app)).open("GET /").end();
    await arrived;
    request.destroy();

    await until(() => signal);
    expect(signal.aborted).toBe(true);
    await expectDisposalOnlyOnceSettled();
  });

  test("mid-upload, to a handler that reads the body", async () => {
    const app = scopedApp().use(waiting((req) => req.toArray().catch(() => {})));
    const request = (await serve(app)).open("POST /", { "content-length": 1000 });
    request.write("a part");

    await abortOnceStarted(request);
    await expectDisposalOnlyOnceSettled();
  });

  test.each([
    ["a body parser", "application/json", "[1,"],
    ["a parser that never calls next()", "text/plain", "a part"],
  ])("mid-upload, to %s", async (_, type, part) => {
    const route = jest.fn();
    const app = scopedApp().use((req, _res, next) => {
      [, signal] = req.scope.resolve([Session, ABORT_SIGNAL]);
      if (req.is("json")) next();
    });
    app.use(express.json(), handle([], route));
    const request = (await serve(app)).open("POST /", { "content-length": 1000, "content-type": type });
    request.write(part);

    await abortOnceStarted(request);
    await turns();
    expect(disposals()).toEqual([1]);
    expect(route).not.toHaveBeenCalled();
  });

  test("mid-stream", async () => {
    const app = scopedApp().use(waiting((_req, res) => res.write("a first chunk")));
    const request = (await serve(app)).open("GET /").end();
    await once(request, "response");

    await abortOnceStarted(request);
    await expectDisposalOnlyOnceSettled();
  });

  test("and a handler in nested routers then throws: error middleware finds the scope open", async () => {
    const seen = latch();
    const failing = waiting(async () => {
      await once(signal, "abort");
      await turns();
      signal.throwIfAborted();
    });
    const app = scopedApp().use(express.Router().use(express.Router().get("/", failing)));
    app.use(handleError([Session], (session, error) => seen.open([error.name, session.disposals])));

    await abortOnceStarted((await serve(app)).open("GET /").end());
    expect(await seen).toEqual(["AbortError", 0]);
    await turns();
    expect(disposals()).toEqual([1]);
  });

  test("while unwrapped middleware waits: the handler after it never starts, and that is no error", async () => {
    const route = jest.fn();
    const app = scopedApp().use((req, _res, next) => {
      signal = req.scope.resolve(ABORT_SIGNAL);
      void finish.then(() => next());
    });
    const errors = collectErrors(app.use(handle([Session], route)));

    await abortOnceStarted((await serve(app)).open("GET /").end());
    await turns();
    finish.open();
    await turns();
    expect([route.mock.calls, errors, sessions]).toEqual([[], [], []]);
  });

  test("is not what a complete response looks like, and the scope waits for the handler all the same", async () => {
    const app = scopedApp().use(waiting((_req, res) => res.end()));
    await (await serve(app)).send("GET /", { headers: { connection: "close" } });

    await expectDisposalOnlyOnceSettled();
    expect(signal.aborted).toBe(false);
  });
});
