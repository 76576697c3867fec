import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Container, TenonError } from "@tenon/core";
import {
  ConfigurableModuleBuilder,
  createApplication,
  forwardRef,
  Global,
  Inject,
  Injectable,
  inspectModules,
  Module,
  REQUEST,
} from "@tenon/modules";
import { moduleOf } from "./module-of";

async function messagesOf(root, options?) {
  const error = await createApplication(root, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TenonError);
  expect(error.code).toBe("INVALID_GRAPH");
  return error.problems.map(({ message }) => message);
}

@Injectable()
class Invoices {}

@Injectable()
class Orders {
  constructor(readonly invoices: Invoices) {}
}

const Billing = moduleOf({ providers: [Invoices], exports: [Invoices] }, "BillingModule");
const PrivateBilling = moduleOf({ providers: [Invoices] }, "BillingModule");

describe("a mistake in a module gives the module, the position and the fix", () => {
  test.each([
    [
      "an undefined import",
      { imports: [Billing, undefined] },
      /imports\[1\] of AppModule is undefined.*forwardRef/s,
    ],
    [
      "a forwardRef to nothing",
      { imports: [forwardRef(() => undefined)] },
      /imports\[0\] of AppModule is undefined/,
    ],
    ["a false import", { imports: [false] }, /imports\[0\] of AppModule is false.*condition \?/s],
    ["a nested array", { imports: [[Billing]] }, /imports\[0\] of AppModule is an array.*Spread/s],
    [
      "an uncalled register",
      { imports: [() => Billing] },
      /imports\[0\] of AppModule is a function.*Call it/s,
    ],
    ["a dynamic module without a class", { imports: [{ module: undefined }] }, /"module" is undefined/],
    [
      "a provider under imports",
      { imports: [Invoices], providers: [Orders] },
      /imports\[0\] of AppModule is Invoices, which is a provider.*Move Invoices to providers/s,
    ],
    [
      "a provider object under imports",
      { imports: [{ provide: "A", useValue: 1 }] },
      /is A, which is a provider/,
    ],
    [
      "a module under providers",
      { providers: [Billing] },
      /providers\[0\] of AppModule is BillingModule.*imports/s,
    ],
    [
      "a dynamic module under providers",
      { providers: [{ module: Billing }] },
      /which is a module.*Move it to imports/s,
    ],
    [
      "an undefined provider",
      { providers: [undefined] },
      /providers\[0\] of AppModule is undefined.*each other/s,
    ],
    [
      "an object under controllers",
      { controllers: [{}] },
      /controllers\[0\] of AppModule is an object.*a class/s,
    ],
    [
      "a provider that core refuses",
      { providers: [Orders, { provide: Invoices, useClass: undefined }] },
      /providers\[1\] of AppModule is refused.*useClass: undefined/s,
    ],
    [
      "a provider without a token",
      { providers: [{ provide: undefined, useValue: 1 }] },
      /providers\[0\].*no token/s,
    ],
    [
      "an unknown scope",
      { providers: [{ provide: "A", useClass: Invoices, scope: 7 }] },
      /unknown scope "7"/,
    ],
    [
      "multi mixed with single",
      {
        providers: [
          { provide: "A", useValue: 1, multi: true },
          { provide: "A", useValue: 2 },
        ],
      },
      /providers\[1\] of AppModule.*both multi and single/s,
    ],
    [
      "an export that is not provided",
      { providers: [Orders], exports: [Orders, Invoices] },
      /exports\[1\] of AppModule is Invoices, which AppModule does not provide.*Add Invoices to its providers/s,
    ],
    [
      "an export that was only imported",
      { imports: [Billing], exports: [Invoices] },
      /Export BillingModule instead/,
    ],
    ["an exported module that is not imported", { exports: [Billing] }, /Add BillingModule to its imports/],
    ["an undefined export", { exports: [undefined] }, /exports\[0\] of AppModule is undefined/],
    ["an unknown key", { provider: [] }, /AppModule has the unknown key "provider".*imports, providers/s],
    ["global as a key", { global: true }, /decorate it with @Global\(\)/],
    [
      "an unknown key in a dynamic module",
      { imports: [{ module: Billing, isGlobal: true }] },
      /"isGlobal".*global/s,
    ],
    ["a list that is no array", { providers: Invoices }, /AppModule has Invoices as its providers.*array/s],
    ["metadata that is no object", [Invoices], /AppModule gives @Module an array/],
    [
      "a mistake in a dynamic module's list",
      { imports: [{ module: Billing, providers: [null] }] },
      /providers\[0\] of the dynamic BillingModule is null/,
    ],
  ])("%s", async (_, metadata, expected) => {
    expect(await messagesOf(moduleOf(metadata))).toEqual([expect.stringMatching(expected)]);
  });

  test.each([undefined, "AppModule", Invoices])("a root of %p is refused", async (root) => {
    expect(await messagesOf(root)).toEqual([expect.stringContaining("The root module is")]);
  });

  test("a rejected async module is reported, and is the cause", async () => {
    const cause = new Error("PORT must be a number");
    const created = createApplication(moduleOf({ imports: [Promise.reject(cause)] }));
    await expect(created).rejects.toMatchObject({
      message: expect.stringContaining("imports[0] of AppModule could not be loaded: PORT must be a number"),
      cause,
    });
  });

  test.each(["import", "value", "value in an async module", "value behind forwardRef"])(
    "a rejected %s is reported, and does not end the process, while another import is loading",
    (variant) => {
      const program = join(__dirname, "programs/early-rejection.cjs");
      expect(spawnSync(process.execPath, [program, variant], { encoding: "utf8" })).toMatchObject({
        stdout: "PORT must be a number\n",
        stderr: "",
        status: 0,
      });
    },
  );

  test("dynamic modules that make each other without end are refused", async () => {
    const Endless = moduleOf({}, "Endless");
    const register = () => ({ module: Endless, imports: [forwardRef(register)] });
    expect(await messagesOf(register())).toEqual([
      expect.stringContaining("makes a new dynamic Endless each time"),
    ]);
  });
});

