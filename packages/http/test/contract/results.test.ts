import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Readable, Stream } from "node:stream";
import { ABORT_SIGNAL, Controller, Get, HttpCode, Reply, Res, RESPONSE, Returns } from "@tenon/http";
import { EMPTY, Observable, of, throwError } from "rxjs";
import { z } from "zod";
import { latch, recordedWarnings, serve, until } from "../support/http.js";
import { route, SERVERS } from "../support/servers.js";

const warnings = recordedWarnings();

describe.each(SERVERS)("results on $name", ({ start, setHeader }) => {
  async function respond(handler, parameter = Reply(), ...decorators) {
    const controller = route("GET /", [], handler, ...decorators);
    parameter(controller.prototype, "handle", 0);
    const { send, errors } = await start([controller]);
    return { ...(await send("GET /")), errors };
  }

  test.each([
    ["a Map", () => new Map([["a", 1]]), /Map.*Object\.fromEntries/],
    ["a Set", () => new Set([1]), /Set.*array/],
    ["an iterator", () => [1].values(), /array/],
    [
      "a generator",
      function* () {
        yield 1;
      },
      /Generator.*array/,
    ],
    ["URLSearchParams", () => new URLSearchParams("a=1"), /Object\.fromEntries/],
    ["a regular expression", () => /a/, /plain data/],
    ["a function", () => () => 1, /Function/],
    ["a stream that can only be piped", () => new Stream(), /Readable/],
  ])("%s, which JSON would lose, is a 500 that says what to return", async (_, handler, advice) => {
    const { status, errors } = await respond(handler);
    expect([status, errors[0].message]).toEqual([500, expect.stringMatching(advice)]);
    expect(errors[0].message).toContain("OneRoute.handle");
  });

  test("a part that JSON loses is warned of once, and ordinary instances are not", async () => {
    class Empty {}
    class Order {
      placed = new Date(0);
      extras = new Empty();
      total() {}
    }
    class Money {
      #cents = 5;
      get cents() {
        return this.#cents;
      }
    }
    const { send } = await start([
      route("GET /fine", [], () => [new Order(), {}]),
      route("GET /set", [], () => ({ orders: [{ tags: new Set(["a"]) }] })),
      route("GET /private", [], () => new Money()),
    ]);
    for (const path of ["fine", "set", "set", "private"])
      expect((await send(`GET /${path}`)).status).toBe(200);
    expect(warnings.map(({ message }) => /LOST_IN_JSON.* type (\w+)/.exec(message)[1])).toEqual([
      "Set",
      "Money",
    ]);
  });

  test("an Observable gives its last value, or its error", async () => {
    expect(await respond(() => of(1, { id: 7 }))).toMatchObject({ status: 200, body: { id: 7 } });
    expect((await respond(() => EMPTY)).status).toBe(204);
    expect((await respond(() => throwError(() => Object.assign(new Error(), { status: 409 })))).status).toBe(
      409,
    );
  });

  test("an Observable is left when the client leaves", async () => {
    const [subscribed, left] = [latch(), latch()];
    const endless = new Observable(() => (subscribed.open(), () => left.open("left")));
    const request = (await start([route("GET /", [ABORT_SIGNAL], () => endless)])).open("GET /").end();
    await subscribed;
    request.destroy();
    expect(await left).toBe("left");
  });

  test("a file in the shape of NestJS's StreamableFile is sent with its headers", async () => {
    class StreamableFile {
      stream = Readable.from(["a,b"]);
      getStream = () => this.stream;
      getHeaders = () => ({ type: "text/csv", disposition: "attachment", length: undefined });
    }
    expect(await respond(() => new StreamableFile())).toMatchObject({
      body: "a,b",
      headers: { "content-type": "text/csv", "content-disposition": "attachment" },
    });
  });

  test("an error that is returned counts as thrown", async () => {
    const error = Object.assign(new Error("No such order"), { status: 404 });
    expect(await respond(() => error)).toMatchObject({ status: 404, errors: [error] });
  });

  test("a string under a type that is not JSON is that text, however the type was given", async () => {
    const text = 'é,"b"\n';
    const csv = Returns(200, z.string().meta({ contentMediaType: "text/csv" }));
    for (const response of [
      await respond((reply) => (reply.headers.set("content-type", "text/csv"), text)),
      await respond((res) => (setHeader(res, "content-type", "text/csv"), text), Res()),
      await respond(() => text, Reply(), csv),
    ]) {
      expect(response).toMatchObject({ body: text, headers: { "content-type": "text/csv; charset=utf-8" } });
    }
  });

  test("a number under a text type is its digits", async () => {
    const response = await respond((reply) => (reply.headers.set("content-type", "text/plain"), 5));
    expect(response).toMatchObject({ status: 200, body: "5" });
  });

  test.each([
    ["text/csv", z.string(), () => Buffer.from("a")],
    ["image/png", z.file().mime("image/png"), () => Readable.from(["a"])],
    ["application/hal+json", z.object({}), () => ({})],
  ])("the type %s that @Returns documents is the one served", async (contentMediaType, schema, handler) => {
    const { headers } = await respond(handler, Reply(), Returns(200, schema.meta({ contentMediaType })));
    expect(headers["content-type"].split(";")[0]).toBe(contentMediaType);
  });

  test.each([
    ["nothing", undefined],
    ["JSON", { a: 1 }],
    ["bytes", Buffer.from("a")],
    ["a Response", "response"],
  ])("what @Reply() is given goes out with %s", async (_, result) => {
    const handler = (reply) => {
      reply.status = 202;
      reply.headers.append("set-cookie", "a=1");
      reply.headers.append("set-cookie", "b=2; Expires=Thu, 01 Jan 2099 00:00:00 GMT");
      reply.headers.set("location", "/jobs/1");
      return result === "response" ? new Response("a") : result;
    };
    expect(await respond(handler, Reply(), HttpCode(201))).toMatchObject({
      status: 202,
      headers: { location: "/jobs/1", "set-cookie": ["a=1", "b=2; Expires=Thu, 01 Jan 2099 00:00:00 GMT"] },
    });
  });

  test.each([
    ["throws", () => Promise.reject(new Error("boom"))],
    ["gives a stream that fails at once", () => createReadStream(`${__filename}.missing`)],
    ["gives what has no JSON", () => ({ id: 1n })],
    ["sets no real status", (reply) => void (reply.status = 42)],
  ])("and not if the method %s", async (_, fail) => {
    const { status, headers } = await respond((reply) => {
      reply.status = 201;
      reply.headers.append("set-cookie", "session=1");
      return fail(reply);
    });
    expect([status, headers["set-cookie"]]).toEqual([500, undefined]);
  });

  test("with passthrough, a method touches the response and Tenon still answers", async () => {
    const signOut = (res) => void setHeader(res, "set-cookie", "session=");
    expect(await respond(signOut, Res({ passthrough: true }))).toMatchObject({
      status: 204,
      headers: { "set-cookie": ["session="] },
    });
  });

  test("@Reply() beside a plain @Res() is refused", async () => {
    @Controller()
    class Both {
      @Get() show(@Reply() _reply, @Res() _res) {}
    }
    await expect(start([Both])).rejects.toThrow(/passthrough: true/);
  });

  test("an error does not keep the headers of the download that failed", async () => {
    const { status, headers } = await respond((res) => {
      setHeader(res, "content-type", "application/pdf");
      setHeader(res, "content-disposition", "attachment; filename=a.pdf");
      setHeader(res, "trace", "7");
      return createReadStream(`${__filename}.missing`);
    }, Res());
    expect([status, headers.trace]).toEqual([500, "7"]);
    expect(JSON.stringify(headers)).not.toContain("pdf");
  });

  test("a stream under a status that has no body is destroyed", async () => {
    const stream = Readable.from(["one", "two", "three"]);
    expect((await respond(() => stream, Reply(), HttpCode(204))).status).toBe(204);
    await until(() => stream.destroyed);
  });

  test.each(["zstd", "compress"])(
    "a fetched body in %s is either decoded or still labelled",
    async (coding) => {
      // A zstd frame whose one block is the raw text.
      const packed = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 2, 0x11, 0, 0, ...Buffer.from("hi")]);
      const upstream = await serve((_req, res) => res.setHeader("content-encoding", coding).end(packed));
      const { open } = await start([
        route("GET /", [RESPONSE], () => fetch(`http://127.0.0.1:${upstream.port}/`)),
      ]);
      const [response] = await once(open("GET /").end(), "response");
      const body = Buffer.concat(await response.toArray());
      expect([
        [packed, coding],
        [Buffer.from("hi"), undefined],
      ]).toContainEqual([body, response.headers["content-encoding"]]);
    },
  );
});
