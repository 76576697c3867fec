import { once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { current } from "@tenon/core/node";
import { ABORT_SIGNAL, HttpCode, RESPONSE } from "@tenon/http";
import { latch, serve, turns, until, withSessions } from "../support/http.js";
import { route, SERVERS } from "../support/servers.js";

const BYTES = "application/octet-stream";

async function* words() {
  yield "one ";
  yield Buffer.from("two");
}

describe.each(SERVERS)("results that are not JSON, on $name", ({ start, setHeader }) => {
  async function respond(handler, dependencies = [], ...decorators) {
    const { send, errors } = await start([route("GET /", dependencies, handler, ...decorators)]);
    return { ...(await send("GET /")), errors };
  }

  test.each([
    ["a Buffer", () => Buffer.from("one two"), BYTES],
    ["a part of a Uint8Array", () => new TextEncoder().encode("(one two)").subarray(1, -1), BYTES],
    ["an ArrayBuffer", () => new TextEncoder().encode("one two").buffer, BYTES],
    ["a Blob", () => new Blob(["one ", "two"], { type: "text/csv" }), "text/csv"],
    ["a Node stream", () => Readable.from(words()), BYTES],
    ["a web stream", () => Readable.toWeb(Readable.from(words())), BYTES],
    ["an async generator", words, BYTES],
  ])("%s is sent as its bytes", async (_, handler, type) => {
    expect(await respond(handler, [], HttpCode(201))).toMatchObject({
      status: 201,
      body: "one two",
      headers: { "content-type": type },
    });
  });

  test("a file keeps the type that the handler has set", async () => {
    const file = (response) => (
      setHeader(response, "content-type", "text/x-source"),
      createReadStream(__filename, { highWaterMark: 500 })
    );
    const { body, headers } = await respond(file, [RESPONSE]);
    expect([body, headers["content-type"]]).toEqual([
      readFileSync(__filename, "utf8"),
      expect.stringContaining("text/x-source"),
    ]);
  });

  test("an empty stream is an empty response", async () => {
    expect(await respond(() => Readable.from([]))).toMatchObject({ status: 200, body: "" });
  });

  test("a page of results that happens to be async iterable is still JSON", async () => {
    class Page {
      items = [1];
      [Symbol.asyncIterator] = words;
    }
    expect((await respond(() => new Page())).body).toEqual({ items: [1] });
  });

  test("a web Response has its own status and headers, beside those that were set", async () => {
    const headers: [string, string][] = [
      ["content-type", "text/html"],
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"],
    ];
    const page = (response) => (
      setHeader(response, "trace", "7"),
      new Response("<p>", { status: 202, headers })
    );
    expect(await respond(page, [RESPONSE], HttpCode(201))).toMatchObject({
      status: 202,
      body: "<p>",
      headers: { "content-type": "text/html", "set-cookie": ["a=1", "b=2"], trace: "7" },
    });
    expect(await respond(() => Response.redirect("http://localhost/next", 303))).toMatchObject({
      status: 303,
      headers: { location: "http://localhost/next" },
    });
  });

  test("a fetched Response, whose body fetch has decompressed, arrives readable", async () => {
    const upstream = await serve((_req, res) =>
      res.setHeader("content-encoding", "gzip").end(gzipSync("one two")),
    );
    const { body, headers } = await respond(() => fetch(`http://127.0.0.1:${upstream.port}/`));
    expect([body, headers["content-encoding"]]).toEqual(["one two", undefined]);
  });

  test.each([
    ["a missing file", () => createReadStream(`${__filename}.missing`), /ENOENT/],
    ["a stream of objects", () => Readable.from([{ id: 1 }]), /strings or bytes/],
  ])("%s, which fails before its first byte, is an error response", async (_, handler, message) => {
    const { status, errors } = await respond(handler);
    expect([status, errors.map((error) => error.message)]).toEqual([500, [expect.stringMatching(message)]]);
  });

  test("a stream that fails later never looks complete, and its scope ends", async () => {
    const { container, Session, sessions } = withSessions();
    const received = latch();
    async function* failing() {
      yield "a first chunk";
      await received;
      throw new Error("lost the database");
    }
    const log = jest.spyOn(console, "error").mockImplementation(() => {});
    const { open } = await start([route("GET /", [Session], failing)], { container });
    const [response] = await once(open("GET /").end(), "response");
    received.open();

    await expect(response.toArray()).rejects.toMatchObject({ code: "ECONNRESET" });
    await until(() => sessions[0].disposals === 1);
    log.mockRestore();
  });

  test("an event stream opens before its first event, and has its scope, as the ambient one, until it ends", async () => {
    const { container, Session, sessions } = withSessions();
    const publish = latch();
    const encoder = new TextEncoder();
    const events = (_session, ambient) => {
      let count = 0;
      const pull = async (controller) => {
        await publish.then(turns);
        if (++count > 2) controller.close();
        else controller.enqueue(encoder.encode(`data: ${ambient().id} ${ambient().disposals}\n\n`));
      };
      return new Response(new ReadableStream({ pull }), { headers: { "content-type": "text/event-stream" } });
    };
    const { open } = await start([route("GET /", [Session, current(Session)], events)], { container });
    const [response] = await once(open("GET /").end(), "response");
    publish.open();

    expect((await response.toArray()).join("")).toBe("data: 1 0\n\ndata: 1 0\n\n");
    await until(() => sessions[0].disposals === 1);
  });

  test("a stream is read no faster than the client reads", async () => {
    let produced = 0;
    async function* endless() {
      for (const chunk = Buffer.alloc(1_000_000); ; produced++) yield chunk;
    }
    const socket = (await start([route("GET /", [], endless)])).connect();
    socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n");
    await once(socket, "readable");
    for (let round = 0; round < 5; round++) await turns();
    expect(produced).toBeLessThan(40);
    socket.destroy();
  });

  test.each([
    ["a generator", words],
    ["a Response", () => new Response(new ReadableStream())],
  ])("HEAD fires the abort signal, which stops whatever feeds %s", async (_, stream) => {
    const signals = [];
    const { send } = await start([
      route("GET /", [ABORT_SIGNAL], (signal) => (signals.push(signal), stream())),
    ]);

    expect((await send("HEAD /")).status).toBe(200);
    expect(signals[0].aborted).toBe(true);
  });

  test("HEAD gives a stream the length that its handler states, and otherwise none", async () => {
    const { send } = await start([
      route("GET /stated", [], () => new Response("four", { headers: { "content-length": "4" } })),
      route("GET /unknown", [], words),
    ]);
    expect((await send("HEAD /stated")).headers["content-length"]).toBe("4");
    expect((await send("HEAD /unknown")).headers["content-length"]).toBeUndefined();
  });

  test("HEAD ends a stream that would never end", async () => {
    const { container, Session, sessions } = withSessions();
    const stream = new Readable({ read: () => stream.push("more") });
    const { send } = await start([route("GET /", [Session], () => stream)], { container });

    expect(await send("HEAD /")).toMatchObject({ status: 200, body: "" });
    await until(() => stream.destroyed && sessions[0].disposals === 1);
  });
});
