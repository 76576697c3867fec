import { Container, inject, lazy } from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat } from "../support/timing.js";

/** The limit that the manual gives. */
const MAX_DEPTH = 1500;

class Link {
  constructor(readonly next: unknown) {}
}

const LINKS = {
  deps: (next: string) => ({ useClass: Link, deps: [next] }),
  factories: (next: string) => ({ useFactory: (given) => new Link(given), inject: [next] }),
  "inject()": (next: string) => ({
    useClass: class {
      next = inject(next);
    },
  }),
  "async factories": (next: string) => ({ useFactory: async (given) => new Link(given), inject: [next] }),
};

/** Providers "0" to `length - 1`, of which each needs the next and the last needs nothing. */
function chain(
  length: number,
  kind: keyof typeof LINKS,
  scope: string,
  last: object = { useFactory: () => "end" },
) {
  const links = Array.from({ length: length - 1 }, (_, index) => ({
    provide: `${index}`,
    scope,
    ...LINKS[kind](`${index + 1}`),
  }));
  return new Container().register(...links, { provide: `${length - 1}`, scope, ...last });
}

function lengthOf(link: Link | "end"): number {
  let length = 1;
  for (; link !== "end"; link = link.next) length++;
  return length;
}

describe.each(SCOPES)("in %s scope", (scope) => {
  test.each(["deps", "factories", "inject()"] as const)("a chain of 1,000 by %s resolves", (kind) => {
    const container = chain(1000, kind, scope);
    repeat(() => expect(lengthOf(container.createScope().resolve("0"))).toBe(1000));
  });

  test.each(["deps", "async factories"] as const)(
    "a chain of 1,000 by %s resolves over an async end",
    async (kind) => {
      const container = chain(1000, kind, scope, { useFactory: async () => "end" });
      for (let run = 0; run < 3; run++)
        expect(lengthOf(await container.createScope().resolveAsync("0"))).toBe(1000);
    },
  );

  test.each(["deps", "inject()"] as const)(
    "a failure at the end of 1,000 by %s has the whole path and a short message",
    (kind) => {
      const container = chain(1000, kind, scope, { useFactory: () => JSON.parse("{") });
      const { path, message } = expectError(() => container.createScope().resolve("0"), "PROVIDER_FAILED");
      expect(path).toHaveLength(1000);
      expect(message.length).toBeLessThan(2000);
    },
  );

  test("a chain as long as the limit resolves, and one more link is too deep", () => {
    expect(lengthOf(chain(MAX_DEPTH, "deps", scope).createScope().resolve("0"))).toBe(MAX_DEPTH);
    expectError(
      () =>
        chain(MAX_DEPTH + 1, "deps", scope)
          .createScope()
          .resolve("0"),
      "GRAPH_TOO_DEEP",
    );
  });

  test.each(Object.keys(LINKS))(
    "a chain of 3,000 by %s is too deep, and the container stays usable",
    async (kind) => {
      const request = chain(3000, kind, scope).createScope();
      await expectRejection(request.resolveAsync("0"), "GRAPH_TOO_DEEP");
      expect(lengthOf(await request.resolveAsync("2990"))).toBe(10);
    },
  );
});

test("a chain that is too deep is one problem, and can still be drawn", () => {
  const container = chain(3000, "deps", "singleton");
  expect(container.validate().map(({ code }) => code)).toEqual(["GRAPH_TOO_DEEP"]);
  expect(container.graph().edges).toHaveLength(2999);
});

test("a chain of 1,000 starts, and is disposed of from the top", async () => {
  const closed: number[] = [];
  const indexes = Array.from({ length: 1000 }, (_, index) => index);
  const container = new Container().register(
    ...indexes.map((index) => ({
      provide: `${index}`,
      useFactory: async () => index,
      inject: index < 999 ? [`${index + 1}`] : [],
      dispose: () => closed.push(index),
    })),
  );
  await container.init();
  await container.dispose();
  expect(closed).toEqual(indexes);
});

test("a chain of 1,000 aliases resolves", () => {
  const aliases = Array.from({ length: 1000 }, (_, index) => ({
    provide: `${index}`,
    useExisting: `${index + 1}`,
  }));
  const container = new Container().register(...aliases, { provide: "1000", useValue: "end" });
  repeat(() => expect(container.resolve("0")).toBe("end"));
});

test("a cycle of 3,000 is reported as a cycle", () => {
  const container = chain(3000, "deps", "singleton", { useClass: Link, deps: ["0"] });
  expect(expectError(() => container.resolve("0"), "CIRCULAR_DEPENDENCY").path).toHaveLength(3001);
});

test("lazy cuts a chain that would be too deep", () => {
  const links = Array.from({ length: 2000 }, (_, index) => ({
    provide: `${index}`,
    useClass: Link,
    deps: [index === 1000 ? lazy("1001") : `${index + 1}`],
  }));
  const container = new Container().register(...links, { provide: "2000", useValue: "end" });
  expect(container.validate()).toEqual([]);
  expect(container.resolve("0")).toBeInstanceOf(Link);
});

test("a class that builds itself without end is too deep", () => {
  class Endless {
    next: Endless = inject(Container).create(Endless);
  }
  expectError(() => new Container().create(Endless), "GRAPH_TOO_DEEP");
});

test("a constructor's own stack overflow is its own failure", () => {
  const recurse = (): number => recurse() + 1;
  expectError(
    () => new Container().register({ provide: "a", useFactory: recurse }).resolve("a"),
    "PROVIDER_FAILED",
    ["a"],
  );
});

// Two to the power of 60 ways lead to the bottom, so anything but linear work would never end.
test.each(["singleton", "request"] as const)(
  "60 layers of shared %s dependencies are planned, checked and built",
  async (scope) => {
    let layer: object[] = [];
    for (let depth = 0; depth < 60; depth++)
      layer = [service("Left", scope, layer), service("Right", scope, layer)];
    const container = new Container().register(...layer);
    expect(container.validate()).toEqual([]);
    expect(container.graph().nodes).toHaveLength(120);
    repeat(() => expect(container.createScope().resolve(layer[0]).deps).toHaveLength(2));
    await container.init();
    await container.dispose();
  },
);
