// Runs in a user's project. Its arguments are the entry points that should be installed there.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { inject, Injectable } from "@tenon/core";
import { current } from "@tenon/core/node";
import { REQUEST } from "@tenon/express";
import { Module } from "@tenon/modules";

const require = createRequire(import.meta.url);

for (const entryPoint of process.argv.slice(2)) {
  const [imported, required] = [await import(entryPoint), require(entryPoint)];
  assert.notDeepEqual(Object.keys(required), [], `${entryPoint} exports nothing.`);
  for (const name of Object.keys(required)) {
    assert.equal(imported[name], required[name], `${entryPoint} has two of ${name}.`);
  }
}

// Declared through import, and run through require.
class Audit {
  request = inject(current(REQUEST));
}
class AppModule {}
Injectable()(Audit);
Module({ providers: [Audit] })(AppModule);

const application = await require("@tenon/modules").createApplication(AppModule);
const seen = await require("@tenon/core/node").runInScope(
  application,
  [{ provide: require("@tenon/modules").REQUEST, useValue: "request-1" }],
  () => application.get(Audit).request(),
);
await application.close();
assert.equal(seen, "request-1");
