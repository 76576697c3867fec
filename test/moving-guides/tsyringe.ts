import "reflect-metadata";
import { all, Assisted, Container, forwardRef, Inject, Injectable, lazy, Optional } from "@tenon/core";
import { createTestContainer } from "@tenon/testing";
import * as tsyringe from "tsyringe";
import { agree, differ, isShared, logOf, refusal } from "./trial.js";

const { autoInjectable, delay, inject, injectable, injectAll, Lifecycle, registry, scoped, singleton } =
  tsyringe;

const theirs = () => tsyringe.container.createChildContainer();
const tenon = (...providers) => new Container().register(...providers);
const value = (provide, useValue, multi = false) => ({ provide, useValue, multi });

// One class serves both libraries wherever it can.
@singleton()
@Injectable()
class Single {}
@injectable()
@Injectable({ scope: "transient" })
class Transient {}
@scoped(Lifecycle.ContainerScoped)
@Injectable({ scope: "request" })
class PerScope {}
@scoped(Lifecycle.ResolutionScoped)
@Injectable({ scope: "request" })
class PerResolve {}
class Plain {}

@injectable()
@Injectable({ scope: "transient" })
class Pair {
  constructor(
    readonly first: PerResolve,
    readonly second: PerResolve,
  ) {}
}

@injectable()
@Injectable()
class Greeter {
  constructor(
    @inject("name") @Inject("name") readonly name: string,
    @inject("title", { isOptional: true }) @Optional() @Inject("title") readonly title?: string,
  ) {}
}

@injectable()
@Injectable()
class Host {
  constructor(@injectAll("plugin") @Inject(all("plugin")) readonly plugins: number[]) {}
}

const lifetime = (container, token) => isShared(() => container.resolve(token));
const named = () => theirs().register("name", { useValue: "Ada" });

await agree(
  "`@singleton()`",
  true,
  () => lifetime(theirs(), Single),
  () => lifetime(tenon(), Single),
);
await agree(
  "`@injectable()`",
  false,
  () => lifetime(theirs(), Transient),
  () => lifetime(tenon(), Transient),
);

const withinAndBetween = (open) => [lifetime(open(), PerScope), isShared(() => open().resolve(PerScope))];
const root = tenon();
await agree(
  "`@scoped(Lifecycle.ContainerScoped)`",
  [true, false],
  () => withinAndBetween(theirs),
  () => withinAndBetween(() => root.createScope()),
);

const perResolve = (get) => {
  const [one, other] = [get(), get()];
  return [one.first === one.second, one.first === other.first];
};
await agree(
  "`@scoped(Lifecycle.ResolutionScoped)`",
  [true, false],
  () => perResolve(() => tsyringe.container.resolve(Pair)),
  () => perResolve(() => root.createScope().resolve(Pair)),
);

await agree(
  "`@inject(T)`",
  "Ada",
  () => named().resolve(Greeter).name,
  () => tenon(value("name", "Ada")).resolve(Greeter).name,
);
await agree(
  "`@inject(T, { isOptional: true })`",
  ["undefined", "Dr"],
  () =>
    [named(), named().register("title", { useValue: "Dr" })].map((each) =>
      String(each.resolve(Greeter).title),
    ),
  () =>
    [[], [value("title", "Dr")]].map((more) =>
      String(tenon(value("name", "Ada"), ...more).resolve(Greeter).title),
    ),
);

const theirPlugins = () => theirs().register("plugin", { useValue: 1 }).register("plugin", { useValue: 2 });
const plugins = () => tenon(value("plugin", 1, true), value("plugin", 2, true));
await agree(
  "`@injectAll(T)`, `resolveAll(T)`",
  [1, 2, 1, 2],
  () => [...theirPlugins().resolve(Host).plugins, ...theirPlugins().resolveAll("plugin")],
  () => [...plugins().resolve(Host).plugins, ...plugins().resolve(all("plugin"))],
);

await agree(
  "`register(T, { useClass })`",
  false,
  () => lifetime(theirs().register("a", { useClass: Single }), "a"),
  () => lifetime(tenon({ provide: "a", useClass: Single, scope: "transient" }), "a"),
);
await agree(
  "`registerSingleton(T, C)`",
  true,
  () => lifetime(theirs().registerSingleton("a", Transient), "a"),
  () => lifetime(tenon({ provide: "a", useClass: Transient, scope: "singleton" }), "a"),
);
await agree(
  "`{ useValue }`",
  "Ada",
  () => named().resolve("name"),
  () => tenon(value("name", "Ada")).resolve("name"),
);

