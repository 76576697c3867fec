import "reflect-metadata";
import { Controller, Dependencies, Get, Injectable, Module, Param, Scope } from "@nestjs/common";
import { NestFactory, REQUEST } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import express, { type Express } from "express";
import { Catalog, type Order, Orders, Prices, ROUTE, Session } from "../services.js";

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

export async function nest(): Promise<Express> {
  const app = express();
  // No other server has a body parser or a logger.
  const options = { bodyParser: false, logger: false, abortOnError: false } as const;
  await (await NestFactory.create(AppModule, new ExpressAdapter(app), options)).init();
  return app;
}
