import type { RequestListener } from "node:http";
import express, { type Request, type Response } from "express";
import fastify from "fastify";
import { Hono } from "hono";
import {
  Catalog,
  HonoSession,
  type Order,
  Orders,
  OrdersHandler,
  Prices,
  ROUTE,
  Session,
} from "../services.js";
import { fastifyListener } from "./fastify-listener.js";
import { honoListener } from "./hono-listener.js";

const PASSING = Symbol();

const catalog = new Catalog();
const prices = new Prices();

function show(session: Session, id: string): Order {
  return new OrdersHandler(new Orders(session, catalog, prices)).show(id);
}

function answer(request: Request, response: Response): void {
  response.json(show(new Session(request), request.params.id as string));
}

export function onExpress(): RequestListener {
  return express().get(ROUTE, answer);
}

function makeDictionary(object: object): void {
  Reflect.set(object, PASSING, true);
  Reflect.deleteProperty(object, PASSING);
}

/**
 * The control for a gain that is not injection's: before Node 24, `requestScope` has V8 keep `req`
 * and `res` as dictionaries, which speeds up Express itself.
 */
export function onExpressWithDictionaries(): RequestListener {
  return express().get(ROUTE, (request, response) => {
    makeDictionary(request);
    makeDictionary(response);
    answer(request, response);
  });
}

export function onFastify(): Promise<RequestListener> {
  const app = fastify();
  app.get<{ Params: { id: string } }>(ROUTE, (request) => show(new Session(request), request.params.id));
  return fastifyListener(app);
}

export function onHono(): RequestListener {
  const app = new Hono().get(ROUTE, (c) => c.json(show(new HonoSession(c.req), c.req.param("id"))));
  return honoListener(app);
}
