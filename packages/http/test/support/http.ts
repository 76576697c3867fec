import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { Container, Injectable } from "@tenon/core";
import { captureWarnings } from "@tenon/core/extension";

/** An Express, with the parts of the package that import it loaded as they would be beside that version. */
function stackOn(version, name) {
  const express = jest.requireActual(name);
  let parts;
  jest.isolateModules(() => {
    jest.doMock("express", () => express);
    const { controllers } = jest.requireActual("@tenon/express");
    const { routeTable } = jest.requireActual("@tenon/express/routes");
    parts = { controllers, routeTable };
  });
  jest.dontMock("express");
  // Express reads an escaped colon from 4.20 on.
  const readsEscapes = !/^4\.1/.test(jest.requireActual(`${name}/package.json`).version);
  return { version, express, readsEscapes, ...parts };
}

export const STACKS = [stackOn(4, "express4"), stackOn(5, "express")];

const cleanups = [];
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

/** Serves an application on loopback until the end of the test. Its requests share keep-alive sockets. */
export async function serve(app, { maxSockets = Infinity } = {}) {
  const server = http.createServer(app).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  const agent = new http.Agent({ keepAlive: true, maxSockets });
  cleanups.push(() => {
    agent.destroy();
    server.close().closeAllConnections();
  });

  /** Starts a request such as "GET /path", for the caller to finish or abort. */
  function open(line, headers = {}) {
    const [method, path] = line.split(" ");
    return http.request({ host: "127.0.0.1", port, agent, method, path, headers }).on("error", () => {});
  }

  async function send(line, { headers = {}, json = undefined, body = JSON.stringify(json) } = {}) {
    const type = json === undefined ? {} : { "content-type": "application/json" };
    const [response] = await once(open(line, { ...type, ...headers }).end(body), "response");
    const text = Buffer.concat(await response.toArray()).toString();
    const isJson = text !== "" && /json/.test(response.headers["content-type"]);
    return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  return { server, port, open, send, connect: () => net.connect(port, "127.0.0.1") };
}

/** A promise that the test settles. */
export function latch() {
  let open;
  const promise = new Promise((resolve) => (open = resolve));
  return Object.assign(promise, { open });
}

/** Lets the event loop turn often enough for anything that is going to happen by itself to do so. */
export async function turns() {
  for (let turn = 0; turn < 50; turn++) await new Promise(setImmediate);
}

export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 1));
}

/** Ends an application with error middleware that keeps what it is given. */
export function collectErrors(app) {
  const errors = [];
  app.use((error, _req, _res, next) => {
    errors.push(error);
    next(error);
  });
  return errors;
}

/** The warnings of the test that is running. */
export function recordedWarnings() {
  const warnings = [];
  let stop;
  beforeEach(() => {
    warnings.length = 0;
    stop = captureWarnings((warning) => warnings.push(warning));
  });
  afterEach(() => stop());
  return warnings;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** A container with a request-scoped disposable, and every instance of that. */
export function withSessions() {
  const sessions = [];
  @Injectable({ scope: "request" })
  class Session {
    id = sessions.push(this);
    disposals = 0;
    onDispose() {
      this.disposals++;
    }
  }
  return { container: new Container(), Session, sessions };
}
