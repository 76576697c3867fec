const { EventEmitter, once } = require("node:events");
const http = require("node:http");
const { pipeline } = require("node:stream/promises");
const { setImmediate: nextTurn } = require("node:timers/promises");
const { Container, token } = require("@tenon/core");
const { current } = require("@tenon/core/node");
const { ABORT_SIGNAL, handle, handleError, requestScope } = require("@tenon/express");

const ID = token("ID");
const SESSION = token("SESSION");
const AUDIT = token("AUDIT");

function createContainer(ledger) {
  function openSession(id) {
    ledger.builds[id]++;
    ledger.open++;
    return {
      id,
      async onDispose() {
        await nextTurn();
        ledger.disposals[id]++;
        ledger.open--;
      },
    };
  }

  /** A singleton that checks an injected session, and the ambient one, against the request that it was given. */
  function createAudit(currentSession) {
    return (session, req) => {
      if (session !== currentSession() || session.id !== Number(req.get("id"))) ledger.foreign++;
      if (ledger.disposals[session.id] > 0) ledger.late++;
      return session.id;
    };
  }

  return new Container().register(
    { provide: ID, fromScope: true },
    { provide: SESSION, useFactory: openSession, inject: [ID], scope: "request" },
    { provide: AUDIT, useFactory: createAudit, inject: [current(SESSION)] },
  );
}

/** The server of the soak. `started` emits a request's id when it is ready to be aborted. */
function createServer(version, requests) {
  const express = require(version === "4" ? "express4" : "express");
  const counts = () => new Uint8Array(requests);
  const ledger = {
    builds: counts(),
    disposals: counts(),
    open: 0,
    foreign: 0,
    late: 0,
    escaped: 0,
    connections: 0,
  };
  const container = createContainer(ledger);
  const started = new EventEmitter();

  /** A handler whose `check()` audits the request's session and gives its id. */
  const route = (action) =>
    handle([AUDIT, SESSION], (audit, session, req, res) => action(() => audit(session, req), req, res));

  async function awaitAbort(check, req) {
    const aborted = once(req.scope.resolve(ABORT_SIGNAL), "abort");
    started.emit(String(check()));
    await aborted;
    await nextTurn();
    check();
  }

  async function* chunks(check) {
    for (let chunk = 0; chunk < 3; chunk++) yield `${await nextTurn().then(check)};`;
  }

  function providers(req) {
    const id = Number(req.get("id"));
    const given = [{ provide: ID, useValue: id }];
    return id % 3 === 0 ? nextTurn(given) : given;
  }

  const app = express().use(requestScope(container, { providers }));
  app.post(
    "/sync",
    route((check) => check()),
  );
  app.post(
    "/async",
    route((check) => nextTurn().then(check)),
  );
  app.post(
    "/body",
    express.json(),
    route((check, req) => req.body.id === check() && check()),
  );
  app.post(
    "/stream",
    route((check, _req, res) => pipeline(chunks(check), res)),
  );
  app.post(
    "/throw",
    route((check) => {
      throw new Error(`request ${check()}`);
    }),
  );
  app.post(
    "/reject",
    route((check) =>
      nextTurn()
        .then(check)
        .then(() => Promise.reject(undefined)),
    ),
  );
  app.post("/abort-handler", route(awaitAbort));
  app.post(
    "/abort-upload",
    route((check, req) => awaitAbort(check, req.resume())),
  );
  app.post(
    "/abort-stream",
    route((check, req, res) => {
      res.write("a first chunk");
      return awaitAbort(check, req);
    }),
  );
  app.use(
    handleError([AUDIT, SESSION], (audit, session, _error, req, res) =>
      res.status(500).json(audit(session, req)),
    ),
  );
  // An aborted request has no client to notice that its scope closed too soon, but its error ends up here.
  app.use((error, _req, res, _next) => {
    if (ledger.escaped++ === 0) console.error(error);
    res.destroy();
  });

  const server = http.createServer({ keepAliveTimeout: 0 }, app).on("connection", () => ledger.connections++);
  return { server, container, ledger, started };
}

module.exports = { createServer };
