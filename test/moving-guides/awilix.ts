import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { join } from "node:path";
import { Container, group, Injectable, optional } from "@tenon/core";
import { handle, requestScope } from "@tenon/express";
import { aliasTo, asClass, asFunction, asValue, createContainer } from "awilix";
import { makeInvoker, scopePerRequest } from "awilix-express";
import express from "express";
import { agree, differ, isShared, logOf, refusal } from "./trial.js";

const theirs = (registrations = {}, options = {}) =>
  createContainer({ injectionMode: "CLASSIC", ...options }).register({
    name: asValue("Ada"),
    ...registrations,
  });
const tenon = (...providers) => new Container().register({ provide: "name", useValue: "Ada" }, ...providers);

class Greeter {
  constructor(readonly name) {}
}
const boxed = (name) => ({ name });
const BOX = { provide: "box", useFactory: boxed, inject: ["name"] };
const ADA = { name: "Ada" };

await agree(
  "`asClass(C)`",
  ADA,
  () => theirs({ a: asClass(Greeter) }).resolve("a"),
  () => tenon({ provide: "a", useClass: Greeter, deps: ["name"] }).resolve("a"),
);
await agree(
  "`asFunction(fn)`",
  ADA,
  () => theirs({ box: asFunction(boxed) }).resolve("box"),
  () => tenon(BOX).resolve("box"),
);
await agree(
  '`asValue(v)`, `aliasTo("other")`',
  "Ada",
  () => theirs({ a: aliasTo("name") }).resolve("a"),
  () => tenon({ provide: "a", useExisting: "name" }).resolve("a"),
);

function lifetimeIn(container) {
  const scope = container.createScope();
  if (!isShared(() => scope.resolve("box"))) return "never shared";
  return isShared(() => container.createScope().resolve("box")) ? "always shared" : "shared in a scope";
}
await agree(
  "`.singleton()`, `.scoped()`, `.transient()`",
  ["always shared", "shared in a scope", "never shared"],
  () =>
    ["singleton", "scoped", "transient"].map((lifetime) =>
      lifetimeIn(theirs({ box: asFunction(boxed)[lifetime]() })),
    ),
  () => ["singleton", "request", "transient"].map((scope) => lifetimeIn(tenon({ ...BOX, scope }))),
);

function useAndDispose(container, key = "box") {
  container.resolve(key);
  return container.dispose();
}
await agree(
  "`.disposer(fn)`",
  [ADA],
  () => logOf((log) => useAndDispose(theirs({ box: asFunction(boxed).singleton().disposer(log) }))),
  () => logOf((log) => useAndDispose(tenon({ ...BOX, dispose: log }))),
);
await agree(
  "`container.cradle`",
  "Ada",
  () => theirs().cradle.name,
  () => tenon().proxy.name,
);

class Destructuring {
  constructor({ name }) {
    this.name = name;
  }
}
await agree(
  "`constructor({ a, b })` in `PROXY` mode",
  ADA,
  () => theirs({ a: asClass(Destructuring) }, { injectionMode: "PROXY" }).resolve("a"),
  () => tenon({ provide: "a", useClass: Destructuring, deps: [group({ name: "name" })] }).resolve("a"),
);

const KEYS = ["name", "absent"];
await agree(
  '`resolve("a", { allowUnregistered: true })`',
  ["Ada", "undefined"],
  () => KEYS.map((key) => String(theirs().resolve(key, { allowUnregistered: true }))),
  () => KEYS.map((key) => String(tenon().resolve(optional(key)))),
);
await agree(
  '`hasRegistration("a")`',
  [true, false],
  () => KEYS.map((key) => theirs().hasRegistration(key)),
  () => KEYS.map((key) => tenon().has(key)),
);

@Injectable({ deps: ["name"] })
class Built extends Greeter {}
await agree(
  "`build(C)`",
  ADA,
  () => theirs().build(Built),
  () => tenon().create(Built),
);

const file = join(import.meta.dirname, "box.mjs");
writeFileSync(file, "export default (name) => ({ name });");
await agree(
  "`loadModules(...)`",
  ADA,
  async () =>
    (await theirs().loadModules(["box.mjs"], { cwd: import.meta.dirname, esModules: true })).resolve("box"),
  async () => tenon({ ...BOX, useFactory: (await import("./box.mjs")).default }).resolve("box"),
);

/** The answers to two requests, once the server has closed. */
async function answers(...handlers) {
  const server = express()
    .use(...handlers)
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const ask = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).json();
    return [await ask(), await ask()];
  } finally {
    await once(server.close(), "close");
  }
}

