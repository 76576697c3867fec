import type { RequestListener } from "node:http";
import * as forExpress from "@tenon/express";
import * as forFastify from "@tenon/fastify";
import * as forHono from "@tenon/hono";
import { Controller, Get, Param } from "@tenon/http";
import { type Application, createApplication, Module, REQUEST, type Type } from "@tenon/modules";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { Catalog, HonoSession, type Order, Orders, Prices, ROUTE, Session } from "../services.js";
import { fastifyListener } from "./fastify-listener.js";
import { honoListener } from "./hono-listener.js";

@Controller()
class OrdersController {
  constructor(private readonly orders: Orders) {}

  @Get(ROUTE)
  show(@Param("id") id: string): Order {
    return this.orders.find(id);
  }
}

function start(session: Type<Session>): Promise<Application> {
  @Module({
    providers: [
      Catalog,
      Prices,
      { provide: Session, useClass: session, scope: "request", deps: [REQUEST] },
      { provide: Orders, useClass: Orders, scope: "request", deps: [Session, Catalog, Prices] },
    ],
    controllers: [OrdersController],
  })
  class AppModule {}
  return createApplication(AppModule);
}

export async function onExpress({ ambient = true } = {}): Promise<RequestListener> {
  const application = await start(Session);
  return express().use(
    forExpress.requestScope(application, { ambient }),
    forExpress.controllers(application),
  );
}

export async function onFastify({ ambient = true } = {}): Promise<RequestListener> {
  const application = await start(Session);
  const app = fastify();
  await app.register(forFastify.requestScope(application, { ambient }));
  await app.register(forFastify.controllers(application));
  return fastifyListener(app);
}

export async function onHono({ ambient = true } = {}): Promise<RequestListener> {
  const application = await start(HonoSession);
  const app = new Hono();
  app.use(forHono.requestScope(application, { ambient }));
  app.route("/", forHono.controllers(application));
  return honoListener(app);
}
