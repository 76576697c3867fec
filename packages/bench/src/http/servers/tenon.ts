import type { RequestListener } from "node:http";
import { type Call, Intercept, type Interceptor } from "@tenon/core/intercept";
import * as forExpress from "@tenon/express";
import * as forFastify from "@tenon/fastify";
import * as forHono from "@tenon/hono";
import {
  Body,
  Controller,
  Get,
  type Guard,
  HttpCode,
  Param,
  Post,
  type RouteContext,
  routeNote,
  UseGuards,
} from "@tenon/http";
import { type Application, createApplication, Injectable, Module, REQUEST, type Type } from "@tenon/modules";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import {
  Catalog,
  HonoSession,
  type Order,
  Orders,
  Prices,
  Purchase,
  ROLE_HEADER,
  ROUTE,
  Session,
} from "../services.js";
import { fastifyListener } from "./fastify-listener.js";
import { honoListener } from "./hono-listener.js";

const Role = routeNote<string>("role");

@Injectable()
class HasRole implements Guard {
  canActivate(route: RouteContext): boolean {
    return route.header(ROLE_HEADER) === route.note(Role);
  }
}

@Injectable()
class Envelope implements Interceptor {
  /** It awaits, as an interceptor for any handler must, and as Nest's does. */
  async intercept(call: Call): Promise<unknown> {
    return { data: await call.proceed() };
  }
}

@Controller()
class OrdersController {
  constructor(private readonly orders: Orders) {}

  @Get(ROUTE)
  show(@Param("id") id: string): Order {
    return this.orders.find(id);
  }
}

@Controller()
class PurchasesController {
  constructor(private readonly orders: Orders) {}

  @Post(ROUTE)
  @HttpCode(201)
  @Role("buyer")
  @UseGuards(HasRole)
  @Intercept(Envelope)
  buy(@Param("id") id: string, @Body(Purchase) { quantity }: Purchase): object {
    return { order: this.orders.find(id), quantity };
  }
}

function start(session: Type<Session>): Promise<Application> {
  @Module({
    providers: [
      Catalog,
      Prices,
      HasRole,
      Envelope,
      { provide: Session, useClass: session, scope: "request", deps: [REQUEST] },
      { provide: Orders, useClass: Orders, scope: "request", deps: [Session, Catalog, Prices] },
    ],
    controllers: [OrdersController, PurchasesController],
  })
  class AppModule {}
  return createApplication(AppModule);
}

export async function onExpress({ ambient = true, json = false } = {}): Promise<RequestListener> {
  const application = await start(Session);
  const app = express();
  // Otherwise Express prints the refusal with which the guard is checked.
  app.set("env", "test");
  if (json) app.use(express.json());
  return app.use(forExpress.requestScope(application, { ambient }), forExpress.controllers(application));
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