const isAlias = (container) => container.resolve("a") === container.resolve(Single);
await agree(
  "`{ useToken: Other }`",
  true,
  () => isAlias(theirs().register("a", { useToken: Single })),
  () => isAlias(tenon({ provide: "a", useExisting: Single })),
);

const boxed = (name) => ({ name });
const boxes = (container) => [container.resolve("box").name, lifetime(container, "box")];
const box = { provide: "box", useFactory: boxed, inject: ["name"] };
const theirBox = (container) => boxed(container.resolve("name"));
await agree(
  "`{ useFactory: (c) => f(c.resolve(A)) }`",
  ["Ada", false],
  () => boxes(named().register("box", { useFactory: theirBox })),
  () => boxes(tenon(value("name", "Ada"), { ...box, scope: "transient" })),
);
await agree(
  "`instanceCachingFactory(fn)`",
  ["Ada", true],
  () => boxes(named().register("box", { useFactory: tsyringe.instanceCachingFactory(theirBox) })),
  () => boxes(tenon(value("name", "Ada"), box)),
);

@singleton()
@Injectable()
class Hen {
  name = "hen";
  constructor(@inject(delay(() => Egg)) @Inject(forwardRef(() => Egg)) readonly egg) {}
}
@singleton()
@Injectable()
class Egg {
  constructor(readonly hen: Hen) {}
}
const noisy = (log) =>
  class {
    name = "late";
    constructor() {
      log("built");
    }
  };
await agree(
  "`delay(() => T)`",
  ["hen", "asked", "built", "late"],
  () =>
    logOf((log) => {
      log(theirs().resolve(Hen).egg.hen.name);
      const delayed = theirs().resolve(delay(() => noisy(log)));
      log("asked");
      log(delayed.name);
    }),
  () =>
    logOf((log) => {
      log(tenon().resolve(Hen).egg.hen.name);
      const get = tenon({ provide: "late", useClass: noisy(log) }).resolve(lazy("late"));
      log("asked");
      log(get().name);
    }),
);

const partsOf = (job) => [job.id, job.single instanceof Single];
await agree(
  "`@autoInjectable()`",
  [7, true],
  () => {
    @autoInjectable()
    class Job {
      constructor(
        readonly id: number,
        readonly single?: Single,
      ) {}
    }
    return partsOf(new Job(7));
  },
  () => {
    @Injectable()
    class Job {
      constructor(
        @Assisted() readonly id: number,
        readonly single: Single,
      ) {}
    }
    return partsOf(tenon().create(Job, 7));
  },
);

await agree(
  "`@registry([...])`",
  "listed",
  () => {
    registry([{ token: "listed", useValue: "listed" }])(class {});
    return theirs().resolve("listed");
  },
  () => tenon(...[value("listed", "listed")]).resolve("listed"),
);

await agree(
  "`isRegistered(T, true)`",
  [true, false],
  () => ["name", "other"].map((key) => named().createChildContainer().isRegistered(key, true)),
  () => ["name", "other"].map((key) => tenon(value("name", "Ada")).createChild().has(key)),
);

function theirEvents(frequency) {
  return logOf((log) => {
    const container = theirs();
    container.afterResolution(Single, (_, instance) => log(instance instanceof Single), { frequency });
    [Single, Transient, Single].forEach((type) => container.resolve(type));
  });
}
function events() {
  return logOf((log) => {
    const container = tenon();
    container.on("create", ({ token, instance }) => token === Single && log(instance instanceof Single));
    [Single, Transient, Single].forEach((type) => container.resolve(type));
  });
}
await agree('`afterResolution(T, fn, { frequency: "Once" })`', [true], () => theirEvents("Once"), events);

await agree(
  "`clearInstances()` in tests",
  false,
  () => {
    const container = theirs().registerSingleton(Plain);
    const before = container.resolve(Plain);
    container.clearInstances();
    return container.resolve(Plain) === before;
  },
  () => {
    const container = tenon(Plain);
    return container.resolve(Plain) === createTestContainer(container).resolve(Plain);
  },
);

