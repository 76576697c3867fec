import type { RequestListener } from "node:http";
import { fastifyAwilixPlugin } from "@fastify/awilix";
import { asClass, asValue, type AwilixContainer, createContainer, InjectionMode } from "awilix";
import { scopePerRequest } from "awilix-express";
import express from "express";
import fastify from "fastify";
import { Catalog, type Order, Orders, OrdersHandler, Prices, ROUTE, Session } from "../services.js";
import { fastifyListener } from "./fastify-listener.js";

const container: AwilixContainer = createContainer({ injectionMode: InjectionMode.CLASSIC }).register({
  catalog: asClass(Catalog).singleton(),
  prices: asClass(Prices).singleton(),
  session: asClass(Session).scoped(),
  orders: asClass(Orders).scoped(),
  handler: asClass(OrdersHandler).scoped(),
});

/** Registering the request in the route saves a second middleware or hook. */
function show(scope: AwilixContainer, request: unknown, id: string): Order {
  return scope.register("request", asValue(request)).resolve<OrdersHandler>("handler").show(id);
}

export function onExpress(): RequestListener {
  const app = express();
  app.use(scopePerRequest(container));
  app.get(ROUTE, (request, response) => {
    const scope = (request as typeof request & { container: AwilixContainer }).container;
    response.json(show(scope, request, request.params.id));
  });
  return app;
}

export async function onFastify(): Promise<RequestListener> {
  const app = fastify();
  await app.register(fastifyAwilixPlugin, { container });
  app.get<{ Params: { id: string } }>(ROUTE, (request) => show(request.diScope, request, request.params.id));
  return fastifyListener(app);
}
