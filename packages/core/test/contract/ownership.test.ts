import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, WriteStream } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { all, Container, forwardRef, group, inject, Injectable, lazy, tagged } from "@tenon/core";
import { expectRejection } from "../support/expectations.js";
import { idle, repeatAsync, RUNS } from "../support/timing.js";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();
let closed: string[];
beforeEach(() => void (closed = []));

@Injectable({ deps: [] })
class Client {
  readonly socket = {};
  readonly statements = new Map();
  readonly queue = [];
  extensions = [];
  constructor(readonly name = "shared") {}
  onDispose() {
    closed.push(this.name);
  }
}

async function serveRequests(container: Container) {
  await repeatAsync(async () => {
    await using scope = container.createScope();
    await scope.resolveAsync("made");
  });
}

/** A class whose constructor gives something else in its instance's place. */
function returning(make) {
  return class {
    constructor(given) {
      return make(given);
    }
  };
}

const wrapMethods = {
  get: (target, key) => (typeof target[key] === "function" ? target[key].bind(target) : target[key]),
};

describe.each([
  ["itself", (client) => client],
  ["a Proxy", (client) => new Proxy(client, {})],
  ["a Proxy that binds each method", (client) => new Proxy(client, wrapMethods)],
  ["a Proxy of it once it is frozen", (client) => new Proxy(Object.freeze(client), {})],
  [
    "a Proxy over an empty target",
    (client) => new Proxy({}, { get: (_, key) => client[key], has: (_, key) => key in client }),
  ],
  ["an object that inherits from it", (client) => Object.create(Object.create(client))],
  [
    "a Proxy that hides what it inherits from and replaces a field, as Prisma's $extends does",
    (client) =>
      new Proxy(Object.create(client, { extensions: { value: [1] } }), {
        getPrototypeOf: () => Object.prototype,
      }),
  ],
])("a request's factory leaves a singleton open if it returns %s", (_, view) => {
  @Injectable()
  class Database {
    constructor(readonly client: Client) {}
  }

  test.each([
    ["from its list", { useFactory: view, inject: [Client] }],
    ["after an await", { useFactory: async (client) => view(await client), inject: [Client] }],
    ["from inject()", { useFactory: () => view(inject(Client)) }],
    ["from lazy()", { useFactory: (get) => view(get()), inject: [lazy(Client)] }],
    ["from another service", { useFactory: ({ client }) => view(client), inject: [Database] }],
    ["from a constructor", { useClass: returning(view), deps: [Client] }],
    ["from the container", { useFactory: (scope) => view(scope.resolve(Client)), inject: [Container] }],
  ])("%s", async (_, how) => {
    const container = new Container().register({ provide: "made", scope: "request", ...how });
    await serveRequests(container);
    expect(closed).toEqual([]);
    await container.dispose();
    expect(closed).toEqual(["shared"]);
    expect(warnings).toEqual([]);
  });

  test("and never closes a value, which is the user's", async () => {
    const container = new Container().register(
      { provide: "clients", useValue: new Client(), multi: true },
      { provide: "made", scope: "request", useFactory: ([client]) => view(client), inject: [all("clients")] },
    );
    await serveRequests(container);
    await container.dispose();
    expect(closed).toEqual([]);
  });
});

test.each([
  ["another instance of the class", () => new Client("own")],
  ["a frozen one", (client) => (Object.freeze(client), Object.freeze(new Client("own")))],
  ["a Proxy of another instance", () => new Proxy(new Client("own"), {})],
  [
    "a Proxy of one that shares an object",
    ({ queue }) => new Proxy(Object.assign(new Client("own"), { queue }), {}),
  ],
  [
    "a view with a disposer of its own",
    (client) => Object.create(client, { onDispose: { value: () => closed.push("own") } }),
  ],
])("a factory owns %s", async (_, useFactory) => {
  const container = new Container().register({
    provide: "made",
    scope: "request",
    useFactory,
    inject: [Client],
  });
  await repeatAsync(async () => {
    const scope = container.createScope();
    scope.resolve("made");
    await scope.dispose();
    expect(closed.splice(0)).toEqual(["own"]);
  });
});

test("two Proxies of instances without fields are both closed", async () => {
  class Bare {
    onDispose() {
      closed.push("bare");
    }
  }
  const scope = new Container()
    .register({ provide: "made", scope: "transient", useFactory: () => new Proxy(new Bare(), {}) })
    .createScope();
  scope.resolve(["made", "made"]);
  await scope.dispose();
  expect(closed).toEqual(["bare", "bare"]);
});

test("a plain copy that has the disposer of what was injected is a view", async () => {
  const container = new Container().register(
    { provide: "pool", useFactory: () => ({ size: 1, onDispose: () => closed.push("pool") }) },
    { provide: "made", scope: "request", useFactory: () => ({ ...inject<object>("pool"), tenant: 1 }) },
  );
  await serveRequests(container);
  expect(closed).toEqual([]);
});

