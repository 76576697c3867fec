import { once } from "node:events";
import { runInScope } from "@tenon/core/node";
import { inspectModules } from "@tenon/modules";
import { Test } from "@tenon/testing";
import { AppModule } from "../src/app.module.js";
import { AuditTrail } from "../src/audit/audit-trail.js";
import { Catalog } from "../src/catalog/catalog.js";
import { Database } from "../src/database/database.js";
import { Logger } from "../src/logging/logger.js";
import { Checkout } from "../src/orders/checkout.js";
import { Mailer } from "../src/receipts/mailer.js";
import { Receipts } from "../src/receipts/receipts.js";
import { createHttpServer } from "../src/server.js";
import { CurrentUser } from "../src/users/current-user.js";

/** The whole application but for its database, which is private to its module and is replaced all the same. */
function appWith(database, logger = { info: jest.fn(), error: jest.fn() }) {
  return Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(Database)
    .useValue(database)
    .overrideProvider(Logger)
    .useValue(logger);
}

test("the modules are wired without a problem or a warning", async () => {
  expect(await inspectModules(AppModule)).toMatchObject({ problems: [], warnings: [] });
});

test("a checkout takes products in a fixed sequence, and writes only in its transaction", async () => {
  const transaction = { query: jest.fn(async () => ({ rows: [{ id: 7, user: "user-1" }] })) };
  const database = { query: jest.fn(), transaction: (work) => work(transaction) };
  const catalog = { take: jest.fn(async () => ({ priceCents: 100 })) };
  await using app = await appWith(database)
    .overrideProvider(Catalog)
    .useValue(catalog)
    .overrideProvider(Receipts)
    .useValue({})
    .overrideProvider(CurrentUser)
    .useValue({ id: "user-1" })
    .compile();
  const items = [
    { sku: "mallet", quantity: 1 },
    { sku: "chisel", quantity: 2 },
  ];

  await runInScope(app, [], (scope) => scope.resolve(Checkout).place({ items }));

  expect(catalog.take.mock.calls).toEqual([
    ["chisel", 2],
    ["mallet", 1],
  ]);
  expect(transaction.query).toHaveBeenCalledWith(expect.stringContaining("audit_entries"), [
    "user-1",
    "Placed order 7",
  ]);
  expect(database.query).not.toHaveBeenCalled();
});

test("a receipt is sent after the commit, and its failure does not fail the order", async () => {
  const steps = [];
  const rows = [{ id: 7, user: "user-1", priceCents: 100, amount: "1.00" }];
  const query = async () => ({ rows });
  const transaction = (work) => work({ query }).finally(() => steps.push("commit"));
  const failure = new Error("no mail today");
  const send = (...mail) => (steps.push(mail), Promise.reject(failure));
  const logger = { info: jest.fn(), error: jest.fn() };
  await using app = await appWith({ query, transaction }, logger)
    .overrideProvider(Mailer)
    .useValue({ send })
    .overrideProvider(CurrentUser)
    .useValue({ id: "user-1" })
    .compile();

  const items = [{ sku: "chisel", quantity: 1 }];
  const order = await runInScope(app, [], (scope) => scope.resolve(Checkout).place({ items }));

  expect(order.id).toBe(7);
  expect(steps).toEqual(["commit", ["user-1", "Your receipt for order 7 comes to 1.00."]]);
  expect(logger.error).toHaveBeenCalledWith("Receipts.send failed on order.placed:", failure);
});

test("the audit trail refuses to work outside a request", async () => {
  await using app = await appWith({}).compile();

  await expect(app.get(AuditTrail).record("Nothing")).rejects.toMatchObject({ code: "NO_REQUEST_SCOPE" });
});

test("a commit that fails is a 500, with its cause in the log and not in the response", async () => {
  const failure = new Error("could not write to disk");
  const rows = [{ id: 1, priceCents: 100 }];
  const transaction = (work) => work({ query: async () => ({ rows }) }).then(() => Promise.reject(failure));
  const logger = { info: jest.fn(), error: jest.fn() };
  await using app = await appWith({ transaction }, logger).compile();
  const server = (await createHttpServer(app)).listen(0, "127.0.0.1");
  await once(server, "listening");

  const response = await fetch(`http://127.0.0.1:${server.address().port}/orders`, {
    method: "POST",
    headers: { "x-user": "user-1", "content-type": "application/json", connection: "close" },
    body: JSON.stringify({ items: [{ sku: "chisel", quantity: 1 }] }),
  }).finally(() => server.close());

  expect([response.status, await response.json()]).toEqual([500, { message: "Internal Server Error" }]);
  expect(logger.error).toHaveBeenCalledWith("POST /orders failed:", failure);
  expect(logger.info).not.toHaveBeenCalled();
});
