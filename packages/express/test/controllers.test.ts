import { Readable } from "node:stream";
import { Container, Inject, Injectable } from "@tenon/core";
import { currentScope } from "@tenon/core/node";
import {
  Controller,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
  Req,
  REQUEST,
  requestScope,
  Res,
  RESPONSE,
  Use,
} from "@tenon/express";
import { z } from "zod";
import { collectErrors, serve, STACKS, thrownBy } from "../../http/test/support/http.js";
import { route } from "../../http/test/support/servers.js";

describe.each(STACKS)("controllers on Express $version", ({ version, express, controllers }) => {
  async function start(classes, options = {}) {
    const app = express().use(express.json(), requestScope(new Container()), controllers(classes, options));
    const errors = collectErrors(app);
    return { ...(await serve(app)), errors };
  }

  test.each([":größe", ':"a b"'])("the parameter %s, which could never be filled, fails at mount", (path) => {
    @Controller()
    class Sizes {
      @Get(path) show() {}
    }
    expect(thrownBy(() => controllers([Sizes])).message).toMatch(/Sizes\.show: The parameter .* Rename it/);
  });

  if (version === 4) {
    test("patterns that differ in the case of an escape are different routes", async () => {
      @Controller()
      class Users {
        @Get(":id(\\d+)") @HttpCode(201) byNumber() {}
        @Get(":id(\\D+)") @HttpCode(202) byName() {}
      }
      const { send } = await start([Users]);
      expect([(await send("GET /7")).status, (await send("GET /ann")).status]).toEqual([201, 202]);
    });
  } else {
    test("@Param takes a name that the path quotes", async () => {
      @Controller()
      class Users {
        @Get(':"user-id"') show(@Param("user-id") id) {
          return id;
        }
      }
      expect((await (await start([Users])).send("GET /7")).body).toBe("7");
    });
  }

  test("error middleware never finds the status of @HttpCode on a failure", async () => {
    const keepStatus = (_error, _req, res, _next) =>
      res.sendStatus(res.statusCode === 200 ? 500 : res.statusCode);
    @Controller()
    class Writes {
      @Post("thrown") @HttpCode(201) thrown() {
        throw new Error("boom");
      }
      @Post("near") @HttpCode(201) @Use(keepStatus) near() {
        return Promise.reject(new Error("boom"));
      }
      @Post("chosen") @HttpCode(201) chosen(@Res() res) {
        res.status(409);
        throw new Error("boom");
      }
    }
    const { send } = await serve(
      express().use(requestScope(new Container()), controllers([Writes]), keepStatus),
    );
    const responses = await Promise.all(["thrown", "near", "chosen"].map((path) => send(`POST /${path}`)));
    expect(responses.map(({ status }) => status)).toEqual([500, 500, 409]);
  });

  test("an onInvalid, or a method that takes @Res(), may respond late", async () => {
    @Controller()
    class Late {
      @Get(":id") show(@Param("id", z.coerce.number()) _id, @Res() res) {
        setImmediate(() => res.sendStatus(418));
      }
    }
    const { send } = await start([Late], {
      onInvalid: (_issues, _req, res) => void setImmediate(() => res.sendStatus(422)),
    });
    expect([(await send("GET /7")).status, (await send("GET /x")).status]).toEqual([418, 422]);
  });

  test("a method that injects the response and returns it, as a pipe does, answers by itself", async () => {
    const { send } = await start([route("GET /", [RESPONSE], (res) => Readable.from(["late"]).pipe(res))]);
    expect(await send("GET /")).toMatchObject({ status: 200, body: "late" });
  });

  test("an onInvalid that calls next() leaves no 400 on the route that answers", async () => {
    @Controller()
    class Users {
      @Get(":id") byId(@Param("id", z.coerce.number()) id) {
        return id;
      }
      @Get("me") me() {
        return "me";
      }
    }
    const { send } = await start([Users], { onInvalid: (_issues, _req, _res, next) => next() });
    expect(await send("GET /me")).toMatchObject({ status: 200, body: "me" });
  });

  test("the application's own query parser and JSON replacer keep their results", async () => {
    @Controller()
    class Search {
      @Get() find(@Query(z.object({ tags: z.string().array(), filter: z.object({ n: z.int() }) })) query) {
        return new Map(Object.entries(query));
      }
    }
    const app = express()
      .set("query parser", (text) => ({ tags: text.split("|"), filter: { n: 1 } }))
      .set("json replacer", (_key, value) => (value instanceof Map ? Object.fromEntries(value) : value));
    const { send } = await serve(app.use(requestScope(new Container()), controllers([Search])));
    expect((await send("GET /?a|b")).body).toEqual({ tags: ["a", "b"], filter: { n: 1 } });
  });

  describe("@Use", () => {
    const mark = (name) => (req, _res, next) => {
      (req.marks ??= []).push(name);
      next();
    };

    test("runs functions and injectable classes: a base class's first, then the class's, then the method's", async () => {
      @Injectable({ scope: "request" })
      class Marker {
        constructor(@Inject(REQUEST) readonly req) {}
        async use(req, res, next) {
          await new Promise(setImmediate);
          mark(this.req === req && currentScope() === req.scope ? "class" : "wrong scope")(req, res, next);
        }
      }
      @Use(mark("base"))
      class Base {
        @Get("marked") @Use(mark("d")) marked(@Req() _req) {}
      }
      @Use(mark("a"), mark("b"))
      @Controller()
      @Use(Marker)
      class Marked extends Base {
        @Use(mark("e")) @Use(mark("f")) override marked(req) {
          return req.marks;
        }
        @Get("plain") plain(@Req() req) {
          return req.marks;
        }
      }
      const { send } = await start([Marked]);
      expect((await send("GET /marked")).body).toEqual(["base", "a", "b", "class", "d", "e", "f"]);
      expect((await send("GET /plain")).body).toEqual(["base", "a", "b", "class"]);
    });

    test("stops the route when middleware responds or rejects, and runs error middleware after it", async () => {
      const reached = jest.fn();
      @Controller()
      class Guarded {
        @Get("responds") @Use((_req, res) => res.sendStatus(403)) responds() {
          reached();
        }
        @Get("rejects") @Use(() => Promise.reject(undefined)) rejects() {
          reached();
        }
        @Get("recovers") @Use((error, _req, res, _next) => res.status(409).json(error.message)) recovers() {
          throw new Error("conflict");
        }
      }
      const { send, errors } = await start([Guarded]);
      expect((await send("GET /responds")).status).toBe(403);
      expect((await send("GET /rejects")).status).toBe(500);
      expect(await send("GET /recovers")).toMatchObject({ status: 409, body: "conflict" });
      expect([reached.mock.calls.length, errors.length]).toEqual([0, 1]);
    });
  });
});