test("the provider's dispose runs on a view", async () => {
  const scope = new Container()
    .register({
      provide: "made",
      scope: "request",
      useFactory: (client) => new Proxy(client, {}),
      inject: [Client],
      dispose: () => closed.push("view"),
    })
    .createScope();
  scope.resolve("made");
  await scope.dispose();
  expect(closed).toEqual(["view"]);
});

test("telling a view from a new instance writes to neither", async () => {
  const refuse = () => closed.push("written") < 0;
  const watched = (client) =>
    new Proxy(client, { defineProperty: refuse, set: refuse, deleteProperty: refuse });
  const container = new Container().register(
    { provide: Client, useFactory: () => watched(new Client()) },
    { provide: "made", scope: "request", useFactory: watched, inject: [Client] },
  );
  await serveRequests(container);
  expect(closed).toEqual([]);
});

describe("the most derived disposer runs", () => {
  const KEYS = [Symbol.asyncDispose, Symbol.dispose, "onDispose"];
  const pairs = KEYS.flatMap((own) => KEYS.filter((key) => key !== own).map((inherited) => [own, inherited]));

  test.each(pairs)("%s over an inherited %s", async (own, inherited) => {
    class Base {}
    class Derived extends Base {}
    Base.prototype[inherited] = () => closed.push("inherited");
    Derived.prototype[own] = () => closed.push("own");
    const container = new Container().register({
      provide: "made",
      useClass: class extends Derived {},
      scope: "request",
    });
    await serveRequests(container);
    expect(new Set(closed)).toEqual(new Set(["own"]));
  });

  test("so a WriteStream that flushes in onDispose loses no line", async () => {
    class Log extends WriteStream {
      onDispose() {
        return new Promise((resolve) => this.end(resolve));
      }
    }
    const folder = mkdtempSync(join(tmpdir(), "tenon-log-"));
    const container = new Container().register({
      provide: Log,
      useFactory: () => new Log(join(folder, "log")),
    });
    const log = container.resolve(Log);
    await once(log, "open");
    for (let line = 0; line < 1000; line++) log.write("x");
    await container.dispose();
    expect(readFileSync(join(folder, "log"))).toHaveLength(1000);
    rmSync(folder, { recursive: true });
  });
});

test.each([
  ["a group", { useFactory: ({ pool }) => ({ ...pool }), inject: [group({ pool: "pool" })] }],
  ["a list", { useFactory: ([pool]) => ({ ...pool }), inject: [tagged("pools")] }],
  ["a constructor", { useClass: returning((pool) => ({ ...pool })), deps: ["pool"] }],
])("a plain copy of what came through %s is left open", async (_, how) => {
  const container = new Container().register(
    {
      provide: "pool",
      tags: ["pools"],
      useFactory: () => ({ sockets: [], onDispose: () => closed.push("pool") }),
    },
    { provide: "made", scope: "request", ...how },
  );
  await serveRequests(container);
  await container.dispose();
  expect(closed).toEqual(["pool"]);
});

test("a new object that a constructor returns is closed with its scope", async () => {
  const useClass = returning(() => new Client("own"));
  const container = new Container().register({ provide: "made", scope: "request", useClass, deps: [Client] });
  await repeatAsync(async () => {
    closed = [];
    const scope = container.createScope();
    scope.resolve("made");
    await scope.dispose();
    expect(closed).toEqual(["own"]);
  });
});

test.each([0, 7, 8, 16, 17, 40])(
  "what a scope with %i other instances built is closed once if another passes it on",
  async (others) => {
    const providers = [
      { provide: "cursor", useClass: Client, scope: "transient" },
      { provide: "transaction", useClass: class extends Client {}, deps: ["name"], scope: "request" },
      { provide: "name", useValue: "transaction" },
    ];
    const root = new Container().register(...providers);
    const request = root.createScope();
    const transaction = request.resolve("transaction");
    for (let count = 0; count < others; count++) request.resolve("cursor");

    for (const parent of [root, new Container()]) {
      await using job = parent.createScope({
        provide: "passed",
        useFactory: () => transaction,
        scope: "request",
      });
      job.resolve("passed");
    }
    expect(closed).toEqual([]);
    await request.dispose();
    expect(closed.filter((name) => name === "transaction")).toHaveLength(1);
  },
);

test("an object that a pool hands out again is closed each time", async () => {
  const pooled = new Client("pooled");
  await serveRequests(
    new Container().register({ provide: "made", scope: "request", useFactory: () => pooled }),
  );
  expect(closed).toHaveLength(RUNS);
});