describe("a missing provider says what is lacking", () => {
  const consumer = (...imports) => moduleOf({ imports, providers: [Orders] }, "OrdersModule");

  test.each([
    [
      "the export",
      consumer(PrivateBilling),
      "BillingModule provides it but does not export it. Add Invoices to the exports of BillingModule.",
    ],
    [
      "the import",
      moduleOf({ imports: [Billing, consumer()] }),
      "BillingModule exports it, but OrdersModule does not import BillingModule.",
    ],
    [
      "both",
      moduleOf({ imports: [PrivateBilling, consumer()] }),
      "Add Invoices to the exports of BillingModule, and BillingModule to the imports of OrdersModule.",
    ],
    [
      "the export of a global",
      moduleOf({ imports: [{ module: PrivateBilling, global: true }, consumer()] }),
      "BillingModule provides it but does not export it. Add",
    ],
    [
      "the provider, though the class is @Injectable",
      consumer(),
      "Add Invoices to the providers of OrdersModule",
    ],
  ])("%s", async (_, root, expected) => {
    expect(await messagesOf(root)).toEqual([expect.stringContaining(expected)]);
  });

  test("an undecorated class under imports", async () => {
    class Plain {}
    const root = moduleOf({ imports: [Plain], providers: [{ provide: "A", useExisting: Plain }] });
    expect(await messagesOf(root)).toEqual([expect.stringContaining("Plain is listed under imports")]);
  });
});

test("five mistakes give one error that lists five, and no constructor runs", async () => {
  const built = jest.fn();
  @Injectable()
  class Healthy {
    constructor() {
      built();
    }
  }
  @Injectable()
  class Stray {}
  const root = moduleOf({
    imports: [undefined, Stray, PrivateBilling],
    providers: [Healthy, Orders, { provide: "A", useFactory: built }],
    exports: ["B"],
    provider: [],
  });

  const error = await createApplication(root).catch((thrown) => thrown);
  expect(error.message).toContain("Found 5 problems; nothing was built.");
  expect(error.problems.map(({ code }) => code)).toEqual([
    ...Array(4).fill("INVALID_MODULE"),
    "MISSING_PROVIDER",
  ]);
  expect((await inspectModules(root)).problems).toEqual(error.problems);
  expect(built).not.toHaveBeenCalled();
});

describe("promotion to request scope is an error", () => {
  @Injectable()
  class Audit {
    constructor(@Inject(REQUEST) readonly request: unknown) {}
  }
  const captive = [expect.stringContaining("[CAPTIVE_DEPENDENCY] Audit")];

  test("with strictScopes", async () => {
    expect(await messagesOf(moduleOf({ providers: [Audit] }), { strictScopes: true })).toEqual(captive);
  });

  test("for a stated singleton", async () => {
    const providers = [{ provide: Audit, useClass: Audit, scope: "singleton" }];
    expect(await messagesOf(moduleOf({ providers }))).toEqual(captive);
  });
});

test.each([
  [{ strictScope: true }, 'no option "strictScope"'],
  [{ compile: "no" }, "Give true or false"],
  [{ shutdownTimeout: -1 }, "Give milliseconds"],
  [null, "The options are null"],
])("the options %j are refused", async (options, expected) => {
  await expect(createApplication(Billing, options)).rejects.toThrow(expected);
});

test("decorators that are uncalled or misplaced throw", () => {
  expect(() => Module(Container)).toThrow("Write @Module({ ... })");
  expect(() => Global(Container)).toThrow("Write @Global()");
  expect(() => Module({})(Orders.prototype, "invoices")).toThrow("not on a class");
});

test.each(["a refused graph", "a misplaced provider", "bad options"])(
  "a rejected value does not end the process before %s is reported",
  (variant) => {
    const program = join(__dirname, "programs/refused-rejection.cjs");
    expect(spawnSync(process.execPath, [program, variant], { encoding: "utf8" })).toMatchObject({
      stdout: expect.stringMatching(/^INVALID_/),
      stderr: "",
      status: 0,
    });
  },
);

test.each([
  ["waits for another", "PROVIDER_FAILED"],
  ["is read after another", "PROVIDER_FAILED"],
  ["comes too late", "DISPOSED"],
])("a rejected value does not end the process in a load that %s", (variant, code) => {
  const program = join(__dirname, "programs/load-rejection.cjs");
  expect(spawnSync(process.execPath, [program, variant], { encoding: "utf8" })).toMatchObject({
    stdout: `${code}\n`,
    stderr: "",
    status: 0,
  });
});

describe("ConfigurableModuleBuilder says what is wrong with", () => {
  const builder = new ConfigurableModuleBuilder();
  const Base = builder.build().ConfigurableModuleClass;

  test.each([
    ["null options", () => new ConfigurableModuleBuilder(null)],
    ["a name in place of options", () => new ConfigurableModuleBuilder("Mail")],
    ["a moduleName that is no string", () => new ConfigurableModuleBuilder({ moduleName: 1 })],
    ["a missing method name", () => builder.setClassMethodName()],
    ["a missing factory method name", () => builder.setFactoryMethodName(null)],
    ["a transform that is no function", () => builder.setExtras({}, null)],
    ["a method without its class", () => [{}].map(Base.registerAsync)],
    [
      "providers that are no list",
      () => Base.registerAsync({ useFactory() {}, provideInjectionTokensFrom: {} }),
    ],
  ])("%s", (_, action) => {
    expect(action).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  });
});
