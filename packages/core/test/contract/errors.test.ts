import { Container, inject, Injectable, TenonError } from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat, repeatAsync } from "../support/timing.js";

describe("a provider that throws", () => {
  test.each(SCOPES)("in %s scope leaves the container usable, and the next attempt starts clean", (scope) => {
    const cause = new Error("not yet");
    let failing = true;
    @Injectable({ scope })
    class Flaky {
      constructor() {
        if (failing) throw cause;
      }
    }
    const Top = service("Top", "transient", [service("Before", scope), service("Middle", scope, [Flaky])]);
    const container = new Container();
    repeat((run) => {
      const request = container.createScope();
      failing = true;
      if (scope !== "singleton" || run === 0) {
        expect(
          expectError(() => request.resolve(Top), "PROVIDER_FAILED", ["Top", "Middle", "Flaky"]).cause,
        ).toBe(cause);
      }
      failing = false;
      expect(request.resolve(Top).deps[1].deps[0]).toBeInstanceOf(Flaky);
    });
  });

  test.each([
    [undefined],
    [null],
    ["text"],
    [Symbol("symbol")],
    [Object.create(null)],
    [{ status: 401 }],
    [{ message: Symbol() }],
  ])("has %p as its cause", async (thrown) => {
    const fail = () => {
      throw thrown;
    };
    const container = new Container().register(
      { provide: "sync", useFactory: fail, scope: "transient" },
      { provide: "async", useFactory: async () => fail() },
    );
    await repeatAsync(async () => {
      for (const name of ["sync", "async"]) {
        const error = await expectRejection(container.resolveAsync(name), "PROVIDER_FAILED", [name]);
        expect(Object.hasOwn(error, "cause") && error.cause).toBe(thrown);
      }
    });
  });

  test("is blamed itself when it throws after a dependency was built", () => {
    const container = new Container().register(
      {
        provide: "top",
        useFactory: () => inject("fine") && JSON.parse("{"),
        inject: ["fine"],
        scope: "transient",
      },
      { provide: "fine", useClass: service("Fine", "transient") },
    );
    repeat(() => expectError(() => container.resolve("top"), "PROVIDER_FAILED", ["top"]));
  });
});

test("a TenonError is an Error that names itself and points at the caller", () => {
  const error = expectError(() => new Container().resolve("absent"), "MISSING_PROVIDER");
  expect(error).toBeInstanceOf(Error);
  expect([error.name, "cause" in error]).toEqual(["TenonError", false]);
  expect(error.stack).toContain("errors.test.ts");
  for (const other of [new Error(), undefined, "text"]) expect(other instanceof TenonError).toBe(false);
});