function counter() {
  let count = 0;
  return () => ++count;
}
await agree(
  "`scopePerRequest(container)`, `req.container`",
  [1, 2],
  () =>
    answers(scopePerRequest(theirs({ id: asFunction(counter()).scoped() })), (req, res) =>
      res.json(req.container.resolve("id")),
    ),
  () =>
    answers(requestScope(tenon({ provide: "id", useFactory: counter(), scope: "request" })), (req, res) =>
      res.json(req.scope.resolve("id")),
    ),
);

class Page {
  views = 0;
  constructor(readonly name) {}
  show(_req, res) {
    res.json(`${this.name} ${++this.views}`);
  }
}
await agree(
  '`makeInvoker(C)("show")`',
  ["Ada 1", "Ada 1"],
  () => answers(scopePerRequest(theirs()), makeInvoker(Page)("show")),
  () =>
    answers(
      requestScope(tenon({ provide: Page, useClass: Page, deps: ["name"], scope: "request" })),
      handle(Page, "show"),
    ),
);

await differ(
  "The default scope is singleton.",
  ["never shared", () => lifetimeIn(theirs({ box: asFunction(boxed) }))],
  ["always shared", () => lifetimeIn(tenon(BOX))],
);

const GRACE = { provide: "name", useValue: "Grace" };
await differ(
  "A second provider for a key is an error.",
  [
    "Grace",
    () =>
      theirs()
        .register({ name: asValue("Grace") })
        .resolve("name"),
  ],
  [
    ["refused", "Grace"],
    () => [refusal(/DUPLICATE_PROVIDER/, () => tenon(GRACE)), tenon().override(GRACE).resolve("name")],
  ],
);

const holding = (box) => box;
const HOLDER = { provide: "holder", useFactory: holding, inject: ["box"] };
function theirHolder(lifetime, strict) {
  const container = theirs(
    { box: asFunction(boxed)[lifetime](), holder: asFunction(holding).singleton() },
    { strict },
  );
  return refusal(/shorter lifetime/, () => container.createScope().resolve("holder"));
}
const holder = (scope) =>
  tenon({ ...BOX, scope }, HOLDER)
    .createScope()
    .resolve("holder");
await differ(
  "A singleton cannot hold a request-scoped instance.",
  [[ADA, "refused"], () => [theirHolder("scoped", false), theirHolder("scoped", true)]],
  ["CAPTIVE_DEPENDENCY", () => holder("request")],
);
await differ(
  "A singleton may hold a transient.",
  ["refused", () => theirHolder("transient", true)],
  [ADA, () => holder("transient")],
);
await differ(
  "A request-scoped provider needs a scope.",
  [ADA, () => theirs({ box: asFunction(boxed).scoped() }).resolve("box")],
  ["NO_REQUEST_SCOPE", () => tenon({ ...BOX, scope: "request" }).resolve("box")],
);

const later = async () => "Grace";
await differ(
  "A factory's promise is awaited.",
  [
    true,
    () => theirs({ name: asFunction(later), box: asFunction(boxed) }).resolve("box").name instanceof Promise,
  ],
  [{ name: "Grace" }, () => tenon(BOX).override({ provide: "name", useFactory: later }).resolveAsync("box")],
);

const outer = (box) => ({ box });
await differ(
  "Consumers finish closing before their dependencies begin.",
  [
    ["box", "outer"],
    () =>
      logOf((log) =>
        useAndDispose(
          theirs({
            box: asFunction(boxed)
              .singleton()
              .disposer(() => log("box")),
            outer: asFunction(outer)
              .singleton()
              .disposer(() => setImmediate("outer").then(log)),
          }),
          "outer",
        ),
      ),
  ],
  [
    ["outer", "box"],
    () =>
      logOf((log) =>
        useAndDispose(
          tenon(
            { ...BOX, dispose: () => log("box") },
            {
              provide: "outer",
              useFactory: outer,
              inject: ["box"],
              dispose: () => setImmediate("outer").then(log),
            },
          ),
          "outer",
        ),
      ),
  ],
);

const theirScoped = (log) => theirs({ box: asFunction(boxed).scoped().disposer(log) });
const scoped = (log) => tenon({ ...BOX, scope: "request", dispose: log });
function leaveScopeOpen(container) {
  container.createScope().resolve("box");
  return container.dispose();
}
await differ(
  "A container closes its open scopes first.",
  [[], () => logOf((log) => leaveScopeOpen(theirScoped(log)))],
  [[ADA], () => logOf((log) => leaveScopeOpen(scoped(log)))],
);
await differ(
  "Each request's scope is disposed of when the request ends.",
  [
    [],
    () =>
      logOf((log) =>
        answers(scopePerRequest(theirScoped(log)), (req, res) => res.json(req.container.resolve("box"))),
      ),
  ],
  [
    [ADA, ADA],
    () =>
      logOf((log) => answers(requestScope(scoped(log)), (req, res) => res.json(req.scope.resolve("box")))),
  ],
);
