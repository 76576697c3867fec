import { SHUTDOWN_SIGNAL } from "@tenon/core";
import { beginShutdown } from "@tenon/core/extension";
import { runInScope } from "@tenon/core/node";
import { createApplication } from "@tenon/modules";
import { planApplication } from "@tenon/modules/extension";
import { NEST_RULES } from "@tenon/modules/nest";
import { moduleOf } from "./module-of";

const never = () => new Promise(() => {});
const turn = () => new Promise(setImmediate);

let log;
beforeEach(() => (log = []));
afterEach(() => jest.useRealTimers());

const service = (name, hooks, inject = []) => ({
  provide: name,
  inject,
  useFactory: () => ({ onModuleDestroy: () => log.push(`stop ${name}`), ...hooks }),
});

describe("beforeDrain", () => {
  test.each([
    ["close()", (application) => application.close("SIGTERM"), "SIGTERM"],
    ["the container's disposal", (application) => application.container.dispose(), undefined],
  ])(
    "runs at %s after the signal, while scopes still open, and before the stop hooks",
    async (_, end, name) => {
      async function beforeDrain(signalName) {
        log.push([signalName, application.get(SHUTDOWN_SIGNAL).aborted]);
        await turn();
        await runInScope(application, [], () => log.push("last job"));
      }
      const application = await createApplication(
        moduleOf({ providers: [service("worker", { beforeDrain })] }),
      );
      await end(application);
      expect(log).toEqual([[name, true], "last job", "stop worker"]);
    },
  );

  test("a request that begins during it is waited for", async () => {
    const beforeDrain = () => void runInScope(application, [], () => turn().then(() => log.push("job")));
    const application = await createApplication(
      moduleOf({ providers: [service("worker", { beforeDrain })] }),
    );
    await application.close();
    expect(log).toEqual(["job", "stop worker"]);
  });

  test("is called on all providers at once, consumers first", async () => {
    const worker = (name, inject = []) => {
      const beforeDrain = () => log.push(`drain ${name}`) && turn().then(() => log.push(`idle ${name}`));
      return service(name, { beforeDrain }, inject);
    };
    const mail = moduleOf({ providers: [worker("mail")], exports: ["mail"] });
    const root = moduleOf({ imports: [mail], providers: [worker("orders", ["mail"])] });
    await (await createApplication(root)).close();
    expect(log.slice(0, 4)).toEqual(["drain orders", "drain mail", "idle orders", "idle mail"]);
  });

  test("shares shutdownTimeout with running requests, and is named if it does not end", async () => {
    jest.useFakeTimers();
    const root = moduleOf({ providers: [service("worker", { beforeDrain: never })] });
    const application = await createApplication(root, { shutdownTimeout: 1000 });
    void runInScope(application, [], never);
    const closed = application.close().catch((error) => error);
    await jest.advanceTimersByTimeAsync(990);
    expect(log).toEqual([]);
    await jest.advanceTimersByTimeAsync(20);
    expect(log).toEqual(["stop worker"]);
    expect((await closed).message).toMatch(/worker\.beforeDrain\(\) in AppModule: .*shutdownTimeout/);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("begins, and so does the clock, when a server fires the signal before it calls close()", async () => {
    jest.useFakeTimers();
    const root = moduleOf({ providers: [service("worker", { beforeDrain: () => log.push("drain") })] });
    const application = await createApplication(root, { shutdownTimeout: 1000 });
    void runInScope(application, [], never);
    beginShutdown(application.container);
    await jest.advanceTimersByTimeAsync(application.shutdownTimeout);
    expect(log).toEqual(["drain"]);
    void application.close();
    await jest.advanceTimersByTimeAsync(10);
    expect(log).toEqual(["drain", "stop worker"]);
  });

  test("that fails is reported, and the rest still runs", async () => {
    const error = new Error("no");
    const providers = [service("worker", { beforeDrain: () => Promise.reject(error) })];
    await expect((await createApplication(moduleOf({ providers }))).close()).rejects.toMatchObject({
      errors: [error],
    });
    expect(log).toEqual(["stop worker"]);
  });

  test("that calls close() again runs once", async () => {
    const beforeDrain = () => void (log.push("drain"), application.close());
    const application = await createApplication(
      moduleOf({ providers: [service("worker", { beforeDrain })] }),
    );
    await application.close();
    expect(log).toEqual(["drain", "stop worker"]);
  });

  test("runs after a failed start, on what had started", async () => {
    const worker = (name, onModuleInit, inject = []) =>
      service(name, { onModuleInit, beforeDrain: () => log.push(`drain ${name}`) }, inject);
    const providers = [
      worker("first", turn),
      worker("second", () => Promise.reject(new Error("no")), ["first"]),
    ];
    await expect(createApplication(moduleOf({ providers }))).rejects.toThrow("no");
    expect(log).toEqual(["drain first", "stop first"]);
  });

  test("comes before the stop hooks under NestJS's rules too", async () => {
    const beforeDrain = () => turn().then(() => log.push("drained"));
    const root = moduleOf({ providers: [service("worker", { beforeDrain })] });
    const plan = await planApplication(root, {}, {}, { rules: NEST_RULES });
    await (await plan.build()).close();
    expect(log).toEqual(["drained", "stop worker"]);
  });
});
