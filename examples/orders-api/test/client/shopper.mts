// A user of the API. run.mjs compiles it against the types that it generates from the running example.
import assert from "node:assert/strict";
import createClient from "openapi-fetch";
import type { components, paths } from "./api.js";

export async function shop(baseUrl: string): Promise<void> {
  const api = createClient<paths>({ baseUrl, headers: { "X-User": "user-1" } });
  const order = (sku: string, quantity: number) =>
    api.POST("/orders", { body: { items: [{ sku, quantity }] } });

  const products = await api.GET("/products");
  const placed: components["schemas"]["Order"] | undefined = (await order(products.data![0].sku, 2)).data;
  assert.equal(placed?.items[0].priceCents, products.data![0].priceCents);

  const shown = await api.GET("/orders/{id}", { params: { path: { id: String(placed.id) } } });
  assert.deepEqual(shown.data, placed);
  assert.equal((await api.GET("/audit")).data?.[0].action, `Placed order ${placed.id}`);

  const { error } = await order("chisel", 0);
  assert(error && "issues" in error);
  assert.equal(error.issues[0].field, "items.0.quantity");
  assert.match((await order("workbench", 6)).error!.message, /the stock is 5/);

  const restocked = await api.POST("/products/{sku}/restock", {
    params: { path: { sku: "workbench" } },
    body: { quantity: 1 },
    headers: { "X-User": "manager" },
  });
  assert.equal(restocked.data?.stock, 6);

  // @ts-expect-error -- a quantity is a number, and the server agrees
  const mistyped = await api.POST("/orders", { body: { items: [{ sku: "chisel", quantity: "2" }] } });
  assert.equal(mistyped.response.status, 400);
}
