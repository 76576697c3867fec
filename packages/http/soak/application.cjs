// The application of the soak, which is the same on every server.
const { EventEmitter, once } = require("node:events");
const { setImmediate: nextTurn } = require("node:timers/promises");
const { Container, token } = require("@tenon/core");
const { current } = require("@tenon/core/node");
const { ABORT_SIGNAL, Body, Controller, Headers, Injected, Post, UseGuards } = require("@tenon/http");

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

  /** A singleton that checks an injected session, and the ambient one, against the id that the request gave. */
  function createAudit(currentSession) {
    return (session, id) => {
      if (session !== currentSession() || session.id !== Number(id)) ledger.foreign++;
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

/** A guard that refuses the requests to one path. */
class Doorman {
  constructor(audit, session) {
    this.check = (id) => audit(session, id);
  }
  canActivate(route) {
    this.check(route.header("id"));
    return route.path !== "/refuse";
  }
}

/** Each action gets a `check()`, which audits the request's session and gives its id, and then its own parameters. */
function createController(actions) {
  class Soak {}
  for (const [path, [parameters, action]] of Object.entries(actions)) {
    Soak.prototype[path] = (audit, session, id, ...rest) => action(() => audit(session, id), ...rest);
    for (const [index, decorate] of [
      Injected(AUDIT),
      Injected(SESSION),
      Headers("id"),
      ...parameters,
    ].entries()) {
      decorate(Soak.prototype, path, index);
    }
    Post(path)(Soak.prototype, path, Object.getOwnPropertyDescriptor(Soak.prototype, path));
  }
  UseGuards(Doorman)(Soak);
  Controller()(Soak);
  return Soak;
}

/** `started` emits a request's id when it is ready to be aborted. */
function createApplication(requests) {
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
  const container = createContainer(ledger).register({
    provide: Doorman,
    useClass: Doorman,
    deps: [AUDIT, SESSION],
    scope: "request",
  });
  const started = new EventEmitter();

  async function awaitAbort(check, signal) {
    const aborted = once(signal, "abort");
    started.emit(String(check()));
    await aborted;
    await nextTurn();
    check();
  }

  async function* chunks(check) {
    for (let chunk = 0; chunk < 3; chunk++) yield `${await nextTurn().then(check)};`;
  }

  async function* untilAborted(check, signal) {
    yield "a first chunk";
    if (!signal.aborted) await once(signal, "abort");
    check();
  }

  function fail(check) {
    throw new Error(`request ${check()}`);
  }

  const controller = createController({
    sync: [[], (check) => check()],
    async: [[], (check) => nextTurn().then(check)],
    body: [[Body("id")], (check, id) => id === check() && check()],
    stream: [[], chunks],
    refuse: [[], () => "admitted"],
    throw: [[], fail],
    reject: [
      [],
      (check) =>
        nextTurn()
          .then(check)
          .then(() => Promise.reject(undefined)),
    ],
    "abort-handler": [[Injected(ABORT_SIGNAL)], awaitAbort],
    "abort-upload": [[Body()], () => "uploaded"],
    "abort-stream": [[Injected(ABORT_SIGNAL)], untilAborted],
  });

  return {
    container,
    controller,
    ledger,
    started,

    /** For the `providers` option, given the request's id. */
    providers(id) {
      const given = [{ provide: ID, useValue: Number(id) }];
      return id % 3 === 0 ? nextTurn(given) : given;
    },

    /** For plain middleware that runs before the body is parsed. */
    beforeBody(scope, path) {
      if (path === "/abort-upload") started.emit(String(scope.resolve(SESSION).id));
    },

    /** For the server's error handler: the status and body of its answer. */
    describeError(error, scope, path, id) {
      // Express's body parser is not Tenon's, so nothing keeps the scope open for its error.
      if (path === "/abort-upload") return [400, "aborted"];
      try {
        // An aborted request has no client to notice that its scope closed too soon, but its error ends up here.
        if (path.startsWith("/abort")) throw error;
        return [error.status ?? 500, String(scope.resolve(AUDIT)(scope.resolve(SESSION), id))];
      } catch (escaped) {
        if (ledger.escaped++ === 0) console.error(escaped);
        return [500, "escaped"];
      }
    },
  };
}

module.exports = { createApplication };
