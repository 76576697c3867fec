import http from "node:http";
import { getRequestListener } from "@hono/node-server";
import { Container } from "@tenon/core";
import * as onExpress from "@tenon/express";
import * as onFastify from "@tenon/fastify";
import * as onHono from "@tenon/hono";
import * as tenon from "@tenon/http";
import fastify from "fastify";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { serve, STACKS } from "./http.js";

// Each server says how to mount an application, and how to do the few things that are the server's own.
// `mount` gives a request listener. Its error handler tells `onError`, and then does what the server's default does.

export const BODY_LIMIT = 100_000;

function expressServer({ version, express, controllers }) {
  return {
    name: `Express ${version}`,
    controllers,
    mount({ source, scopes, served, options, prefix, onError }) {
      const app = express().set("env", process.env.NODE_ENV);
      for (const each of scopes) app.use(onExpress.requestScope(source, each));
      app.use(express.json({ limit: BODY_LIMIT })).use(prefix, controllers(served, options));
      return app.use((error, req, _res, next) => (onError(error, req.scope), next(error)));
    },
    /** Of a request object, or of the first argument of `providers` and `parent`. */
    header: (req, name) => req.get(name),
    setHeader: (res, name, value) => res.set(name, value),
    setStatus: (res, status) => res.status(status),
    /** Given the arguments of `providers` or of middleware. */
    refuse: (status, [, res]) => res.sendStatus(status),
    proceed: ([, , next]) => next(),
  };
}

const fastifyServer = {
  name: "Fastify",
  controllers: onFastify.controllers,
  async mount({ source, scopes, served, options, prefix, onError }) {
    const app = fastify({ bodyLimit: BODY_LIMIT });
    app.addHook("onError", async (request, _reply, error) => onError(error, request.scope));
    for (const each of scopes) await app.register(onFastify.requestScope(source, each));
    await app.register(onFastify.controllers(served, options), { prefix }).ready();
    return app.routing;
  },
  header: (request, name) => request.headers[name],
  setHeader: (reply, name, value) => reply.header(name, value),
  setStatus: (reply, status) => void reply.code(status),
  refuse: (status, [, reply]) => reply.code(status).send(),
  proceed: ([, , done]) => done(),
};

function honoServer(name, fetchOf) {
  return {
    name,
    controllers: onHono.controllers,
    mount({ source, scopes, served, options, prefix, onError }) {
      const app = new Hono();
      const byDefault = (app as unknown as { errorHandler }).errorHandler;
      for (const each of scopes) app.use(onHono.requestScope(source, each));
      app.use(bodyLimit({ maxSize: BODY_LIMIT })).route(prefix, onHono.controllers(served, options));
      app.onError((error, c) => {
        onError(error, c.var.scope);
        return "getResponse" in error ? byDefault(error, c) : c.text("Internal Server Error", 500);
      });
      return getRequestListener(fetchOf(app));
    },
    header: (given, header) => (given.req ?? given).header(header),
    setHeader: (c, header, value) => c.header(header, value),
    setStatus: (c, status) => c.status(status),
    refuse: (status, [c]) => c.body(null, status),
    proceed: ([, next]) => next(),
  };
}

function withStart(server) {
  /** Serves controllers, or an application, on loopback until the end of the test. */
  async function start(
    served,
    {
      container = new Container(),
      scope = {},
      scopes = [scope],
      prefix = "/",
      onError = (_error, _scope) => {},
      maxSockets = Infinity,
      checkedWith = undefined,
      ...options
    } = {},
  ) {
    const errors = [];
    const source = Array.isArray(served) ? container : served;
    const listener = await server.mount({
      source,
      scopes,
      served,
      options: { ...options, container: checkedWith },
      prefix,
      onError: (error, within) => void (errors.push(error), onError(error, within)),
    });
    const client = await serve(listener as http.RequestListener, { maxSockets });
    const statusOf = async (line, request?) => (await client.send(line, request)).status;
    return { ...client, statusOf, errors };
  }
  return { ...server, start };
}

export const SERVERS = [
  ...STACKS.map(expressServer),
  fastifyServer,
  honoServer("Hono on Node", (app) => app.fetch),
  // As on Bun and workerd, where nothing but the Request and the Response tell what becomes of a request.
  // There the signal exists from the start, where @hono/node-server makes it on first use.
  honoServer("Hono with web objects alone", (app) => (request) => (request.signal, app.fetch(request))),
].map(withStart);

/** A controller with one route, such as "GET /path", whose method is `handler` and is given the dependencies. */
export function route(line, dependencies, handler, ...decorators) {
  const [, method, path] = /(\w+) (.*)/.exec(line);
  class OneRoute {
    handle(...args) {
      return handler(...args);
    }
  }
  const { prototype } = OneRoute;
  dependencies.forEach((dependency, index) => tenon.Injected(dependency)(prototype, "handle", index));
  for (const decorate of [tenon[method[0] + method.slice(1).toLowerCase()](path), ...decorators]) {
    decorate(prototype, "handle", Object.getOwnPropertyDescriptor(prototype, "handle"));
  }
  tenon.Controller()(OneRoute);
  return OneRoute;
}
