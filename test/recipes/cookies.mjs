import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "./support/program.mjs";

test("cookies", async (t) => {
  const site = await serve(t, "cookies", {});
  const themeWith = async (headers) => (await (await site.request("/theme", { headers })).json()).theme;
  const choose = (theme) =>
    site.request("/theme", {
      method: "PUT",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ theme }),
    });

  await t.test("a cookie comes back as it was set, whatever is in it", async () => {
    const response = await choose("dark; Domain=x");
    const [cookie] = response.headers.getSetCookie();
    assert.equal(response.status, 204);
    assert.match(cookie, /HttpOnly/);
    assert.deepEqual(
      [await themeWith({ cookie: cookie.split(";")[0] }), await themeWith({})],
      ["dark; Domain=x", "light"],
    );
  });

  await t.test("an invalid request sets none, and forgetting expires it", async () => {
    assert.deepEqual((await choose(7)).headers.getSetCookie(), []);
    assert.match((await site.request("/theme", { method: "DELETE" })).headers.get("set-cookie"), /Max-Age=0/);
  });
});
