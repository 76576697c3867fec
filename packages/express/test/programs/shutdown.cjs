// A server that shuts down as the manual says. Requests to /held are still running when the signal comes.
const { once } = require("node:events");
const { setTimeout: sleep } = require("node:timers/promises");
const { Container } = require("@tenon/core");
const { handle, requestScope } = require("@tenon/express");

const express = require(process.argv[2]);
const signalled = once(process, "SIGTERM");

class Database {
  open = true;
  committed = [];
  onDispose() {
    this.open = false;
    console.log(JSON.stringify(this.committed));
  }
  check() {
    if (!this.open) throw new Error("The database is closed.");
  }
}

function beginTransaction(database) {
  const rows = [];
  return {
    write(row) {
      database.check();
      return rows.push(row);
    },
    async onDispose() {
      await sleep(1);
      database.check();
      database.committed.push(...rows);
    },
  };
}

const container = new Container().register(Database, {
  provide: "transaction",
  useFactory: beginTransaction,
  inject: [Database],
  scope: "request",
});

const app = express().use(requestScope(container));
app.post(
  "/:kind/:id",
  handle(["transaction"], async (transaction, req) => {
    if (req.params.kind === "held") {
      process.send("held");
      await signalled;
    }
    await sleep(req.params.kind === "held" ? 50 : 2);
    return transaction.write(req.params.id);
  }),
);
const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port));

void signalled.then(async () => {
  server.close();
  await container.dispose();
  server.closeAllConnections();
});
