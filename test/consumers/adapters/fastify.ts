import { Readable } from "node:stream";
import { controllers, requestScope } from "@tenon/fastify";
import Fastify, { type FastifyError } from "fastify";
import { container, Session, Shop, USER } from "./shop.js";

const app = Fastify();
app.setErrorHandler((error: FastifyError, _request, reply) =>
  reply.code(error.statusCode ?? 500).send("handled"),
);
await app.register(
  requestScope(container, {
    providers: ({ headers: { user } }, reply) => {
      if (typeof user === "string") return [{ provide: USER, useValue: user }];
      reply.code(401).send("Sign in");
      return [];
    },
  }),
);
await app.register(controllers([Shop]));
app.get("/plain", async (request) => request.scope.resolve(Session).user);
app.get("/plain-stream", async (request) => Readable.from(new Shop().stream(request.scope.resolve(Session))));

// @ts-expect-error USER is a string
requestScope(container, { providers: () => [{ provide: USER, useValue: 1 }] });

await app.listen({ host: "127.0.0.1", port: Number(process.argv[2]) });
