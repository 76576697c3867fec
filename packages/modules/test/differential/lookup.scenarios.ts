import { ContextIdFactory, Inject, Injectable, INQUIRER, ModuleRef, REQUEST, Scope } from "./framework";
import { attempt, exporting, moduleOf, pause, same, start, value } from "./scenario";

@Injectable()
class Database {}

@Injectable({ scope: Scope.REQUEST })
class Session {
  constructor(
    @Inject(REQUEST) readonly request: unknown,
    readonly database: Database,
  ) {}
}

@Injectable({ scope: Scope.TRANSIENT })
class Logger {}

@Injectable({ scope: Scope.TRANSIENT })
class Formatter {
  constructor(readonly session: Session) {}
}

@Injectable()
class Report {
  constructor(readonly formatter: Formatter) {}
}

const providers = [Database, Session, Logger, Formatter, Report];
const distinct = (...instances) => new Set(instances).size;

async function moduleRefOf(metadata) {
  const own = [...(metadata.providers ?? []), { provide: "ref", useExisting: ModuleRef }];
  return (await start({ ...metadata, providers: own })).get("ref");
}

same("app.get sees private providers, the last module scanned winning", async () => {
  const holding = (name, imports = []) => moduleOf({ imports, providers: [value("A", name)] });
  const app = await start({ imports: [holding("first", [holding("deep")]), holding("second")] });
  return [app.get("A"), app.get("A", { each: true }), await attempt(() => app.get("B"))];
});

same("a dynamic module's imports are scanned before its class's", async () => {
  const module = moduleOf({ imports: [exporting("A", "class")] });
  return (await start({ imports: [{ module, imports: [exporting("A", "dynamic")] }] })).get("A", {
    each: true,
  });
});

same("a strict lookup sees one module, which select chooses", async () => {
  const [first, dynamic] = [exporting("A", 1), { module: exporting("A", 2) }];
  const app = await start({ imports: [first, dynamic, exporting("A", 3)] });
  return [
    await attempt(() => app.get("A", { strict: true })),
    app.select(first).get("A", { strict: true }),
    app.select(dynamic).get("A", { strict: true }),
    app.select(first).get("A"),
    await attempt(() => app.select(moduleOf({}))),
  ];
});

same("moduleRef.get sees its own module unless it is told otherwise", async () => {
  const ref = await moduleRefOf({ imports: [exporting("B", 2)], providers: [value("A", 1)] });
  return [ref.get("A"), await attempt(() => ref.get("B")), ref.get("B", { strict: false })];
});

same("get refuses what is request-scoped, transient or promoted", async () => {
  const app = await start({ providers });
  return Promise.all(providers.map((token) => attempt(() => app.get(token).constructor.name)));
});

same("introspect tells the scope after promotion", async () => {
  const ref = await moduleRefOf({ providers: [...providers, { provide: "alias", useExisting: Logger }] });
  const names = ["DEFAULT", "REQUEST", "TRANSIENT"];
  const nameOf = (token) => names.find((name) => Scope[name] === ref.introspect(token).scope);
  return [...[...providers, "alias"].map(nameOf), await attempt(() => nameOf("none"))];
});

same("promotion passes through transients and modules", async () => {
  const consumer = { provide: "A", useFactory: (report) => ({ report }), inject: [Report] };
  const app = await start({ imports: [moduleOf({ providers, exports: [Report] })], providers: [consumer] });
  const id = ContextIdFactory.create();
  const [a, b, other] = [await app.resolve("A", id), await app.resolve("A", id), await app.resolve("A")];
  return [a === b, a === other, a.report.formatter.session === (await app.resolve(Session, id))];
});

same("resolve shares scoped instances within a context id only", async () => {
  const app = await start({ providers });
  const [one, two] = [ContextIdFactory.create(), ContextIdFactory.create()];
  const counts = [];
  for (const token of providers) {
    const resolveIn = (...ids) => Promise.all(ids.map((id) => app.resolve(token, id)));
    for (const ids of [
      [one, one],
      [one, two],
      [undefined, undefined],
    ])
      counts.push(distinct(...(await resolveIn(...ids))));
  }
  return counts;
});

