import express, { type Express } from "express";
import { Catalog, Orders, OrdersHandler, Prices, ROUTE, Session } from "../services.js";

export function hand(): Express {
  const catalog = new Catalog();
  const prices = new Prices();
  return express().get(ROUTE, (request, response) => {
    const handler = new OrdersHandler(new Orders(new Session(request), catalog, prices));
    response.json(handler.show(request));
  });
}
