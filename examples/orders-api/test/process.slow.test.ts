import { once } from "node:events";
import { createServer } from "node:net";
import { ApiProcess, users } from "./api-process.cjs";

let api;
beforeAll(async () => (api = await new ApiProcess().listening()));
afterAll(() => ApiProcess.killAll());

describe("the running API", () => {
  test("says that it is starting, and prints lines to try", () => {
    expect(api.output).toMatch(/^Starting[^]*curl http:\/\/127\.0\.0\.1:\d+\/products/);
  });

  test("shows each of 200 concurrent users only their own data, while every fourth one's write fails", async () => {
    const before = await api.stock();
    let sold = 0;

    await Promise.all(
      users(200).map(async (user, index) => {
        const fails = index % 4 === 0;
        const quantity = 1 + (index % 7);
        const { status, body } = await api.order(user, { chisel: quantity, ...(fails && { workbench: 6 }) });
        const own = { id: body.id, user, items: [{ sku: "chisel", quantity, priceCents: 1800 }] };

        expect(status).toBe(fails ? 409 : 201);
        expect((await api.call("/orders", user)).body).toEqual(fails ? [] : [own]);
        expect((await api.call("/audit", user)).body).toEqual(
          fails ? [] : [{ action: `Placed order ${body.id}` }],
        );
        if (!fails) sold += quantity;
      }),
    );

    expect(await api.stock()).toEqual({ ...before, chisel: before.chisel - sold });
  });

  test("gives an order to its owner, and 404 to anybody else", async () => {
    const { body: order } = await api.order("owner", { mallet: 1, chisel: 2 });

    expect(await api.call(`/orders/${order.id}`, "owner")).toEqual({ status: 200, body: order });
    expect((await api.call(`/orders/${order.id}`, "other")).status).toBe(404);
  });

  test("leaves no row of a write that fails at its last item", async () => {
    const before = await api.stock();

    const answer = await api.order("unlucky", { chisel: 1, saw: 1 });

    expect(answer).toEqual({ status: 422, body: { message: expect.stringContaining('"saw"') } });
    expect((await api.call("/orders", "unlucky")).body).toEqual([]);
    expect((await api.call("/audit", "unlucky")).body).toEqual([]);
    expect(await api.stock()).toEqual(before);
  });

  test.each([
    ["items.0.quantity", { items: [{ sku: "chisel", quantity: 0 }] }],
    ["items.0.sku", { items: [{ sku: "a\0", quantity: 1 }] }],
    ["items", { items: [] }],
  ])("answers 400 to a bad %s, and names it", async (field, body) => {
    expect(await api.call("/orders", "user-1", body)).toMatchObject({
      status: 400,
      body: { issues: [{ field }] },
    });
  });

  test.each([
    [400, "/orders", "user-1", "{", "JSON"],
    [400, "/orders/99999999999", "user-1", undefined, "id"],
    [401, "/orders", undefined, undefined, "X-User"],
    [401, "/audit", undefined, undefined, "X-User"],
    [404, "/nowhere", "user-1", undefined, "GET /nowhere"],
  ])("answers %i to a bad request for %s, and says why", async (status, path, user, body, reason) => {
    expect(await api.call(path, user, body)).toMatchObject({
      status,
      body: { message: expect.stringContaining(reason) },
    });
  });
});

describe("restocking", () => {
  const restock = (user, quantity, sku = "workbench") =>
    api.call(`/products/${sku}/restock`, user, { quantity });

  test("is for staff, and others are refused before their request is validated", async () => {
    const { workbench } = await api.stock();

    const refused = [await restock(undefined, 1), await restock("user-1", 1), await restock("user-1", -1)];

    expect(refused.map(({ status }) => status)).toEqual([401, 403, 403]);
    expect(await restock("manager", 2)).toMatchObject({ status: 200, body: { stock: workbench + 2 } });
  });

  test("needs a product and a quantity", async () => {
    expect((await restock("manager", 1, "saw")).status).toBe(404);
    expect((await restock("manager", -1)).status).toBe(400);
  });
});