same("REQUEST is what was registered for the context id, or undefined", async () => {
  const app = await start({ providers });
  const [id, late] = [ContextIdFactory.create(), ContextIdFactory.create()];
  app.registerRequestByContextId({ user: "user-1" }, id);
  await app.resolve(Logger, late);
  app.registerRequestByContextId({ user: "user-2" }, late);
  return [await app.resolve(Session, id), await app.resolve(Session, late), await app.resolve(Session)];
});

same("a module's own provider of REQUEST is used there, and only there", async () => {
  const reading = (provide) => ({ provide, useFactory: (request) => [request ?? null], inject: [REQUEST] });
  const own = moduleOf({ providers: [reading("own"), value(REQUEST, "fixed")] });
  const app = await start({ imports: [own], providers: [reading("other")] });
  const id = ContextIdFactory.create();
  app.registerRequestByContextId("real", id);
  return [app.get("own"), await app.resolve("other", id), await app.resolve("other")];
});

same("an async request-scoped factory runs once for each context id", async () => {
  let calls = 0;
  const useFactory = () => pause().then(() => ++calls);
  const app = await start({ providers: [{ provide: "A", useFactory, scope: Scope.REQUEST }] });
  const id = ContextIdFactory.create();
  return [await Promise.all([app.resolve("A", id), app.resolve("A", id)]), await app.resolve("A")];
});

same("resolve gives every match with each", async () => {
  const app = await start({ imports: [moduleOf({ providers })], providers });
  return distinct(...(await app.resolve(Session, undefined, { each: true })));
});

same("each consumer has its own transient, which INQUIRER names it to", async () => {
  @Injectable({ scope: Scope.TRANSIENT })
  class Named {
    name: string;
    constructor(@Inject(INQUIRER) consumer: object) {
      this.name = consumer.constructor.name;
    }
  }
  @Injectable()
  class Users {
    constructor(readonly named: Named) {}
  }
  @Injectable({ scope: Scope.REQUEST })
  class Orders {
    constructor(readonly named: Named) {}
  }
  const app = await start({ providers: [Named, Users, Orders] });
  return [app.get(Users), await app.resolve(Orders)];
});

same("a subclass inherits its scope unless it is decorated itself", async () => {
  class Undecorated extends Logger {}
  @Injectable()
  class Decorated extends Logger {}
  const app = await start({ providers: [Undecorated, Decorated] });
  return [await attempt(() => app.get(Undecorated)), app.get(Decorated)];
});

same("create builds an unlisted class with what the module sees", async () => {
  @Injectable()
  class Job {
    constructor(@Inject("A") readonly a: number) {}
  }
  const ref = await moduleRefOf({ imports: [exporting("A", 1), exporting("A", 2)] });
  const [one, two] = [await ref.create(Job), await ref.create(Job)];
  return [one, one === two, await attempt(() => ref.get(Job)), await attempt(() => ref.create("Job"))];
});

same("create needs a context id for a class that needs the request", async () => {
  const ref = await moduleRefOf({ providers: [Database, Session] });
  const id = ContextIdFactory.create();
  const formatter = await ref.create(Formatter, id);
  return [formatter.session === (await ref.resolve(Session, id)), await attempt(() => ref.create(Formatter))];
});

same(
  "a context id has one instance of a transient, however it is asked for",
  async () => {
    const app = await start({ providers: [Logger, { provide: "alias", useExisting: Logger }] });
    const id = ContextIdFactory.create();
    const loggers = [
      await app.resolve(Logger, id),
      await app.resolve("alias", id),
      await app.get(ModuleRef).resolve(Logger, id),
      ...(await app.resolve(Logger, id, { each: true })),
    ];
    return new Set(loggers).size;
  },
  1,
);
