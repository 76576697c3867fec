import { all, consumer, Container, group, inject, lazy, optional, provide, tagged, token } from "@tenon/core";
import { type Namespace, within } from "@tenon/core/extension";
import { SCOPES, service } from "../support/classes.js";
import { expectError } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

const Clock = service("Clock");

describe("group", () => {
  test.each(SCOPES)("gives one object of dependencies in %s scope", (scope) => {
    const key = Symbol();
    const dependencies = () =>
      group({
        clock: Clock,
        log: optional("log"),
        ["__proto__"]: "name",
        [key]: group({ later: lazy("name") }),
      });
    const container = new Container().register(
      { provide: "name", useValue: "shop" },
      {
        provide: "both",
        useFactory: (given) => [given, inject(dependencies())],
        inject: [dependencies()],
        scope,
      },
    );
    repeat(() => {
      for (const given of container.createScope().resolve("both")) {
        expect(Object.entries(given)).toEqual([
          ["clock", container.resolve(Clock)],
          ["log", undefined],
          ["__proto__", "shop"],
        ]);
        expect(given[key].later()).toBe("shop");
      }
    });
  });

  test("waits for async members, and may have one called then", async () => {
    const Holder = service("Holder", "request", [group({ then: "slow" })]);
    const container = new Container().register({
      provide: "slow",
      useFactory: async () => Clock,
      scope: "request",
    });
    await repeatAsync(async () =>
      expect((await container.createScope().resolveAsync(Holder)).deps).toEqual([{ then: Clock }]),
    );
  });

  test("tells consumer() who the holder is for, and its other members who the holder is", async () => {
    const Label = service("Label", "transient", [consumer()]);
    const members = () => group({ label: Label, inner: group({ owner: consumer() }) });
    class Logger {
      readonly injected = inject(members());
      constructor(readonly given) {}
    }
    const Orders = service("Orders", "request", [Logger]);
    const container = new Container().register({
      provide: Logger,
      useClass: Logger,
      deps: [members()],
      scope: "transient",
    });
    const check = ({ deps: [{ given, injected }] }) => {
      for (const { label, inner } of [given, injected])
        expect([label.deps[0], inner.owner]).toEqual([Logger, Orders]);
    };
    repeat(() => check(container.createScope().resolve(Orders)));
    await repeatAsync(async () => check(await container.createScope().resolveAsync(Orders)));
  });

  test("is checked, drawn and announced member by member", () => {
    const container = new Container().register(
      service("Cache", undefined, [group({ user: service("User", "request"), url: "url" })]),
    );
    expect(container.validate().map(({ code }) => code)).toEqual(["CAPTIVE_DEPENDENCY", "MISSING_PROVIDER"]);
    expect(container.graph().edges.map(({ to }) => to)).toEqual([1, 2]);
    const listener = jest.fn();
    container.on("inject", listener);
    container.resolve(service("Timer", undefined, [group({ clock: Clock })]));
    expect(listener.mock.calls).toMatchObject([[{ token: Clock, instance: container.resolve(Clock) }]]);
  });

  test.each([undefined, null, [Clock], Clock, optional(Clock)])("refuses %p", (given) => {
    expectError(() => group(given), "INVALID_ARGUMENT");
  });
});

test("tagged gathers from every namespace only if it is told to", () => {
  const [shop, mail] = ["Shop", "Mail"].map((name) => {
    const namespace: Namespace = { name, sources: () => [namespace] };
    return namespace;
  });
  const container = new Container().register(
    ...[shop, mail].map((namespace) => ({
      provide: "check",
      useValue: namespace.name,
      tags: ["health"],
      namespace,
    })),
  );
  expect(container.resolve(within(mail, tagged("health")))).toEqual(["Mail"]);
  expect(container.resolve(within(mail, tagged("health", { everywhere: true })))).toEqual(["Shop", "Mail"]);
  expectError(() => tagged("health", { everywere: true }), "INVALID_ARGUMENT");
});

test("provide makes a provider object", () => {
  const [HOST, URL] = [token<string>("HOST"), token<string>("URL")];
  const providers = [
    provide(HOST, { useValue: "db" }),
    provide(URL, { useFactory: (host) => `postgres://${host}`, inject: [HOST] }),
  ];
  expect(new Container().register(...providers).resolve(URL)).toBe("postgres://db");
  for (const wrong of [undefined, Clock, { provide: HOST, useValue: "" }])
    expectError(() => provide(URL, wrong), "INVALID_PROVIDER", ["URL"]);
});

test("a group may name an alias", () => {
  const container = new Container().register(
    { provide: "orders", useFactory: (given) => given, inject: [group({ logger: "alias" })] },
    { provide: "alias", useExisting: "logger" },
    { provide: "logger", useValue: "the logger" },
  );
  expect(container.resolve("orders")).toEqual({ logger: "the logger" });
});

test("a refused call leaves the multi providers as they were", () => {
  const rule = (useValue) => ({ provide: "rule", useValue, multi: true });
  const single = { provide: "rule", useValue: 0 };
  const container = new Container().register(rule(1), rule(2), { provide: "other", useValue: 0 });
  const other = { provide: "other", useValue: 1 };
  expect(() => container.register(rule(3), rule(4), single)).toThrow("multi");
  expect(() => container.override(rule(3), rule(4), other, other)).toThrow("already registered");
  expect(container.resolve([all("rule"), "other"])).toEqual([[1, 2], 0]);
});
