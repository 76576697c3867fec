import {
  all,
  Assisted,
  consumer,
  Container,
  factory,
  forwardRef,
  Inject,
  Injectable,
  Optional,
  tagged,
} from "@tenon/core";
import { createTestContainer } from "@tenon/testing";
import * as inversify from "inversify";
import { agree, differ, isShared, logOf, refusal } from "./trial.js";

const { inject, injectable, multiInject, named, optional, postConstruct, preDestroy } = inversify;

/** A container with the given bindings, in which the given classes are bound to themselves. */
function theirs(bindAll = (_bind) => {}, ...classes) {
  const container = new inversify.Container();
  bindAll((token) => container.bind(token));
  for (const type of classes) container.bind(type).toSelf();
  return container;
}
const tenon = (...providers) => new Container().register(...providers);
const value = (provide, useValue, multi = false) => ({ provide, useValue, multi });
const bindName = (bind) => bind("name").toConstantValue("Ada");
const NAME = value("name", "Ada");

const isSharedThere = (container, token) => isShared(() => container.get(token));
const isSharedHere = (container, token) => isShared(() => container.resolve(token));

// One class serves both libraries wherever it can.
@injectable()
@Injectable()
class Clock {}

@injectable()
@Injectable()
class Greeter {
  constructor(
    @inject("name") @Inject("name") readonly name: string,
    @inject("title") @optional() @Inject("title") @Optional() readonly title = "none",
  ) {}
}

await agree(
  "`@injectable()`, `@inject(T)`, `@optional()`",
  { name: "Ada", title: "none" },
  () => theirs(bindName, Greeter).get(Greeter),
  () => tenon(NAME).resolve(Greeter),
);
await agree(
  "`bind(T).to(C)`",
  false,
  () =>
    isSharedThere(
      theirs((bind) => bind("a").to(Clock)),
      "a",
    ),
  () => isSharedHere(tenon({ provide: "a", useClass: Clock, scope: "transient" }), "a"),
);
await agree(
  "`inSingletonScope()`",
  true,
  () =>
    isSharedThere(
      theirs((bind) => bind("a").to(Clock).inSingletonScope()),
      "a",
    ),
  () =>
    ["singleton", undefined].every((scope) =>
      isSharedHere(tenon({ provide: "a", useClass: Clock, scope }), "a"),
    ),
);
await agree(
  "`toConstantValue(v)`",
  "Ada",
  () => theirs(bindName).get("name"),
  () => tenon(NAME).resolve("name"),
);

const boxed = (name) => ({ name });
await agree(
  "`toResolvedValue(fn, [A])`, `toDynamicValue(fn)`",
  ["Ada", false, "Ada", false],
  () => {
    const container = theirs(bindName);
    container.bind("a").toResolvedValue(boxed, ["name"]);
    container.bind("b").toDynamicValue((context) => boxed(context.get("name")));
    return ["a", "b"].flatMap((key) => [container.get(key).name, isSharedThere(container, key)]);
  },
  () => {
    const container = tenon(
      NAME,
      ...["a", "b"].map((provide) => ({ provide, useFactory: boxed, inject: ["name"], scope: "transient" })),
    );
    return ["a", "b"].flatMap((key) => [container.resolve(key).name, isSharedHere(container, key)]);
  },
);
await agree(
  "`toService(Other)`",
  "Ada",
  () => theirs((bind) => [bindName(bind), bind("a").toService("name")]).get("a"),
  () => tenon(NAME, { provide: "a", useExisting: "name" }).resolve("a"),
);

@Injectable()
class Job {
  constructor(
    @Inject("name") readonly name: string,
    @Assisted() readonly id: number,
  ) {}
}
await agree(
  "`toFactory(...)`",
  { name: "Ada", id: 7 },
  () =>
    theirs((bind) => [
      bindName(bind),
      bind("jobs").toFactory((context) => (id) => new Job(context.get("name"), id)),
    ]).get("jobs")(7),
  () => tenon(NAME).resolve(factory(Job))(7),
);

