import "reflect-metadata";
import type { RequestListener } from "node:http";
import { Controller, Dependencies, Get, Injectable, Module, Param, Scope } from "@nestjs/common";
import { NestFactory, REQUEST } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import express from "express";
import { Catalog, type Order, Orders, Prices, ROUTE, Session } from "../services.js";
import { fastifyListener } from "./fastify-listener.js";

/** No other server has a logger, or a body parser that its route does not need. */
const OPTIONS = { bodyParser: false, logger: false, abortOnError: false } as const;

Reflect.decorate([Injectable({ scope: Scope.REQUEST }), Dependencies(REQUEST)], Session);
Reflect.decorate([Injectable({ scope: Scope.REQUEST }), Dependencies(Session, Catalog, Prices)], Orders);

@Controller()
class OrdersController {
  constructor(private readonly orders: Orders) {}

  @Get(ROUTE)
  show(@Param("id") id: string): Order {
    return this.orders.find(id);
  }
}

@Module({ providers: [Catalog, Prices, Session, Orders], controllers: [OrdersController] })
class AppModule {}

export async function onExpress(): Promise<RequestListener> {
  const app = express();
  await (await NestFactory.create(AppModule, new ExpressAdapter(app), OPTIONS)).init();
  return app;
}

export async function onFastify(): Promise<RequestListener> {
  const adapter = new FastifyAdapter();
  await (await NestFactory.create(AppModule, adapter, OPTIONS)).init();
  return fastifyListener(adapter.getInstance());
}
