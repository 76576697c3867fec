// Compiled by a test, never run.
import { Container, optional, token } from "@tenon/core";
import {
  ABORT_SIGNAL,
  Body,
  Controller,
  controllers,
  Get,
  handle,
  handleError,
  Param,
  REQUEST,
  requestScope,
  type RequestScopeOptions,
  Use,
} from "@tenon/express";
import { parseRoutes, routeTable } from "@tenon/express/routes";
import express, { type NextFunction, type Request, type Response } from "express";
import * as v from "valibot";
import { z } from "zod";

class Orders {
  table = "orders";
  show(req: Request<{ id: string }>, _res: Response): string {
    return req.params.id;
  }
  explain(error: Error): string {
    return error.message;
  }
}

declare module "@tenon/express" {
  interface RequestRegistry {
    orders: Orders;
  }
}

const USER = token<string>("USER");
const container = new Container<{ orders: Orders }>();
const app = express();

app.use(requestScope(container), requestScope({ container }));
app.use(requestScope(container, { providers: (req) => [{ provide: USER, useValue: req.hostname }] }));
app.use(
  requestScope(container, { providers: async (req) => [{ provide: USER, useValue: req.path }, Orders] }),
);
app.use(
  requestScope(container, { providers: (req) => (req.secure ? [{ provide: USER, useValue: "a" }] : []) }),
);
// @ts-expect-error USER is a string
requestScope(container, { providers: () => [{ provide: USER, useValue: 1 }] });
// @ts-expect-error USER is a string
requestScope(container, { providers: async () => [{ provide: USER, useValue: 1 }] });
// @ts-expect-error it gives no list
requestScope(container, { providers: () => ({ provide: USER, useValue: "a" }) });
const options: RequestScopeOptions = { providers: async () => [Orders] };
requestScope(container, options);
requestScope(container, {
  providers: () => [{ provide: USER, useValue: "a", dispose: (user) => user.length }],
});
requestScope(container, {
  providers: () => [{ provide: USER, useFactory: (orders) => orders.table, inject: [Orders] }],
});

app.get("/", (req) => {
  req.scope.resolve("orders").table satisfies string;
  req.scope.resolve(REQUEST).hostname satisfies string;
  req.scope.resolve(ABORT_SIGNAL).aborted satisfies boolean;
  // @ts-expect-error the registry has no such key
  req.scope.resolve("order");
});

app.get("/:id", handle(Orders, "show"), handle("orders", "show"));
// @ts-expect-error no such method
handle(Orders, "shw");
// @ts-expect-error a field is no method
handle(Orders, "table");
app.get(
  "/",
  handle([Orders, USER, "orders"], (a, user, b, req, res) =>
    res.send(a.table + user.at(0) + b.table + req.path),
  ),
);
app.get(
  "/:id",
  handle([Orders], (orders, req: Request<{ id: string }>, res) => orders.show(req, res)),
);
// @ts-expect-error it may be undefined
handle([optional(USER)], (user) => user.length);
app.use(
  handleError(Orders, "explain"),
  handleError([USER], (_user, error, _req, _res, next) => next(error)),
);

class Guard {
  use(_req: Request, _res: Response, next: NextFunction): void {
    next();
  }
}

@Controller({ path: "orders", scope: "request" })
@Use(Guard, (req, _res, next) => next(req.query.fail))
class OrdersController {
  @Get(":id")
  @Use(express.json(), (error: unknown, _req: Request, _res: Response, next: NextFunction) => next(error))
  show(@Param("id", z.coerce.number()) _id: number, @Body(v.string()) _note: string): void {}
}
// @ts-expect-error it has no use()
Use(Orders);
// @ts-expect-error it is no schema
Body({ parse: Number });

app.use(controllers([OrdersController], { container }));
app.use(
  routeTable(parseRoutes(""), { container, identify: async (req) => (req.secure ? { id: 1 } : undefined) }),
);
// @ts-expect-error a caller has an id
routeTable([], { identify: () => ({ permissions: [] }) });