describe("tracing", () => {
  test("prints nothing unless it is asked to", async () => {
    const { body } = await api.order("quiet", { chisel: 1 });
    await api.printed(new RegExp(`quiet placed order ${body.id}`));

    expect(api.output).not.toContain("traceId");
  });

  test("with TRACE=console prints a request's spans as one tree, with its failure", async () => {
    const traced = await new ApiProcess({ TRACE: "console" }).listening();

    expect((await traced.order("user-1", { saw: 1 })).status).toBe(422);
    await traced.printed(/status_code': 422[^]*?^\}/m);

    const spans = traced.output.match(/^\{$[^]*?^\}$/gm).map((text) => ({
      name: /^ {2}name: '(.*)'/m.exec(text)[1],
      id: /^ {2}id: '(.*)'/m.exec(text)[1],
      parent: /spanId: '(.*)'/.exec(text)?.[1],
      failed: text.includes("status: { code: 2"),
    }));
    const nameOf = (id) => spans.find((span) => span.id === id)?.name;
    expect(spans.map(({ name, parent, failed }) => [name, nameOf(parent), failed])).toEqual([
      ["OrderRepository.create", "Checkout.save", false],
      ["AuditTrail.record", "Checkout.save", false],
      ["Catalog.take", "Checkout.save", true],
      ["Checkout.save", "Checkout.place", true],
      ["Checkout.place", "POST", true],
      ["POST", undefined, false],
    ]);
  });
});

describe("a start that cannot succeed", () => {
  test.each([
    [{ PORT: "http" }, "PORT must be a whole number"],
    [{ TRACE: "jaeger" }, "TRACE must be console"],
    [{ PORT: "70000" }, "PORT must be a whole number"],
    [{ DATABASE_URL: "mysql://shop:secret@127.0.0.1/shop" }, "DATABASE_URL must look like postgres://"],
    [
      { DATABASE_URL: "postgres://shop:secret@127.0.0.1:port/shop" },
      "DATABASE_URL must look like postgres://",
    ],
  ])("with %j says what to put right", async (environment, message) => {
    const failed = new ApiProcess(environment);

    expect(await failed.exitCode).toBe(1);
    expect(failed.output).toContain(message);
    expect(failed.output).not.toMatch(/secret|\n\s+at /);
  });

  test("names a database server that hangs up, without the password", async () => {
    const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(server, "listening");
    const place = `127.0.0.1:${server.address().port}/shop`;
    const failed = new ApiProcess({ DATABASE_URL: `postgres://shop:secret@${place}` });

    expect(await failed.exitCode.finally(() => server.close())).toBe(1);
    expect(failed.output).toContain(`Cannot use Postgres at ${place}`);
    expect(failed.output).not.toContain("secret");
  });

  test("names a busy port, and closes the database", async () => {
    const { port } = new URL(api.url);
    const failed = new ApiProcess({ PORT: port });

    expect(await failed.exitCode).toBe(1);
    expect(failed.output).toContain(`Cannot listen on port ${port}: another program is using it`);
    expect(failed.output).toContain("[Database] Closed");
  });
});

describe("shutdown", () => {
  test("SIGTERM under load finishes the running requests before the database closes", async () => {
    const busy = await new ApiProcess().listening();
    const held = await Promise.all(users(30).map((user) => busy.beginOrder(user, { chisel: 1 })));
    const statuses = [];
    const load = users(10).map(async (user) => {
      for (let status = 201; status === 201; statuses.push(status)) {
        ({ status } = await busy.order(user, { mallet: 1 }).catch(() => ({ status: "refused" })));
      }
    });
    await busy.printed(/placed order 20\n/);

    busy.kill("SIGTERM");
    await busy.printed(/SIGTERM/);
    await Promise.all(load);
    expect(busy.output).not.toContain("Closed");
    const answers = await Promise.all(held.map((finish) => finish()));

    expect(answers.map(({ status }) => status)).toEqual(Array(30).fill(201));
    expect(await busy.exitCode).toBe(0);
    expect(statuses.filter((status) => ![201, 503, "refused"].includes(status))).toEqual([]);
    expect(busy.output.match(/placed order/g)).toHaveLength(
      30 + statuses.filter((status) => status === 201).length,
    );
    expect(busy.output.match(/Your receipt for order \d+ comes to (18|24)\.00/g)).toHaveLength(
      busy.output.match(/placed order/g).length,
    );
    expect(busy.output).toMatch(/\[Database\] Closed\n$/);
  });

  test("SIGINT does the same, even when it comes twice", async () => {
    const finish = await api.beginOrder("user-1", { chisel: 1 });

    api.kill("SIGINT");
    await api.printed(/SIGINT/);
    api.kill("SIGINT");

    expect((await finish()).status).toBe(201);
    expect(await api.exitCode).toBe(0);
    expect(api.output).toMatch(/\[Database\] Closed\n$/);
  });
});
