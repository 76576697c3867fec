// A long-lived scope must keep nothing for a transient that has no watcher and no disposer.
import assert from "node:assert/strict";
import { Container } from "@tenon/core";
import "@tenon/vue";

class Row {}
const scope = new Container().register({ provide: Row, useClass: Row, scope: "transient" }).createScope();

function heapAfter(count) {
  for (let index = 0; index < count; index++) scope.resolve(Row);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = heapAfter(1000);
const growth = heapAfter(100_000) - before;
await scope.dispose();
assert(growth < 2_000_000, `100,000 transients left ${growth} bytes behind.`);
