import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import express from "express";
import { exchangeOf } from "../src/http/exchanges.js";
import { Load } from "../src/http/load.js";
import { onExpress } from "../src/http/servers/hand.js";
import { Catalog, Orders, Prices, ROUTE, Session } from "../src/http/services.js";
import { handWrittenSource } from "../src/wiring/calls.js";
import { defineClasses, evaluate } from "../src/wiring/classes.js";
import { type Graph, requests, trees } from "../src/wiring/graphs.js";
import type { Call } from "../src/wiring/library.js";
import { warmUp } from "../src/wiring/timing.js";
import { Verifier } from "../src/wiring/verify.js";

/** Times the hand-written wiring of a graph, after one piece of its source is replaced. */
async function time(graph: Graph, [right, wrong] = ["", ""]) {
  const source = handWrittenSource(graph);
  expect(source).toContain(right);
  const classes = defineClasses(graph);
  const calls = evaluate<Call[]>(`let kept;\n${source.replace(right, wrong)}`, { classes });
  const sample = await warmUp(calls, "always", new Verifier(graph, classes), 1);
  return sample();
}

const TRANSIENTS = trees(10, "transient");
const REQUESTS = requests({ session: { disposable: true } });

describe("timing a library", () => {
  test.each([
    ["singletons", trees(10, "singleton")],
    ["transients", TRANSIENTS],
    ["requests", REQUESTS],
  ])("gives a time for %s that are wired rightly", async (_, graph) => {
    await expect(time(graph)).resolves.toBeGreaterThan(0);
  });

  test.each([
    ["a missing dependency", TRANSIENTS, "new Tree7node9()", "undefined", "tree7node9 is not an instance"],
    ["the wrong class", TRANSIENTS, "new Tree7node9()", "new Tree7node8()", "tree7node9 is not an instance"],
    ["a cached transient", TRANSIENTS, "new Tree3node9()", "kept ??= new Tree3node9()", "was used before"],
    [
      "work skipped after the first time",
      TRANSIENTS,
      "job.result =",
      "if (!job.done) job.done = job.result =",
      "tree0node0 is not an instance",
    ],
    [
      "a singleton built again",
      REQUESTS,
      "session2, database)",
      "session2, new Database())",
      "database was built twice",
    ],
    [
      "a scoped service built twice",
      REQUESTS,
      "new Orders1(session1",
      "new Orders1(new Session1(job, config)",
      "session1 was built twice",
    ],
    [
      "a scoped service that outlives its request",
      REQUESTS,
      "= new Users0(",
      "= kept ??= new Users0(",
      "users0 was used before",
    ],
    [
      "another request's value",
      REQUESTS,
      "new Session5(job",
      "new Session5(kept ??= job",
      "not the value of its own request",
    ],
    ["a skipped disposal", REQUESTS, "session4.onDispose();", "", "not disposed of exactly once"],
  ])("fails on %s", async (_, graph, right, wrong, message) => {
    await expect(time(graph, [right, wrong])).rejects.toThrow(message);
  });

  test("fails on a method that is not intercepted", async () => {
    await expect(time(requests({ handler: { intercepted: true } }))).rejects.toThrow(
      "is not intercepted exactly once",
    );
  });
});

describe("HTTP load", () => {
  async function serving(listener: RequestListener, use) {
    const server = createServer(listener).listen(0, "127.0.0.1");
    await once(server, "listening");
    try {
      return await use((server.address() as AddressInfo).port);
    } finally {
      server.close().closeAllConnections();
    }
  }

  const load = (listener) => serving(listener, (port) => new Load(port, exchangeOf).send(100));

  test("gives the throughput of a server that answers rightly", async () => {
    await expect(load(onExpress())).resolves.toBeGreaterThan(0);
  });

  test("fails on a server that keeps the first request's session", async () => {
    let session: Session;
    const app = express().get(ROUTE, (request, response) => {
      session ??= new Session(request);
      response.json(new Orders(session, new Catalog(), new Prices()).find(request.params.id));
    });
    await expect(load(app)).rejects.toThrow("Wrong result: 200");
  });

  test("fails on a server that drops its connections", async () => {
    await expect(load((request) => request.socket.destroy())).rejects.toThrow(
      /closed a connection|ECONNRESET/,
    );
  });
});
