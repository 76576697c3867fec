import { controllers, requestScope } from "@tenon/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { stream } from "hono/streaming";
import { container, pause, Session, Shop, USER } from "./shop.js";

const app = new Hono();
app.use(
  requestScope(container, {
    providers: (c) => {
      const user = c.req.header("user");
      return user ? [{ provide: USER, useValue: user }] : c.text("Sign in", 401);
    },
  }),
);
app.route("/", controllers([Shop], { container }));
app.get("/plain", (c) => c.text(c.var.scope.resolve(Session).user));
app.get("/plain-stream", (c) =>
  stream(c, async (body) => {
    for (let count = 0; count < 3; count++) {
      await pause();
      await body.write(`${c.var.scope.resolve(Session).isOpen};`);
    }
  }),
);
app.onError((error, c) => c.text("handled", error instanceof HTTPException ? error.status : 500));

// @ts-expect-error USER is a string
requestScope(container, { providers: async () => [{ provide: USER, useValue: 1 }] });

export default app;
