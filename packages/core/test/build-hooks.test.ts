import { Container } from "@tenon/core";
import { aroundBuild } from "@tenon/core/extension";
import { disposalLog, service } from "./support/classes.js";
import { expectRejection } from "./support/expectations.js";
import { repeatAsync } from "./support/timing.js";

// A hook is for good and for the whole process, so these tests have a file to themselves.
const { closed: log, closable } = disposalLog();
aroundBuild((build) => {
  log.push("before");
  build();
  log.push("after");
  return () => void log.push("clean up");
});

beforeEach(() => void log.splice(0));

test("a hook goes round each build that a container owns, and cleans up just before its disposer", async () => {
  const container = new Container().register({
    provide: "session",
    useFactory: () => log.push("build"),
    dispose: () => log.push("dispose"),
    scope: "request",
  });
  await repeatAsync(async () => {
    const scope = container.createScope();
    scope.resolve("session");
    await scope.dispose();
    expect(log.splice(0)).toEqual(["before", "build", "after", "clean up", "dispose"]);
  });
});

test("dependencies are built outside their consumer's hook", async () => {
  const container = new Container();
  container.resolve(closable("Orders", "singleton", [service("Helper", "transient")]));
  await container.dispose();
  expect(log).toEqual(["before", "after", "before", "after", "clean up", "Orders", "clean up"]);
});

test("a transient that belongs to the caller is built without it", () => {
  new Container().resolve(service("Helper", "transient"));
  expect(log).toEqual([]);
});

test("a failed async build is cleaned up at once", async () => {
  const container = new Container().register({ provide: "broken", useFactory: async () => JSON.parse("{") });
  await expectRejection(container.resolveAsync("broken"), "PROVIDER_FAILED");
  expect(log).toEqual(["before", "after", "clean up"]);
});

test("a clean-up that throws leaves the caller its own error, and is reported by dispose()", async () => {
  const container = new Container().register({ provide: "broken", useFactory: async () => JSON.parse("{") });
  const failed = expectRejection(container.resolveAsync("broken"), "PROVIDER_FAILED");
  const push = jest.spyOn(log, "push").mockImplementation(() => {
    throw new Error("clean-up failed");
  });
  expect((await failed).cause).toBeInstanceOf(SyntaxError);
  push.mockRestore();
  await expect(container.dispose()).rejects.toThrow("broken: clean-up failed");
});
