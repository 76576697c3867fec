import {
  all,
  Container,
  factory,
  forwardRef,
  inject,
  Injectable,
  lazy,
  optional,
  Service,
  tagged,
  token,
} from "@tenon/core";
import { copyContainer, markRunning } from "@tenon/core/extension";
import { enterScope, runInScope } from "@tenon/core/node";
import { service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";

class Thing {}
const useFactory = () => 1;

const MALFORMED: [what: string, provider: unknown, mentions: RegExp][] = [
  ["undefined", undefined, /import each other/],
  ["null", null, /null/],
  ["a string", "Thing", /class/],
  ["a number", 3, /class/],
  ["an array", [Thing], /[Ss]pread/],
  ["an arrow function", useFactory, /class/],
  ["an instance", new Thing(), /provide/],
  ["no token", { useValue: 1 }, /provide/],
  ["an undefined token", { provide: undefined, useValue: 1 }, /import each other/],
  ["a null token", { provide: null, useValue: 1 }, /token/],
  ["a number as token", { provide: 1, useValue: 1 }, /token/],
  ["an array as token", { provide: [], useValue: 1 }, /token/],
  ["a word as token", { provide: optional("a"), useValue: 1 }, /token/],
  ["no way to provide", { provide: "a" }, /useClass/],
  ["a misspelt way", { provide: "a", usevalue: 1 }, /useValue/],
  ["two ways", { provide: "a", useValue: 1, useClass: Thing }, /useClass and useValue/],
  ["useClass: undefined", { provide: "a", useClass: undefined }, /import each other/],
  ["an arrow as useClass", { provide: "a", useClass: useFactory }, /a class/],
  ["a number as useFactory", { provide: "a", useFactory: 1 }, /a function/],
  ["a class as useFactory", { provide: "a", useFactory: Thing }, /useClass/],
  ["useExisting: undefined", { provide: "a", useExisting: undefined }, /import each other/],
  ["fromScope: false", { provide: "a", fromScope: false }, /true/],
  ["an unknown scope", { provide: "a", useFactory, scope: "session" }, /session.*"request"/],
  ["a number as scope", { provide: "a", useFactory, scope: 2 }, /"request"/],
  ["an unknown key", { provide: "a", useFactory, scopes: "request" }, /scopes/],
  ["deps on a factory", { provide: "a", useFactory, deps: [] }, /deps.*inject/],
  ["inject on a class", { provide: "a", useClass: Thing, inject: [] }, /inject.*deps/],
  ["inject that is no array", { provide: "a", useFactory, inject: "b" }, /array/],
  ["tags that are no array", { provide: "a", useFactory, tags: "b" }, /array/],
  ["an undefined tag", { provide: "a", useFactory, tags: [undefined] }, /tag/],
  ["multi that is no boolean", { provide: "a", useFactory, multi: "yes" }, /boolean/],
  ["dispose that is no function", { provide: "a", useFactory, dispose: true }, /function/],
  ["dispose on an alias", { provide: "a", useExisting: "b", dispose() {} }, /dispose/],
  ["multi on fromScope", { provide: "a", fromScope: true, multi: true }, /multi/],
];

describe.each(["register", "override", "createChild", "createScope"] as const)("%s refuses", (method) => {
  test.each(MALFORMED)("%s", (_, provider, mentions) => {
    const container = new Container();
    expect(expectError(() => container[method](provider), "INVALID_PROVIDER").message).toMatch(mentions);
  });
});

test("a malformed provider is named by its place in the list, wherever it is given", () => {
  const providers = [
    { provide: "a", useValue: 1 },
    { provide: undefined, useValue: 1 },
  ];
  for (const method of ["register", "createChild", "createScope"] as const) {
    expect(expectError(() => new Container()[method](...providers), "INVALID_PROVIDER").message).toMatch(
      /provider 1/i,
    );
  }
});

test.each([undefined, null, 1, true])("%p is refused wherever a token is asked for", async (value) => {
  const container = new Container();
  for (const dependency of [
    value,
    optional(value),
    all(value),
    lazy(value),
    tagged(value),
    factory(value),
    forwardRef(() => value),
    [value],
  ]) {
    expectError(() => container.resolve(dependency), "INVALID_TOKEN");
    await expectRejection(container.resolveAsync(dependency), "INVALID_TOKEN");
  }
  expectError(() => container.create(value), "INVALID_TOKEN");
});

test("an undefined dependency is never injected, even as an optional one", () => {
  for (const dependency of [undefined, optional(undefined), lazy(undefined), all(undefined)]) {
    const Consumer = service("Consumer", "transient", [dependency]);
    const { message } = expectError(() => new Container().resolve(Consumer), "UNKNOWN_PARAMETER_TYPE", [
      "Consumer",
    ]);
    expect(message).toMatch(/parameter 0[^]*forwardRef/i);
  }
});

test("a forwardRef that cannot be read is reported with its cause", () => {
  const cause = new ReferenceError("too early");
  const broken = forwardRef(() => {
    throw cause;
  });
  for (const dependency of [broken, all(broken)]) {
    expect(expectError(() => new Container().resolve(dependency), "INVALID_TOKEN").cause).toBe(cause);
  }
  expectError(() => new Container().resolve(forwardRef(Thing)), "INVALID_TOKEN");
});

test.each([undefined, "", 3])("token(%p) is refused", (name) => {
  expectError(() => token(name), "INVALID_TOKEN");
});

test.each([
  { scope: "session" },
  { deps: Thing },
  { tags: "a" },
  { name: 1 },
  { providedIn: "root" },
  "request",
  null,
])("@Injectable(%p) is refused", (options) => {
  expectError(() => Injectable(options)(class Mistaken {}), "INVALID_PROVIDER", ["Mistaken"]);
});

test.each([{ autoregister: false }, { compile: "no" }, null, "strict"])(
  "new Container(%p) is refused",
  (options) => {
    expectError(() => new Container(options), "INVALID_ARGUMENT");
  },
);

test("methods refuse arguments of the wrong kind", async () => {
  const container = new Container().register(Thing);
  expectError(() => container.on("created", () => {}), "INVALID_ARGUMENT");
  expectError(() => container.on("create", undefined), "INVALID_ARGUMENT");
  expectError(() => container.wrap(undefined, (inner) => inner), "INVALID_PROVIDER");
  expectError(() => container.wrap(Thing, undefined), "INVALID_PROVIDER");
  expectError(() => container.wrap(Thing, (inner) => inner, "a"), "INVALID_PROVIDER");
  await expectRejection(
    container.invoke(Thing, () => {}),
    "INVALID_ARGUMENT",
  );
  await expectRejection(container.invoke([Thing], undefined), "INVALID_ARGUMENT");
  for (const options of [{ timeout: -1 }, { timeout: NaN }, { timeout: "10" }, 5000]) {
    await expectRejection(container.dispose(options), "INVALID_ARGUMENT");
  }
  expect(container.resolve(Thing)).toBeInstanceOf(Thing);
});

test("functions that take a container refuse anything else", async () => {
  await expectRejection(
    runInScope({}, [], () => {}),
    "INVALID_ARGUMENT",
  );
  await expectRejection(
    runInScope(new Container(), () => {}),
    "INVALID_ARGUMENT",
  );
  expectError(() => enterScope(undefined, () => {}), "INVALID_ARGUMENT");
  expectError(() => enterScope(new Container().createScope(), undefined), "INVALID_ARGUMENT");
  expectError(() => markRunning({}), "INVALID_ARGUMENT");
  expectError(() => copyContainer(null), "INVALID_ARGUMENT");
});

test("subscribe refuses what is no observer", () => {
  class Clock extends Service<number> {}
  expectError(() => new Clock().events.subscribe(undefined), "INVALID_ARGUMENT");
});

test("inject() is refused while nothing is being built", () => {
  expectError(() => inject(Thing), "NO_INJECTION_CONTEXT");
});
