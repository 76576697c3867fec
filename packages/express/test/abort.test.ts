import { once } from "node:events";
import { ABORT_SIGNAL, handle, handleError, requestScope } from "@tenon/express";
import { collectErrors, latch, serve, STACKS, turns, until, withSessions } from "./support/http.js";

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

  test("during async providers: what they give is still disposed of", async () => {
    const [asked, dispose] = [latch(), jest.fn()];
    const providers = async (_req, res) => {
      asked.open();
      await once(res, "close");
      await turns();
      return [{ provide: "lock", useValue: 1, dispose }];
    };
    const request = (await serve(express().use(requestScope(container, { providers })))).open("GET /").end();
    await asked;
    request.destroy();

    await until(() => dispose.mock.calls.length > 0);
    await turns();
    expect(dispose).toHaveBeenCalledTimes(1);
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

  test("mid-handler", async () => {
    await abortOnceStarted((await serve(scopedApp().use(waiting()))).open("GET /").end());
    await expectDisposalOnlyOnceSettled();
  });

  test("mid-stream", async () => {
    const app = scopedApp().use(waiting((_req, res) => res.write("a first chunk")));
    const request = (await serve(app)).open("GET /").end();
    await once(request, "response");

    await abortOnceStarted(request);
    await expectDisposalOnlyOnceSettled();
  });

  test("with requests queued behind another on the socket: every scope ends", async () => {
    const signals = [];
    const app = scopedApp().use(
      handle([Session, ABORT_SIGNAL], (_session, given) => void signals.push(given)),
    );
    const socket = (await serve(app)).connect();
    socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n".repeat(20));
    await until(() => signals.length === 20);
    socket.destroy();

    await once(signals[0], "abort");
    await turns();
    expect(signals.map(({ aborted }) => aborted)).toEqual(Array(20).fill(true));
    expect(disposals()).toEqual(Array(20).fill(1));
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

  test("costs no AbortController in a request that never asks for the signal", async () => {
    const app = scopedApp().get(
      "/",
      handle([Session], ({ id }) => id),
    );
    app.get(
      "/signal",
      handle([ABORT_SIGNAL, ABORT_SIGNAL], (a, b) => a === b),
    );
    const { send } = await serve(app);
    const Original = AbortController;
    const made = jest.spyOn(globalThis, "AbortController").mockImplementation(() => new Original());

    await send("GET /");
    const without = made.mock.calls.length;
    const { body } = await send("GET /signal");
    const total = made.mock.calls.length;
    made.mockRestore();
    expect([without, total, body]).toEqual([0, 1, true]);
  });
});