@injectable()
@Injectable()
class Host {
  constructor(@multiInject("plugin") @Inject(all("plugin")) readonly plugins: number[]) {}
}
const theirPlugins = () => theirs((bind) => [1, 2].map((each) => bind("plugin").toConstantValue(each)), Host);
const plugins = () => tenon(value("plugin", 1, true), value("plugin", 2, true));
await agree(
  "`@multiInject(T)`, `getAll(T)`",
  [1, 2, 1, 2],
  () => [...theirPlugins().get(Host).plugins, ...theirPlugins().getAll("plugin")],
  () => [...plugins().resolve(Host).plugins, ...plugins().resolve(all("plugin"))],
);

@injectable()
@Injectable()
class Reports {
  constructor(@inject("db") @named("replica") @Inject("replica") readonly db: string) {}
}
const DATABASES = ["primary", "replica"];
await agree(
  "`@named(name)`, `whenNamed(name)`",
  "replica",
  () =>
    theirs((bind) => DATABASES.map((name) => bind("db").toConstantValue(name).whenNamed(name)), Reports).get(
      Reports,
    ).db,
  () => tenon(...DATABASES.map((name) => value(name, name))).resolve(Reports).db,
);

await agree(
  "`whenParentIs(C)`",
  ["for Greeter", "for others"],
  () => {
    const container = theirs(undefined, Greeter);
    container.bind("name").toConstantValue("for Greeter").whenParentIs(Greeter);
    container.bind("name").toConstantValue("for others").whenNoParentIs(Greeter);
    container.bind("other").toResolvedValue(boxed, ["name"]);
    return [container.get(Greeter).name, container.get("other").name];
  },
  () => {
    const useFactory = (parent) => (parent === Greeter ? "for Greeter" : "for others");
    const container = tenon(
      { provide: "name", useFactory, inject: [consumer()], scope: "transient" },
      { provide: "other", useFactory: boxed, inject: ["name"] },
    );
    return [container.resolve(Greeter).name, container.resolve("other").name];
  },
);

@injectable()
@Injectable()
class Early {
  constructor(
    @inject(new inversify.LazyServiceIdentifier(() => Late)) @Inject(forwardRef(() => Late)) readonly late,
  ) {}
}
@injectable()
@Injectable()
class Late {}
await agree(
  "`new LazyServiceIdentifier(() => T)`",
  true,
  () => theirs(undefined, Early, Late).get(Early).late instanceof Late,
  () => tenon().resolve(Early).late instanceof Late,
);

const later = async () => "later";
await agree(
  "`get(T)`, `getAsync(T)`, `isBound(T)`",
  ["Ada", "later", true, false],
  async () => {
    const container = theirs((bind) => [bindName(bind), bind("a").toDynamicValue(later)]);
    return [
      container.get("name"),
      await container.getAsync("a"),
      container.isBound("a"),
      container.isBound("b"),
    ];
  },
  async () => {
    const container = tenon(NAME, { provide: "a", useFactory: later });
    return [
      container.resolve("name"),
      await container.resolveAsync("a"),
      container.has("a"),
      container.has("b"),
    ];
  },
);

await agree(
  "`rebind(T)`",
  "Grace",
  () => {
    const container = theirs(bindName);
    container.rebind("name").toConstantValue("Grace");
    return container.get("name");
  },
  () => tenon(NAME).override(value("name", "Grace")).resolve("name"),
);

function withHooks(log) {
  @injectable()
  @Injectable()
  class Pool {
    @postConstruct() onInit() {
      log("opened");
    }
    @preDestroy() onDispose() {
      log("closed");
    }
  }
  return Pool;
}
function theirPool(log) {
  const container = theirs((bind) => bind("pool").to(withHooks(log)).inSingletonScope());
  container.get("pool");
  return container;
}
function pool(log) {
  const container = tenon({ provide: "pool", useClass: withHooks(log) });
  container.resolve("pool");
  return container;
}
await agree(
  "`@postConstruct()`, `@preDestroy()`",
  ["opened", "closed"],
  () => logOf((log) => theirPool(log).unbindAll()),
  () => logOf((log) => pool(log).dispose()),
);

