import assert from "node:assert/strict";
import { test } from "node:test";
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { serve } from "./support/program.mjs";
import { listen } from "./support/servers.mjs";

test("authentication", async (t) => {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const keys = JSON.stringify({ keys: [await exportJWK(publicKey)] });
  const issuer = await listen(t, (req, res) => res.end(req.url === "/.well-known/jwks.json" ? keys : ""));
  const shop = await serve(t, "authentication", { ISSUER: issuer });

  const valid = { sub: "user-1", iss: issuer, aud: "shop", exp: Math.floor(Date.now() / 1000) + 3600 };
  const sign = (claims, key = privateKey) =>
    new SignJWT({ ...valid, ...claims }).setProtectedHeader({ alg: "ES256" }).sign(key);
  const ask = (method, path, token) =>
    shop.request(path, { method, headers: token ? { authorization: `Bearer ${token}` } : {} });

  await t.test("a public route needs no token", async () => {
    assert.deepEqual(await (await ask("GET", "/products")).json(), ["chisel"]);
  });

  await t.test("requests at once each get their own user", async () => {
    const users = Array.from({ length: 20 }, (_, index) => ({ sub: `user-${index}`, roles: [] }));
    const me = async (user) => (await ask("GET", "/me", await sign(user))).json();
    assert.deepEqual(await Promise.all(users.map(me)), users);
  });

  const refused = {
    "no token": undefined,
    "an expired token": await sign({ exp: 1 }),
    "a token that never expires": await sign({ exp: undefined }),
    "a token for another audience": await sign({ aud: "blog" }),
    "a token from another issuer": await sign({ iss: "other" }),
    "a token signed with another key": await sign({}, (await generateKeyPair("ES256")).privateKey),
    "an unsigned token": new UnsecuredJWT(valid).encode(),
    "a token whose roles are not a list": await sign({ roles: "not a manager" }),
  };
  for (const [name, token] of Object.entries(refused)) {
    await t.test(`${name} gets 401`, async () => {
      const { status, headers } = await ask("GET", "/me", token);
      assert.deepEqual([status, headers.get("www-authenticate")], [401, "Bearer"]);
    });
  }

  await t.test("only a manager may withdraw a product", async () => {
    const withdraw = async (token) => (await ask("DELETE", "/products/chisel", token)).status;
    assert.equal(await withdraw(), 401);
    assert.equal(await withdraw(await sign({ roles: ["buyer"] })), 403);
    assert.equal(await withdraw(await sign({ roles: ["buyer", "manager"] })), 204);
  });
});
