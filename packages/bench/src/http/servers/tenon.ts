import { Container } from "@tenon/core";
import { handle, REQUEST, requestScope } from "@tenon/express";
import express, { type Express } from "express";
import { Catalog, Orders, OrdersHandler, Prices, ROUTE, Session } from "../services.js";

export async function tenon(ambient: boolean): Promise<Express> {
  const container = new Container().register(
    Catalog,
    Prices,
    { provide: Session, useClass: Session, scope: "request", deps: [REQUEST] },
    { provide: Orders, useClass: Orders, scope: "request", deps: [Session, Catalog, Prices] },
    { provide: OrdersHandler, useClass: OrdersHandler, scope: "request", deps: [Orders] },
  );
  await container.init();
  const app = express();
  app.use(requestScope(container, { ambient }));
  app.get(ROUTE, handle(OrdersHandler, "show"));
  return app;
}
