import type { RequestListener } from "node:http";
import { Controller, controllers, Get, Param, requestScope } from "@tenon/express";
import { type Application, createApplication, Injectable, Module, REQUEST } from "@tenon/modules";
import express from "express";
import { Catalog, type Order, Orders, Prices, ROUTE, Session } from "../services.js";

Injectable({ scope: "request", deps: [REQUEST] as never })(Session);
Injectable({ scope: "request", deps: [Session, Catalog, Prices] })(Orders);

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

export async function onExpress({ ambient = true } = {}): Promise<RequestListener> {
  const application: Application = await createApplication(AppModule);
  return express().use(requestScope(application, { ambient }), controllers(application));
}
