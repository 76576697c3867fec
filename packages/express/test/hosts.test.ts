import { randomBytes } from "node:crypto";
import { once } from "node:events";
import http2 from "node:http2";
import { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import { ABORT_SIGNAL, handle, requestScope } from "@tenon/express";
import compression from "compression";
import http2Express from "http2-express";
import serverless from "serverless-http";
import { serve, STACKS, turns, until, withSessions } from "../../http/test/support/http.js";
import { route } from "../../http/test/support/servers.js";

describe.each(STACKS)("Express $version", ({ express, controllers }) => {
  let container, Session, sessions, signals;
  beforeEach(() => {
    ({ container, Session, sessions } = withSessions());
    signals = [];
  });
  const outcome = () => [signals.map(({ aborted }) => aborted), sessions.map(({ disposals }) => disposals)];
  const noting = (path, answer) =>
    route(`GET ${path}`, [ABORT_SIGNAL, Session], (signal) => signals.push(signal) && answer(signal));

  test.each([
    ["JSON", () => "done", '"done"'],
    ["a stream", () => new Blob(["done"]), "done"],
  ])(
    "under serverless-http sends %s, and has closed the scope, unaborted, when the function returns",
    async (_, answer, body) => {
      const app = express().use(requestScope(container), controllers([noting("/", answer)]));
      const event = { httpMethod: "GET", path: "/", headers: {}, requestContext: { identity: {} } };
      expect(await serverless(app)(event, {})).toMatchObject({ statusCode: 200, body });
      expect(outcome()).toEqual([[false], [1]]);
    },
  );

  test("under compression, which cannot remove a listener, a long stream adds only one", async () => {
    const chunks = Array.from({ length: 30 }, () => randomBytes(100_000));
    let on;
    const app = express().use(
      compression({ filter: () => true }),
      (_req, res, next) => ((on = jest.spyOn(res, "on")), next()),
      requestScope(container),
      controllers([noting("/", () => Readable.from(chunks))]),
    );
    const request = (await serve(app)).open("GET /", { "accept-encoding": "gzip" });
    const [response] = await once(request.end(), "response");

    expect(gunzipSync(Buffer.concat(await response.toArray())).equals(Buffer.concat(chunks))).toBe(true);
    expect(on.mock.calls.filter(([event]) => event === "drain")).toHaveLength(1);
  });

  test("under http2-express serves requests, and the signal fires for those that are reset", async () => {
    const app = http2Express(express);
    app.use(
      requestScope(container),
      controllers([
        noting("/wait", (signal) => once(signal, "abort")),
        noting("/large", () => Buffer.alloc(5_000_000)),
      ]),
    );
    app.get(
      "/done",
      handle([ABORT_SIGNAL, Session], (signal) => signals.push(signal) && "done"),
    );
    const server = http2.createServer(app).listen(0, "127.0.0.1");
    await once(server, "listening");
    const client = http2.connect(`http://127.0.0.1:${(server.address() as { port }).port}`);

    expect((await client.request({ ":path": "/done" }).toArray()).join("")).toBe('"done"');
    for (const path of ["/wait", "/large"]) {
      const [stream, before] = [client.request({ ":path": path }), signals.length];
      await until(() => signals.length > before);
      await turns();
      stream.close(http2.constants.NGHTTP2_CANCEL);
    }
    await until(() => sessions.every(({ disposals }) => disposals > 0));
    expect(outcome()).toEqual([
      [false, true, true],
      [1, 1, 1],
    ]);
    client.destroy();
    server.close();
  });
});
