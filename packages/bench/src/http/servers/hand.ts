import express, { type Express, type Request, type Response } from "express";
import { Catalog, Orders, OrdersHandler, Prices, ROUTE, Session } from "../services.js";

const PASSING = Symbol();

const catalog = new Catalog();
const prices = new Prices();

function show(request: Request, response: Response): void {
  const handler = new OrdersHandler(new Orders(new Session(request), catalog, prices));
  response.json(handler.show(request));
}

export function hand(): Express {
  return express().get(ROUTE, show);
}

function makeDictionary(object: object): void {
  Reflect.set(object, PASSING, true);
  Reflect.deleteProperty(object, PASSING);
}

/**
 * The control for a gain that is not injection's: before Node 24, `requestScope` has V8 keep `req`
 * and `res` as dictionaries, which speeds up Express itself.
 */
export function handWithDictionaries(): Express {
  return express().get(ROUTE, (request, response) => {
    makeDictionary(request);
    makeDictionary(response);
    show(request, response);
  });
}
