import { once } from "node:events";
import { currentScope } from "@tenon/core/node";
import { ABORT_SIGNAL, Body, Controller, Post, UseGuards } from "@tenon/http";
import { latch, turns, until, withSessions } from "../support/http.js";
import { route, SERVERS } from "../support/servers.js";

describe.each(SERVERS)("a client that aborts, on $name", ({ name, start }) => {
  // Given web objects alone, the adapter knows only what the runtime tells it.
  const testOnNode = name.includes("web objects") ? () => {} : test;
  let container, Session, sessions, signal, finish;
  beforeEach(() => {
    ({ container, Session, sessions } = withSessions());
    [signal, finish] = [undefined, latch()];
  });

  const disposals = () => sessions.map((session) => session.disposals);
  const serving = (handler, options = {}) =>
    start([route("GET /", [Session, ABORT_SIGNAL], (_session, given) => handler((signal = given)))], {
      container,
      ...options,
    });

  /** Takes the request's session and signal, for code that is not given them. */
  function useScope() {
    [, signal] = currentScope().resolve([Session, ABORT_SIGNAL]);
  }

  async function abortOnceStarted(request) {
    await until(() => signal);
    expect(signal.aborted).toBe(false);
    request.destroy();
    await once(signal, "abort");
  }

  async function expectOneDisposal() {
    await until(() => sessions[0].disposals > 0);
    await turns();
    expect(disposals()).toEqual([1]);
  }

  async function expectDisposalOnlyOnceSettled() {
    await turns();
    expect(disposals()).toEqual([0]);
    finish.open();
    await expectOneDisposal();
  }

  test("mid-handler: the signal fires at once, and the scope waits for the handler", async () => {
    await abortOnceStarted((await serving(() => finish)).open("GET /").end());
    await expectDisposalOnlyOnceSettled();
  });

  test("and the handler then throws: the error handler finds the scope open", async () => {
    const seen = latch();
    const onError = (error, scope) =>
      seen.open([(error.cause ?? error).name, scope.resolve(Session).disposals]);
    const { open } = await serving(() => finish.then(() => signal.throwIfAborted()), { onError });
    await abortOnceStarted(open("GET /").end());
    await expectDisposalOnlyOnceSettled();
    expect(await seen).toEqual(["AbortError", 0]);
  });

  test("mid-guard", async () => {
    class Slow {
      canActivate = () => (useScope(), finish.then(() => true));
    }
    const { open } = await start([route("GET /", [], () => {}, UseGuards(Slow))], {
      container: container.register(Slow),
    });
    await abortOnceStarted(open("GET /").end());
    await expectDisposalOnlyOnceSettled();
  });

  test("during async providers: what they give is still disposed of", async () => {
    const dispose = jest.fn();
    const providers = () => (useScope(), finish.then(() => [{ provide: "lock", useValue: 1, dispose }]));
    await abortOnceStarted((await serving(() => {}, { scope: { providers } })).open("GET /").end());
    await expectDisposalOnlyOnceSettled();
    expect(dispose).toHaveBeenCalledTimes(1);
  });

  test("before the scope opens: the signal has fired, and the scope still ends", async () => {
    const asked = latch();
    const parent = () => (asked.open(), finish.then(() => container));
    const { open, server } = await serving(() => {}, { scope: { parent } });
    const connected = once(server, "connection");
    const request = open("GET /").end();
    const [[socket]] = await Promise.all([connected, asked]);
    request.destroy();
    await new Promise((resolve) => socket.on("close", resolve));
    finish.open();

    await until(() => signal);
    expect(signal.aborted).toBe(true);
    await expectOneDisposal();
  });

  test("mid-upload: the method never runs", async () => {
    const reached = jest.fn();
    @Controller()
    class Uploads {
      @Post() add(@Body() body) {
        reached(body);
      }
    }
    const { open } = await start([Uploads], { container, scope: { providers: () => (useScope(), []) } });
    const request = open("POST /", { "content-length": 1000, "content-type": "application/json" });
    request.write("[1,");

    await abortOnceStarted(request);
    await expectOneDisposal();
    expect(reached).not.toHaveBeenCalled();
  });

  test("mid-upload, during async providers: the scope ends as soon as they have", async () => {
    const providers = () => (useScope(), finish.then(() => []));
    const { open } = await start([route("POST /", [], () => {})], { container, scope: { providers } });
    const request = open("POST /", { "content-length": 1000, "content-type": "application/json" });
    request.write("[1,");
    await abortOnceStarted(request);

    // With the clock stopped, a limit on waiting cannot be what ends it.
    const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now());
    await expectDisposalOnlyOnceSettled().finally(() => clock.mockRestore());
  });

  test.each([
    ["before its first chunk", []],
    ["mid-stream", ["a first chunk"]],
  ])("%s: the stream is cancelled, and the scope does not wait for it", async (_, chunks) => {
    const cancel = jest.fn();
    const stalling = () =>
      new ReadableStream({
        start: (controller) => chunks.forEach((chunk) => controller.enqueue(chunk)),
        cancel,
      });
    const request = (await serving(stalling)).open("GET /").end();
    if (chunks.length > 0) await once(request, "response");

    await abortOnceStarted(request);
    await expectOneDisposal();
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  testOnNode("while a large body is being sent in one piece", async () => {
    const socket = (await serving(() => Buffer.alloc(30_000_000))).connect();
    socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n");
    await once(socket, "readable");
    await abortOnceStarted(socket);
    await expectOneDisposal();
  });

  testOnNode("with requests queued behind another on the socket: every scope ends", async () => {
    const signals = [];
    const socket = (
      await serving((given) => (signals.push(given), once(given, "abort").then(() => {})))
    ).connect();
    socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n".repeat(20));
    await until(() => signals.length === 20);
    socket.destroy();

    await until(() => disposals().every(Boolean));
    expect([signals.map(({ aborted }) => aborted), disposals()]).toEqual([
      Array(20).fill(true),
      Array(20).fill(1),
    ]);
  });

  test.each([["close"], ["keep-alive"]])(
    "is not what a complete response with Connection: %s looks like",
    async (connection) => {
      await (await serving(() => "done")).send("GET /", { headers: { connection } });
      await expectOneDisposal();
      expect(signal.aborted).toBe(false);
    },
  );

  testOnNode("costs no AbortController in a request that never asks for the signal", async () => {
    const asking = route("GET /signal", [ABORT_SIGNAL, ABORT_SIGNAL], (a, b) => a === b);
    const { send } = await start([route("GET /", [Session], ({ id }) => id), asking], { container });
    const Original = AbortController;
    const made = jest.spyOn(globalThis, "AbortController").mockImplementation(() => new Original());
    const madeFor = async (line) => (await send(line), made.mock.calls.splice(0).length);

    // The server may make one of its own.
    const [without, withSignal] = [await madeFor("GET /"), await madeFor("GET /signal")];
    made.mockRestore();
    expect(withSignal - without).toBe(1);
  });
});