const defaults = (container) => [lifetime(container, "class"), lifetime(container, "factory")];
await differ(
  "The default scope is singleton.",
  [
    [false, false],
    () =>
      defaults(
        theirs()
          .register("class", Plain)
          .register("factory", { useFactory: () => ({}) }),
      ),
  ],
  [
    [true, true],
    () =>
      defaults(tenon({ provide: "class", useClass: Plain }, { provide: "factory", useFactory: () => ({}) })),
  ],
);
await differ(
  "A second provider for a token is an error.",
  [2, () => theirPlugins().resolve("plugin")],
  [
    [2, "refused"],
    () => [
      tenon(value("a", 1)).override(value("a", 2)).resolve("a"),
      refusal(/DUPLICATE_PROVIDER/, () => tenon(value("a", 1), value("a", 2))),
    ],
  ],
);
await differ(
  "A class with no decorator must be registered.",
  [true, () => theirs().resolve(Plain) instanceof Plain],
  ["MISSING_PROVIDER", () => tenon().resolve(Plain)],
);
await differ(
  "`has` is true for an `@Injectable` class that nobody registered.",
  [false, () => theirs().isRegistered(Transient, true)],
  [[true, false], () => [tenon(), new Container({ autoRegister: false })].map((each) => each.has(Transient))],
);
await differ(
  "A child's `all()` adds to its parent's.",
  [[3], () => theirPlugins().createChildContainer().register("plugin", { useValue: 3 }).resolveAll("plugin")],
  [
    [[1, 2, 3], [3]],
    () =>
      [
        plugins().createChild(value("plugin", 3, true)),
        plugins()
          .createChild()
          .override(value("plugin", 3, true)),
      ].map((child) => child.resolve(all("plugin"))),
  ],
);
await differ(
  "`all()` of a token that nothing provides is empty.",
  ["refused", () => refusal(/unregistered/, () => theirs().resolveAll("none"))],
  [[], () => tenon().resolve(all("none"))],
);

await differ(
  "A singleton takes its dependencies from the container that registered it.",
  [
    "child",
    () =>
      named()
        .registerSingleton(Greeter)
        .createChildContainer()
        .register("name", { useValue: "child" })
        .resolve(Greeter).name,
  ],
  [
    "Ada",
    () => tenon(Greeter, value("name", "Ada")).createChild(value("name", "child")).resolve(Greeter).name,
  ],
);

@singleton()
@Injectable()
class Captor {
  constructor(readonly held: PerScope) {}
}
await differ(
  "A singleton cannot hold a request-scoped instance.",
  [true, () => isShared(() => theirs().resolve(Captor).held)],
  ["CAPTIVE_DEPENDENCY", () => tenon().createScope().resolve(Captor)],
);
await differ(
  "A request-scoped class needs a scope.",
  [true, () => tsyringe.container.resolve(PerScope) instanceof PerScope],
  ["NO_REQUEST_SCOPE", () => tenon().resolve(PerScope)],
);

const later = async () => "Ada";
await differ(
  "A factory's promise is awaited.",
  [true, () => theirs().register("name", { useFactory: later }).resolve(Greeter).name instanceof Promise],
  ["Ada", async () => (await tenon({ provide: "name", useFactory: later }).resolveAsync(Greeter)).name],
);
await differ(
  '`on("create")` fires once for a singleton.',
  [[true, true], () => theirEvents("Always")],
  [[true], events],
);

/** Builds a class with a disposer of the given name, and disposes of the container. */
function closing(method, resolveFrom) {
  return logOf(async (log) => {
    class Connection {
      [method] = () => log(method);
    }
    const container = resolveFrom(Connection);
    container.resolve(Connection);
    await container.dispose();
  });
}
await differ(
  "A method named `dispose()` is not called.",
  [["dispose"], () => closing("dispose", theirs)],
  [["onDispose"], async () => [...(await closing("dispose", tenon)), ...(await closing("onDispose", tenon))]],
);

function closingOrder(container) {
  return logOf(async (log) => {
    @injectable()
    @Injectable()
    class Pool {
      dispose = () => log("pool");
      onDispose = this.dispose;
    }
    @injectable()
    @Injectable()
    class Orders {
      constructor(readonly pool: Pool) {}
      dispose = () => log("orders");
      onDispose = this.dispose;
    }
    container.resolve(Orders);
    await container.dispose();
  });
}
await differ(
  "Consumers close before their dependencies.",
  [["pool", "orders"], () => closingOrder(theirs())],
  [["orders", "pool"], () => closingOrder(tenon())],
);

const transient = (type) => tenon({ provide: type, useClass: type, scope: "transient" });
await differ(
  "A transient that you ask of the root container is not disposed of.",
  // This disposes of the global container, so it comes last.
  [["dispose"], () => closing("dispose", () => tsyringe.container)],
  [
    [[], ["onDispose"]],
    async () => [
      await closing("onDispose", transient),
      await closing("onDispose", (type) => transient(type).createScope()),
    ],
  ],
);