await agree(
  "`onActivation(fn)`",
  "ADA",
  () => theirs((bind) => bindName(bind).onActivation((_, name) => name.toUpperCase())).get("name"),
  () =>
    tenon(NAME)
      .wrap("name", (name) => name.toUpperCase())
      .resolve("name"),
);
await agree(
  "`onDeactivation(fn)`",
  ["Ada"],
  () =>
    logOf((log) => {
      const container = theirs((bind) => bindName(bind).onDeactivation(log));
      container.get("name");
      return container.unbindAll();
    }),
  () => logOf((log) => tenon({ ...NAME, dispose: log }).dispose()),
);
await agree(
  "`new Container({ parent })`",
  "Ada",
  () => new inversify.Container({ parent: theirs(bindName) }).get("name"),
  () => tenon(NAME).createChild().resolve("name"),
);
await agree(
  "`ContainerModule`",
  "Ada",
  async () => {
    const container = theirs();
    await container.load(new inversify.ContainerModule(({ bind }) => void bindName(bind)));
    return container.get("name");
  },
  () => tenon(...[NAME]).resolve("name"),
);
await agree(
  "`snapshot()` and `restore()` in tests",
  ["mock", "Ada"],
  () => {
    const container = theirs(bindName);
    container.snapshot();
    container.rebind("name").toConstantValue("mock");
    const inTest = container.get("name");
    container.restore();
    return [inTest, container.get("name")];
  },
  () => {
    const container = tenon(NAME);
    return [
      createTestContainer(container).override(value("name", "mock")).resolve("name"),
      container.resolve("name"),
    ];
  },
);

await differ(
  "The default scope is singleton.",
  [false, () => isSharedThere(theirs(undefined, Clock), Clock)],
  [true, () => isSharedHere(tenon(Clock), Clock)],
);

const bindPerRequest = (bind) => bind(Clock).toSelf().inRequestScope();
const PER_REQUEST = { provide: Clock, useClass: Clock, scope: "request" };
await differ(
  "Request scope lasts as long as a scope that you open.",
  [false, () => isSharedThere(theirs(bindPerRequest), Clock)],
  [true, () => isSharedHere(tenon(PER_REQUEST).createScope(), Clock)],
);

@injectable()
@Injectable()
class Captor {
  constructor(readonly held: Clock) {}
}
await differ(
  "A singleton cannot hold a request-scoped instance.",
  [
    true,
    () => {
      const container = theirs((bind) => [bindPerRequest(bind), bind(Captor).toSelf().inSingletonScope()]);
      return isShared(() => container.get(Captor).held);
    },
  ],
  ["CAPTIVE_DEPENDENCY", () => tenon(PER_REQUEST).createScope().resolve(Captor)],
);
await differ(
  "A second provider for a token is an error when it is registered.",
  [
    "refused",
    () => {
      const container = theirPlugins();
      return refusal(/Ambiguous/, () => container.get("plugin"));
    },
  ],
  ["DUPLICATE_PROVIDER", () => tenon(NAME, NAME)],
);
await differ(
  "`@Injectable` classes need no registration.",
  ["refused", () => refusal(/No bindings/, () => theirs().get(Clock))],
  [
    [true, true, false],
    () => [
      tenon().resolve(Clock) instanceof Clock,
      tenon().has(Clock),
      new Container({ autoRegister: false }).has(Clock),
    ],
  ],
);
await differ(
  "A child's `all()` adds to its parent's.",
  [
    [[3], [3, 1, 2]],
    () => {
      const child = new inversify.Container({ parent: theirPlugins() });
      child.bind("plugin").toConstantValue(3);
      return [child.getAll("plugin"), child.getAll("plugin", { chained: true })];
    },
  ],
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
  "A replaced instance stays open until the container is disposed of.",
  [
    ["opened", "closed", "replaced"],
    () =>
      logOf((log) => {
        theirPool(log).rebind("pool").toConstantValue("other");
        log("replaced");
      }),
  ],
  [
    ["opened", "replaced", "closed"],
    () =>
      logOf((log) => {
        const container = pool(log).override(value("pool", "other"));
        log("replaced");
        return container.dispose();
      }),
  ],
);
await differ(
  "`tagged(tag)` gathers every provider with a tag.",
  [
    "replica",
    () =>
      theirs((bind) =>
        DATABASES.map((name) => bind("db").toConstantValue(name).whenTagged("role", name)),
      ).get("db", { tag: { key: "role", value: "replica" } }),
  ],
  [
    DATABASES,
    () =>
      tenon(...DATABASES.map((name) => ({ ...value(name, name), tags: ["role"] }))).resolve(tagged("role")),
  ],
);
