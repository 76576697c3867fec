import { asClass, asValue, type AwilixContainer, createContainer, InjectionMode } from "awilix";
import { scopePerRequest } from "awilix-express";
import express, { type Express } from "express";
import { Catalog, Orders, OrdersHandler, Prices, ROUTE, Session } from "../services.js";

export function awilix(): Express {
  const container = createContainer({ injectionMode: InjectionMode.CLASSIC }).register({
    catalog: asClass(Catalog).singleton(),
    prices: asClass(Prices).singleton(),
    session: asClass(Session).scoped(),
    orders: asClass(Orders).scoped(),
    handler: asClass(OrdersHandler).scoped(),
  });
  const app = express();
  app.use(scopePerRequest(container));
  // Registering the request here saves the second middleware that an invoker would need.
  app.get(ROUTE, (request, response) => {
    const scope = (request as typeof request & { container: AwilixContainer }).container;
    const handler = scope.register("request", asValue(request)).resolve<OrdersHandler>("handler");
    response.json(handler.show(request));
  });
  return app;
}
