import { Inject, Injectable, REQUEST, Scope, Test } from "./framework";
import { attempt, exporting, logging, moduleOf, same, seeing, value } from "./scenario";

@Injectable()
class Mailer {}

@Injectable()
class Orders {
  constructor(readonly mailer: Mailer) {}
}

const orders = () => moduleOf({ providers: [Orders, Mailer] });

same("overrideProvider replaces a private provider in every module", async () => {
  const module = await Test.createTestingModule({ imports: [orders(), orders()] })
    .overrideProvider(Mailer)
    .useValue("fake")
    .compile();
  return module.get(Orders, { each: true });
});

same("an override by class or factory is built with what the module sees", async () => {
  @Injectable()
  class Fake {
    constructor(@Inject("A") readonly a: number) {}
  }
  const metadata = { imports: [moduleOf({ providers: [Orders, Mailer, value("A", 1)] }), exporting("A", 2)] };
  const overriding = () => Test.createTestingModule(metadata).overrideProvider(Mailer);
  const byClass = await overriding().useClass(Fake).compile();
  const byFactory = await overriding()
    .useFactory({ factory: async (a) => a * 10, inject: ["A"] })
    .compile();
  return [byClass.get(Orders), byFactory.get(Orders)];
});

same(
  "overriding a request-scoped provider, or REQUEST, with a value makes its consumers singletons",
  async () => {
    const providers = [Orders, { provide: Mailer, useClass: Mailer, scope: Scope.REQUEST }, seeing(REQUEST)];
    const module = await Test.createTestingModule({ providers })
      .overrideProvider(Mailer)
      .useValue("fake")
      .overrideProvider(REQUEST)
      .useValue("request")
      .compile();
    return [module.get(Orders), await module.resolve("seen")];
  },
);

same("an overridden REQUEST reaches request-scoped providers", async () => {
  const module = await Test.createTestingModule({ providers: [{ ...seeing(REQUEST), scope: Scope.REQUEST }] })
    .overrideProvider(REQUEST)
    .useValue("request")
    .compile();
  return module.resolve("seen");
});

same("overrideModule replaces a module wherever it is imported", async () => {
  const real = exporting("A", "real");
  const module = await Test.createTestingModule({
    imports: [moduleOf({ imports: [real], providers: [seeing("A")] })],
  })
    .overrideModule(real)
    .useModule(exporting("A", "fake"))
    .compile();
  return module.get("seen");
});

same("useMocker supplies what is missing, once for all consumers", async () => {
  const asked = [];
  const consumer = () => moduleOf({ providers: [Orders] });
  const module = await Test.createTestingModule({
    imports: [consumer(), consumer()],
    providers: [seeing("A")],
  })
    .useMocker((token) => ({ number: asked.push(token.name ?? token) }))
    .compile();
  const mailers = module.get(Orders, { each: true }).map(({ mailer }) => mailer);
  return [asked.sort(), new Set([...mailers, module.get(Mailer)]).size, await attempt(() => module.get("B"))];
});

same("a dependency that the mocker declines is still missing", () =>
  attempt(() =>
    Test.createTestingModule({ providers: [Orders] })
      .useMocker(() => undefined)
      .compile(),
  ),
);

same("compile builds, init runs the start hooks once, and close the stop hooks", async () => {
  const log = [];
  const useFactory = () => log.push("built") && new (logging(log, "A"))();
  const module = await Test.createTestingModule({ providers: [{ provide: "A", useFactory }] }).compile();
  log.push("compiled");
  await module.init();
  await module.init();
  await module.close();
  return log;
});

same("a testing module that was never started still stops", async () => {
  const log = [];
  await (await Test.createTestingModule({ providers: [logging(log, "A")] }).compile()).close();
  return log;
});
