import {
  ConfigurableModuleBuilder,
  createApplication,
  forwardRef,
  Inject,
  Injectable,
  Module,
  Optional,
} from "./framework";
import { exporting, moduleOf, pause, same, seeing, start, starts, value } from "./scenario";

@Injectable()
class Clock {}

same("a class gets its parameters by type and by token", async () => {
  @Injectable()
  class Orders {
    constructor(
      readonly clock: Clock,
      @Inject("A") readonly a: number,
    ) {}
  }
  const app = await start({ providers: [Orders, Clock, value("A", 1)] });
  return [app.get(Orders).clock === app.get(Clock), app.get(Orders).a];
});

same("@Injectable is not required, and is not enough", async () => [
  await starts({ providers: [class Plain {}] }),
  await starts({ providers: [{ provide: "A", useExisting: Clock }] }),
]);

same("useClass makes a second instance and useExisting does not", async () => {
  const app = await start({
    providers: [Clock, { provide: "A", useClass: Clock }, { provide: "B", useExisting: Clock }],
  });
  return [app.get("A") === app.get(Clock), app.get("B") === app.get(Clock)];
});

same("an abstract class is a token", async () => {
  abstract class Store {}
  class Memory extends Store {}
  return (await start({ providers: [{ provide: Store, useClass: Memory }] })).get(Store).constructor.name;
});

same("falsy values are values", async () => {
  const values = [0, "", false, null];
  const providers = values.map((each, index) => value(`V${index}`, each));
  const gather = {
    provide: "all",
    useFactory: (...all) => all,
    inject: providers.map(({ provide }) => provide),
  };
  return (await start({ providers: [...providers, gather] })).get("all");
});

same("an async factory and a promise in useValue are awaited", async () => {
  const late = { provide: "A", useFactory: (b) => pause().then(() => b + 1), inject: ["B"] };
  return (await start({ providers: [seeing("A", "B"), late, value("B", Promise.resolve(1))] })).get("seen");
});

same("an entry of inject is required unless it says otherwise", () =>
  starts({ providers: [{ provide: "A", useFactory: () => 1, inject: [{ token: "B", optional: false }] }] }),
);

same("the last entry for a token wins, and the others never run", async () => {
  const log = [];
  const app = await start({
    providers: [{ provide: "A", useFactory: () => log.push("ran") }, value("A", "last")],
  });
  return [app.get("A"), log];
});

same("keys that do not apply to a provider are ignored", async () => {
  const provider = { provide: "A", useClass: Clock, useFactory: undefined, inject: ["B"], durable: false };
  return (await start({ providers: [provider] })).get("A") instanceof Clock;
});

same("a class listed in two modules is two instances", async () => {
  const app = await start({ imports: [moduleOf({ providers: [Clock] })], providers: [Clock] });
  return new Set(app.get(Clock, { each: true })).size;
});

same("the module class and controllers are built with injection", async () => {
  @Injectable()
  class Controller {
    constructor(readonly clock: Clock) {}
  }
  @Module({ providers: [Clock], controllers: [Controller] })
  class Root {
    constructor(readonly clock: Clock) {}
  }
  const app = await createApplication(Root);
  return [app.get(Root).clock === app.get(Clock), app.get(Controller).clock === app.get(Clock)];
});

same("optional parameters and properties keep their defaults", async () => {
  @Injectable()
  class Service {
    @Inject() clock: Clock;
    @Inject("A") a: number;
    @Optional() @Inject("none") property = "initial";
    constructor(@Optional() @Inject("none") readonly parameter = "default") {}
  }
  return (await start({ providers: [Service, Clock, value("A", 1)] })).get(Service);
});

same("a subclass inherits its parent's constructor and properties, and changes no parent", async () => {
  @Injectable()
  class Parent {
    @Inject("A") a: string;
    @Inject("A") replaced: string;
    constructor(
      @Inject("B") readonly b: string,
      @Optional() @Inject("none") readonly none: string,
    ) {}
  }
  @Injectable()
  class Child extends Parent {
    @Inject("B") override replaced: string = undefined;
  }
  const app = await start({ providers: [Child, Parent, value("A", "a"), value("B", "b")] });
  return [app.get(Child), app.get(Parent)];
});

