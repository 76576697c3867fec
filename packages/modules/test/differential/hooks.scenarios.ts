import { createApplication, Global, Inject, Injectable, Module, ModuleRef, Scope } from "./framework";
import { attempt, HOOKS, logging, moduleOf, pause, same, start, value } from "./scenario";

/** Starts and closes the module that `describe` gives, and gives the log. */
async function logOf(describe) {
  const log = [];
  const provider = (name, ...inject) => ({
    provide: name,
    useFactory: () => new (logging(log, name))(),
    inject,
  });
  const module = (name, metadata) => {
    @Module(metadata)
    class Logged extends logging(log, name) {}
    return Logged;
  };
  const app = await createApplication(describe({ log, provider, module }));
  log.push("started");
  await app.close("SIGTERM");
  return log;
}

same("each hook runs everywhere before the next, and the last two get the signal", () =>
  logOf(({ log }) =>
    moduleOf({
      imports: [moduleOf({ providers: [logging(log, "A", HOOKS)] })],
      providers: [logging(log, "B", HOOKS)],
    }),
  ),
);

same("the deepest modules start first, by their longest chain of imports", () =>
  logOf(({ module }) => {
    const shared = module("shared", {});
    return module("root", { imports: [shared, module("flat", {}), module("deep", { imports: [shared] })] });
  }),
);

same("globals start first and stop last", () =>
  logOf(({ module }) => {
    const global = module("global", {});
    Global()(global);
    return module("root", { imports: [module("a", { imports: [module("b", {})] }), global] });
  }),
);

same("dependencies start first and stop last, and the module class comes last both ways", () =>
  logOf(({ module, provider }) =>
    module("root", { providers: [provider("A", "B"), provider("B", "C"), provider("C"), provider("D")] }),
  ),
);

same("controllers come before the providers of their level", () =>
  logOf(({ log, provider }) =>
    moduleOf({ providers: [provider("A")], controllers: [logging(log, "controller")] }),
  ),
);

same("a property dependency starts first too, and ModuleRef is no dependency", () =>
  logOf(({ log, provider }) => {
    @Injectable()
    class Holder extends logging(log, "holder") {
      @Inject("B") b: unknown;
    }
    return moduleOf({ providers: [Holder, provider("A", ModuleRef), provider("B")] });
  }),
);

same("a value gets its hooks once, however many tokens it has", () =>
  logOf(({ log }) => {
    const shared = new (logging(log, "shared"))();
    const passOn = { provide: "C", useFactory: (a) => a, inject: ["A"] };
    return moduleOf({
      providers: [value("A", shared), value("B", shared), passOn, { provide: "D", useExisting: "A" }],
    });
  }),
);

same("transients that singletons hold get hooks, and request-scoped instances do not", () =>
  logOf(({ provider }) =>
    moduleOf({
      providers: [
        { ...provider("transient"), scope: Scope.TRANSIENT },
        { ...provider("unused"), scope: Scope.TRANSIENT },
        { ...provider("scoped"), scope: Scope.REQUEST },
        provider("A", "transient"),
        provider("B", "transient"),
        provider("promoted", "scoped"),
      ],
    }),
  ),
);

same("async hooks of one level run together, and end before the next level", () =>
  logOf(({ log }) => {
    const slow = (name, ...inject) => ({
      provide: name,
      inject,
      useFactory: () => ({
        async onModuleInit() {
          log.push(`${name} begins`);
          await pause();
          log.push(`${name} ends`);
        },
      }),
    });
    return moduleOf({ providers: [slow("C", "A"), slow("A"), slow("B")] });
  }),
);

same("hooks may look providers up, while stopping too", () =>
  logOf(({ log }) => {
    @Injectable()
    class Finder {
      constructor(@Inject(ModuleRef) readonly ref: InstanceType<typeof ModuleRef>) {}
      onModuleInit() {
        log.push(this.ref.get("A"));
      }
      async onApplicationShutdown() {
        log.push(await this.ref.resolve("A"), await this.ref.resolve("B"));
      }
    }
    return moduleOf({
      providers: [Finder, value("A", 1), { provide: "B", useFactory: () => 2, scope: Scope.TRANSIENT }],
    });
  }),
);

same("a failing start hook fails the start", () =>
  attempt(() =>
    start({ providers: [value("A", { onApplicationBootstrap: () => Promise.reject(new Error("no")) })] }),
  ),
);