describe("where the fields cannot tell a copy from a new object", () => {
  function onDispose() {
    closed.push(this.name);
  }
  async function closings(original: object, make: (original) => object, more = {}) {
    const container = new Container().register(
      { provide: "original", useFactory: () => original },
      { provide: "made", useFactory: make, inject: ["original"], ...more },
    );
    container.resolve("made");
    await container.dispose();
    return closed;
  }
  const pool = () => ({ name: "pool", socket: {}, queue: [], retries: 3, onDispose });

  test.each([
    ["more are shared than differ", pool(), (given) => ({ ...given, name: "made" }), ["pool"]],
    [
      "as many differ as are shared",
      pool(),
      (given) => ({ ...given, name: "made", retries: 0 }),
      ["made", "pool"],
    ],
    ["none holds an object", { name: "pool", onDispose }, (given) => ({ ...given }), ["pool"]],
  ])("Tenon warns when %s", async (_, original, make, expected) => {
    expect(await closings(original, make)).toEqual(expected);
    expect(warnings).toMatchObject([{ code: "UNCLEAR_OWNERSHIP", path: ["made"], option: "dispose" }]);
  });

  test("dispose settles it", async () => {
    const dispose = () => closed.push("settled");
    expect(await closings(pool(), (given) => ({ ...given, name: "made" }), { dispose })).toEqual([
      "settled",
      "pool",
    ]);
    expect(warnings).toEqual([]);
  });
});

describe.each([
  ["throws", () => JSON.parse("{")],
  ["rejects", async () => JSON.parse("{")],
])("a singleton that %s", (_, fail) => {
  const connection = { provide: "connection", useClass: Client, scope: "transient" };

  test.each([
    ["listed", { useFactory: fail, inject: ["connection"] }],
    ["injected", { useFactory: () => (inject("connection"), fail()) }],
    ["lazy", { useFactory: (get) => (get(), fail()), inject: [lazy("connection")] }],
  ])("leaves no %s transient open", async (_, how) => {
    const container = new Container().register(connection, { provide: "made", ...how });
    await repeatAsync(async () => {
      await expectRejection(container.createScope().resolveAsync("made"), "PROVIDER_FAILED");
      expect(closed.splice(0)).toEqual(["shared"]);
    });
    await container.dispose();
    expect(closed).toEqual([]);
  });

  test("has its transients closed before a start is undone, and their errors reported by that start", async () => {
    const dispose = async () => (await idle(), closed.push("connection"), JSON.parse("["));
    const container = new Container().register(
      { provide: "connection", useFactory: () => 1, inject: [Client], scope: "transient", dispose },
      { provide: "made", useFactory: fail, inject: ["connection"] },
    );
    const { suppressed } = await expectRejection(container.init(), "PROVIDER_FAILED");
    expect([closed, suppressed.length]).toEqual([["connection", "shared"], 1]);
    await container.dispose();
  });
});

test("a scope's singleton that fails leaves open what the scope keeps", async () => {
  const scope = new Container()
    .register({ provide: "transaction", useClass: Client, scope: "request" })
    .createScope({ provide: "made", useFactory: () => JSON.parse("{"), inject: ["transaction"] });
  await expectRejection(scope.resolveAsync("made"), "PROVIDER_FAILED");
  expect(closed).toEqual([]);
  await scope.dispose();
  expect(closed).toEqual(["shared"]);
});

test("a dispose option that runs on a singleton leaves it its container's to close", async () => {
  const container = new Container().register(
    Client,
    { provide: "holder", useFactory: (client) => ({ client }), inject: [Client] },
    { provide: "lent", scope: "request", useFactory: (client) => client, inject: [Client], dispose() {} },
    { provide: "made", scope: "request", useFactory: ({ client }) => client, inject: ["holder"] },
  );
  await repeatAsync(async () => {
    await using scope = container.createScope();
    scope.resolve(["lent", "made"]);
  });
  expect(closed).toEqual([]);
  await container.dispose();
  expect(closed).toEqual(["shared"]);
});

describe("a factory on a forwardRef cycle, whose result has a disposer", () => {
  const closable = (name: string) => (partner) => ({ partner, onDispose: () => void closed.push(name) });

  test("builds its partner no sooner for that", async () => {
    const container = new Container().register(
      { provide: "a", useFactory: closable("a"), inject: [forwardRef(() => "b")] },
      { provide: "b", useFactory: closable("b"), inject: ["a"] },
    );
    const a = container.resolve<{ partner }>("a");
    expect(a.partner.partner).toBe(a);
    await container.dispose();
    expect(closed.sort()).toEqual(["a", "b"]);
  });

  test("builds no transient partner that it never uses", async () => {
    let count = 0;
    const useFactory = async (next) => (++count < 10 ? closable("link")(next) : {});
    const link = { provide: "link", scope: "transient", useFactory, inject: [forwardRef(() => "link")] };
    await new Container().register(link).resolveAsync("link");
    expect(count).toBe(1);
  });
});
