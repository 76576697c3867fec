import {
  all,
  assisted,
  Container,
  type FactoryProvider,
  forwardRef,
  Injectable,
  lazy,
  optional,
  type Provider,
  Scope,
  token,
} from "@tenon/core";
import { runInScope } from "@tenon/core/node";
import { typeOf } from "./same.js";
import { Database, Mailer, MODE, PORT, RULES, Store, URL } from "./shop.js";

const container = new Container();

// What must compile.
container.register(
  Mailer,
  { provide: URL, useValue: "postgres://localhost" },
  { provide: MODE, useValue: "fast" },
  { provide: MODE, useFactory: () => "safe" as const },
  { provide: MODE, useFactory: async (url) => (url ? "safe" : "fast"), inject: [URL] },
  { provide: RULES, useValue: ["a", "b"], tags: ["rules"] },
  { provide: RULES, useValue: [] },
  {
    provide: token<{ hosts: string[]; retry(count: number): boolean }>("OPTIONS"),
    useValue: { hosts: ["a"], retry: (count) => count < 3 },
  },
  { provide: Store, useClass: Database, deps: [URL], scope: Scope.REQUEST },
  { provide: Store, useClass: Database, scope: Scope.DEFAULT, multi: true },
  { provide: Store, useClass: Database, deps: ["untyped"] },
  { provide: Store, useClass: Database, deps: [assisted()] },
  { provide: Store, useExisting: Database },
  { provide: Store, useExisting: forwardRef(() => Database) },
  { provide: Store, useExisting: "untyped" },
  { provide: PORT, fromScope: true },
  { provide: "untyped", useValue: undefined },
  { provide: Symbol(), useFactory: (url: string, count: number) => url + count, inject: [URL, "untyped"] },
  { provide: {}, useClass: Mailer },
);

// Lists that are put together elsewhere.
const loose: Provider[] = [Mailer, { provide: URL, useValue: "" }];
const inferred = [Mailer, { provide: URL, useValue: "" }, { provide: PORT, useFactory: () => 1 }];
const single = { provide: Database, useFactory: (url: string) => new Database(url), inject: [URL] };
const several = {
  provide: "text",
  useFactory: (url: string, port: number) => url + port,
  inject: [URL, PORT],
};
const declared: FactoryProvider<Database> = {
  provide: Database,
  useFactory: (url: string) => new Database(url),
  inject: [URL],
};
container
  .register(...loose)
  .register(...inferred)
  .register(Mailer, ...loose, single, several, declared);
container
  .createScope(...loose)
  .createChild(...loose)
  .override(...loose);
void runInScope(container, loose, () => {});
export function provideValue<T>(provide: ReturnType<typeof token<T>>, useValue: T): void {
  container.register({ provide, useValue });
}

// Parameters are typed by what is injected.
container.register(
  Mailer,
  {
    provide: Store,
    inject: [URL, optional(PORT), all(Mailer), lazy(Database)],
    useFactory: (url, port, mailers, database) => {
      typeOf(url).is<string>();
      typeOf(port).is<number | undefined>();
      typeOf(mailers).is<Mailer[]>();
      typeOf(database).is<() => Database>();
      return new Database(url);
    },
    dispose: (store) => typeOf(store).is<Store>(),
  },
  { provide: PORT, useFactory: async (url) => (typeOf(url).is<string>(), url.length), inject: [URL] },
);
container.createScope({
  provide: URL,
  useFactory: (port) => (typeOf(port).is<number>(), ""),
  inject: [PORT],
});
container.override({ provide: URL, useFactory: (port) => (typeOf(port).is<number>(), ""), inject: [PORT] });
void runInScope(
  container,
  [{ provide: URL, useFactory: (port) => (typeOf(port).is<number>(), ""), inject: [PORT] }],
  () => {},
);
container.wrap(Store, (inner, port) => (typeOf(port).is<number>(), typeOf(inner).is<Store>(), inner), [PORT]);

// What must not.
// @ts-expect-error a value of the wrong type
container.register({ provide: PORT, useValue: "80" });
// @ts-expect-error undefined is not a number
container.register({ provide: PORT, useValue: undefined });
// @ts-expect-error a value outside the union
container.register({ provide: MODE, useValue: "slow" });
// @ts-expect-error a value is never awaited
container.register({ provide: PORT, useValue: Promise.resolve(80) });
// @ts-expect-error a factory of the wrong type
container.register({ provide: PORT, useFactory: () => "80" });
// @ts-expect-error an async factory of the wrong type
container.register({ provide: PORT, useFactory: async () => "80" });
// @ts-expect-error a contextually typed factory of the wrong type
container.register({ provide: PORT, useFactory: (url) => url, inject: [URL] });
// @ts-expect-error a parameter of the wrong type
container.register({ provide: PORT, useFactory: (port: number) => port, inject: [URL] });
// @ts-expect-error a parameter that nothing is injected into
container.register({ provide: PORT, useFactory: (port: number) => port });
// @ts-expect-error an optional may be undefined
container.register({ provide: URL, useFactory: (url: string) => url, inject: [optional(URL)] });
// @ts-expect-error a class of the wrong type
container.register({ provide: Store, useClass: Mailer });
// @ts-expect-error an abstract class cannot be built
container.register({ provide: Store, useClass: Store });
// @ts-expect-error nor be a provider
container.register(Store);
// @ts-expect-error deps of the wrong type
container.register({ provide: Store, useClass: Database, deps: [PORT] });
// @ts-expect-error too few deps
container.register({ provide: Store, useClass: Database, deps: [] });
// @ts-expect-error an alias of the wrong type
container.register({ provide: Store, useExisting: Mailer });
// @ts-expect-error a disposer of the wrong type
container.register({ provide: PORT, useValue: 1, dispose: (url: string) => url });
// @ts-expect-error an unknown scope
container.register({ provide: Mailer, useClass: Mailer, scope: "session" });
// @ts-expect-error an unknown key
container.register({ provide: Mailer, useClass: Mailer, scopes: "request" });
// @ts-expect-error deps belongs to classes
container.register({ provide: PORT, useFactory: () => 1, deps: [URL] });
// @ts-expect-error two ways at once
container.register({ provide: Mailer, useClass: Mailer, useValue: new Mailer() });
// @ts-expect-error no way at all
container.register({ provide: Mailer });
// @ts-expect-error no token
container.register({ useValue: 1 });
// @ts-expect-error a number is no token
container.register({ provide: 1, useValue: 1 });
// @ts-expect-error fromScope can only be true
container.register({ provide: PORT, fromScope: false });
// @ts-expect-error a string is no provider
container.register("Mailer");
// @ts-expect-error arrays must be spread
container.register([Mailer]);
// @ts-expect-error one wrong provider among right ones
container.register(Mailer, { provide: URL, useValue: "" }, { provide: PORT, useValue: "" });
// @ts-expect-error in an override
container.override({ provide: PORT, useValue: "80" });
// @ts-expect-error in a child
container.createChild({ provide: PORT, useValue: "80" });
// @ts-expect-error in a scope
container.createScope({ provide: PORT, useValue: "80" });
// @ts-expect-error in runInScope
void runInScope(container, [{ provide: PORT, useValue: "80" }], () => {});
// @ts-expect-error a wrapper that changes the type
container.wrap(PORT, (port) => String(port));

Injectable({ deps: [URL] })(Database);
// @ts-expect-error deps of the wrong type
Injectable({ deps: [PORT] })(Database);
// @ts-expect-error too few deps
Injectable({ deps: [] })(Database);
// @ts-expect-error an unknown scope
Injectable({ scope: "session" });