same("providers in two modules inject each other through forwardRef", async () => {
  @Injectable()
  class Users {
    name = "users";
    constructor(@Inject(forwardRef(() => Orders)) readonly other: { name: string }) {}
  }
  @Injectable()
  class Orders {
    name = "orders";
    constructor(@Inject(forwardRef(() => Users)) readonly other: { name: string }) {}
  }
  const users = moduleOf({ imports: [forwardRef(() => orders)], providers: [Users], exports: [Users] });
  const orders = moduleOf({ imports: [users], providers: [Orders], exports: [Orders] });
  const app = await start({ imports: [users] });
  app.get(Orders).name = "changed";
  return [app.get(Users).other.name, app.get(Orders).other.name, app.get(Users).other instanceof Orders];
});

same("a cycle without forwardRef is refused", () => {
  const needing = (provide, other) => ({ provide, useFactory: () => 1, inject: [other] });
  return starts({ providers: [needing("A", "B"), needing("B", "A")] });
});

function configurable(builder) {
  const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = builder.build();
  @Module({ providers: [{ provide: "options", useExisting: MODULE_OPTIONS_TOKEN }], exports: ["options"] })
  class Configured extends ConfigurableModuleClass {}
  return Configured;
}

const optionsOf = async (imported) => (await start({ imports: [imported] })).get("options");

same("register gives a configurable module its options", () =>
  optionsOf(configurable(new ConfigurableModuleBuilder()).register({ port: 1 })),
);

same("registerAsync takes a factory with imports", () =>
  optionsOf(
    configurable(new ConfigurableModuleBuilder()).registerAsync({
      imports: [exporting("port", 2)],
      inject: ["port"],
      useFactory: async (port) => ({ port }),
    }),
  ),
);

same("registerAsync takes useClass and useExisting, under other method names", async () => {
  let built = 0;
  class Source {
    port = ++built;
    load = async () => ({ port: this.port });
  }
  const module = configurable(
    new ConfigurableModuleBuilder().setClassMethodName("forRoot").setFactoryMethodName("load"),
  );
  const imports = [moduleOf({ providers: [Source], exports: [Source] })];
  return [
    await optionsOf(module.forRootAsync({ useClass: Source })),
    await optionsOf(module.forRootAsync({ imports, useExisting: Source })),
  ];
});

same("provideInjectionTokensFrom adds only the providers that are needed", () =>
  optionsOf(
    configurable(new ConfigurableModuleBuilder()).registerAsync({
      inject: ["A"],
      useFactory: (a) => ({ a }),
      provideInjectionTokensFrom: [
        { provide: "A", useFactory: (b) => b + 1, inject: ["B"] },
        value("B", 1),
        { provide: "broken", useExisting: "none" },
      ],
    }),
  ),
);

same("extras shape the module and stay out of the options", async () => {
  const module = configurable(
    new ConfigurableModuleBuilder().setExtras({ isGlobal: false }, (definition, { isGlobal }) => ({
      ...definition,
      global: isGlobal,
    })),
  );
  const fromAfar = async (imported) =>
    (await start({ imports: [imported, moduleOf({ providers: [seeing("options")] })] })).get("seen");
  return [
    await fromAfar(module.register({ port: 1 })),
    await fromAfar(module.register({ port: 2, isGlobal: true })),
    await fromAfar(module.registerAsync({ useFactory: () => ({ port: 3 }), isGlobal: true })),
  ];
});

same("the options token may be given or named", () =>
  [{ optionsInjectionToken: "MINE" }, { moduleName: "HttpClient" }].map(
    (options) => new ConfigurableModuleBuilder(options).build().MODULE_OPTIONS_TOKEN,
  ),
);
