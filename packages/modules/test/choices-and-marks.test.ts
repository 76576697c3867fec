import { oneOf } from "@tenon/core";
import { marked, marker } from "@tenon/core/discover";
import { createApplication, Inject, Injectable, inspectModules } from "@tenon/modules";
import { createTestContainer, Test } from "@tenon/testing";
import { moduleOf } from "./module-of";

const value = (provide, useValue) => ({ provide, useValue });

let log;
beforeEach(() => (log = []));

describe("oneOf in modules", () => {
  const service = (name, inject = [], more = {}) => ({
    provide: name,
    inject,
    useFactory: () => {
      log.push(`build ${name}`);
      return {
        name,
        onModuleInit: () => log.push(`start ${name}`),
        onModuleDestroy: () => log.push(`stop ${name}`),
        onDispose: () => log.push(`dispose ${name}`),
        ...more,
      };
    },
  });
  const smtp = moduleOf({ providers: [service("pool"), service("smtp", ["pool"])], exports: ["smtp"] });
  const mail = (kind) =>
    moduleOf({
      imports: [smtp],
      providers: [
        { provide: "kind", useFactory: async () => kind },
        service("log"),
        service("orders", [oneOf("kind", { smtp: "smtp", log: "log" })]),
      ],
    });
  const taken = () =>
    log
      .splice(0)
      .filter((line) => !line.startsWith("build"))
      .join(", ");

  test("the start skips what only another branch needs, with its hooks", async () => {
    await (await createApplication(mail("log"))).close();
    expect(log).not.toContain("build pool");
    expect(taken()).toBe("start log, start orders, stop orders, stop log, dispose orders, dispose log");
  });

  test("the chosen branch starts first", async () => {
    await createApplication(mail("smtp"));
    expect(taken()).toBe("start pool, start smtp, start orders");
  });

  test("a branch that is not chosen must still be in view", async () => {
    const choice = { provide: "mailer", useExisting: oneOf("kind", { pool: "pool", smtp: "smtp" }) };
    const root = moduleOf({ imports: [smtp], providers: [value("kind", "smtp"), choice] });
    expect((await inspectModules(root)).problems).toMatchObject([
      { code: "MISSING_PROVIDER", message: expect.stringContaining("does not export") },
    ]);
  });

  test("a test chooses by overriding the key", async () => {
    const module = await Test.createTestingModule({ imports: [mail("smtp")] })
      .mock("kind", "log")
      .compile();
    await module.init();
    expect(taken()).toBe("start log, start orders");
  });

  test("a load skips in the same way", async () => {
    await (await createApplication(moduleOf({}))).load(mail("log"));
    expect(taken()).toBe("start log, start orders");
  });

  test("a skipped singleton starts with a load that needs it only for requests", async () => {
    const application = await createApplication(mail("log"));
    taken();
    await application.load(
      moduleOf({ imports: [smtp], providers: [{ ...service("late", ["smtp"]), scope: "request" }] }),
    );
    expect(taken()).toBe("start pool, start smtp");
  });

  test("a skipped singleton that a load needs starts with that load, and is undone with it", async () => {
    const application = await createApplication(mail("log"));
    const late = (more) => moduleOf({ imports: [smtp], providers: [service("late", ["smtp"], more)] });
    taken();
    const onModuleInit = () => Promise.reject(new Error("no"));
    await expect(application.load(late({ onModuleInit }))).rejects.toThrow("no");
    expect(taken()).toBe(
      "start pool, start smtp, stop smtp, stop pool, dispose late, dispose smtp, dispose pool",
    );
    await application.load(late({}));
    expect(taken()).toBe("start pool, start smtp, start late");
    await application.close();
    expect(taken()).toMatch(/^stop late, stop smtp, stop pool, stop orders/);
  });
});

describe("marked methods in modules", () => {
  const OnEvent = marker<string>("OnEvent");

  @Injectable()
  class Events {
    constructor(@Inject(marked(OnEvent)) readonly listeners) {}
    emit() {
      return Promise.all(this.listeners.map((each) => each.call([])));
    }
    onModuleInit() {
      log.push("start Events");
    }
  }

  @Injectable()
  class Receipts {
    constructor(@Inject("name") readonly name) {}
    @OnEvent("placed") send() {
      return this.name;
    }
    onModuleInit() {
      log.push("start Receipts");
    }
  }

  const receipts = (name) => moduleOf({ providers: [Receipts, value("name", name)] });
  const events = moduleOf({ providers: [Events], exports: [Events] });
  const root = { imports: [events, receipts("a"), receipts("b")] };

  test("each is found unexported, is built as its own module sees it, and starts before its caller", async () => {
    const application = await createApplication(moduleOf(root));
    expect(await application.get(Events).emit()).toEqual(["a", "b"]);
    expect(log).toEqual(["start Receipts", "start Receipts", "start Events"]);
  });

  test("one may be called in beforeDrain", async () => {
    const useFactory = (bus) => ({ beforeDrain: async () => log.push(await bus.emit()) });
    const providers = [{ provide: "worker", useFactory, inject: [Events] }];
    await (await createApplication(moduleOf({ ...root, providers }))).close();
    expect(log.at(-1)).toEqual(["a", "b"]);
  });

  test("a late module's are found by asking again, and a failed one's are not", async () => {
    const application = await createApplication(moduleOf(root));
    await application.load(receipts("late"));
    const broken = { provide: "name", useFactory: () => Promise.reject(new Error("no")) };
    await expect(application.load(moduleOf({ providers: [Receipts, broken] }))).rejects.toThrow("no");
    expect(await application.get(Events).emit()).toEqual(["a", "b"]);
    const listeners = application.get(marked(OnEvent));
    expect(await Promise.all(listeners.map((each) => each.call([])))).toEqual(["a", "b", "late"]);
  });

  class Fake {
    send() {
      return "fake";
    }
  }

  test.each([
    ["useValue", new Fake()],
    ["useClass", Fake],
    ["useFactory", { factory: () => new Fake() }],
  ])("an override by %s is called in place of the real method", async (how, argument) => {
    const module = await Test.createTestingModule(root).overrideProvider(Receipts)[how](argument).compile();
    expect(await module.get(Events).emit()).toEqual(["fake", "fake"]);
  });

  test("and so is a test container's mock", async () => {
    const container = createTestContainer(await createApplication(moduleOf(root)));
    container.mock(Receipts, new Fake());
    expect(await container.resolve(Events).emit()).toEqual(["fake", "fake"]);
  });
});
