import { Container } from "@tenon/core";
import { handle, requestScope } from "@tenon/express";
import { collectErrors, serve, STACKS, turns, withSessions } from "../../http/test/support/http.js";

describe.each(STACKS)("requestScope on Express $version", ({ express }) => {
  test("plain handlers have the request's instances in req.scope", async () => {
    const { container, Session } = withSessions();
    const both = handle([Session], (session, req) => [session.id, req.scope.resolve(Session).id]);
    const { send } = await serve(express().use(requestScope(container), both));
    expect([(await send("GET /")).body, (await send("GET /")).body]).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  test.each([
    ["render", (res) => res.render(__filename)],
    ["sendFile", (res) => res.sendFile(__filename, { dotfiles: "allow" })],
  ])("no route runs after providers has set an error status and left the body to %s", async (_, send) => {
    const route = jest.fn(() => "private");
    const app = express().engine("ts", (_file, _options, done) => setImmediate(done, null, "Sign in"));
    app.use(
      requestScope(new Container(), { providers: (_req, res) => (send(res.status(401)), []) }),
      handle([], route),
    );
    const errors = collectErrors(app);

    expect(await (await serve(app)).send("GET /")).toMatchObject({
      status: 401,
      body: expect.stringContaining("Sign in"),
    });
    await turns();
    expect([route.mock.calls, errors]).toEqual([[], []]);
  });

  describe("mounted twice", () => {
    test("two containers are refused: at mount on an application, at the request on a router", async () => {
      const app = express().use(requestScope(new Container()));
      expect(() => app.use("/other", requestScope(new Container()))).toThrow(/two containers/);

      app.use(express.Router().use(requestScope(new Container())));
      const errors = collectErrors(app);
      expect((await (await serve(app)).send("GET /")).status).toBe(500);
      expect(errors[0].message).toMatch(/two containers/);
    });
  });
});

test.each([
  [[undefined], /needs a Container or an application, but was given undefined/],
  [[Promise.resolve()], /Await it first/],
  [[new Container(), { provider: () => [] }], /no option "provider". Use only providers/],
  [[new Container(), { providers: [] }], /"providers" of requestScope\(\) must be of type function/],
])("requestScope refuses bad arguments (%#)", (args, message) => {
  expect(() => requestScope(...args)).toThrow(message);
});
