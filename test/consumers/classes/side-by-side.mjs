import assert from "node:assert/strict";
import * as current from "@tenon/core";
import * as released from "./released.js";

function declare({ Inject, Injectable }) {
  class Db {}
  Injectable()(Db);
  class Orders {
    constructor(db, user) {
      Object.assign(this, { db, user });
    }
  }
  Inject(Db)(Orders.prototype, "field");
  Reflect.defineMetadata("design:paramtypes", [Db, String], Orders);
  Inject("user")(Orders, undefined, 1);
  Injectable({ scope: "request" })(Orders);
  return { Db, Orders };
}

for (const [declaring, building, wrap] of [
  [current, released, (type) => type],
  [released, current, (type) => type],
  [released, current, (type) => new Proxy(type, {})],
]) {
  const { Db, Orders } = declare(declaring);
  const type = wrap(Orders);
  const container = new building.Container().register({ provide: "user", useValue: "user-1" });
  assert.deepEqual(
    { ...container.createScope().resolve(type) },
    { db: new Db(), user: "user-1", field: new Db() },
  );
  assert.throws(() => container.resolve(type), { code: "NO_REQUEST_SCOPE" });
}

console.log("both directions work");
