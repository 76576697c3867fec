import {
  Container,
  factory,
  type FactoryProvider,
  group,
  Injectable,
  optional,
  provide,
  type Provider,
  Service,
  SHUTDOWN_SIGNAL,
  token,
} from "@tenon/core";
import { typeOf } from "./same.js";
import { Database, Mailer, MODE, PORT, RULES, Store, URL } from "./shop.js";

const container = new Container();

const providers: Provider[] = [
  provide(PORT, { useValue: 80 }),
  provide(MODE, { useValue: "fast" }),
  provide(RULES, { useValue: ["a"], tags: ["rules"], multi: true }),
  provide(URL, { useFactory: (port) => (typeOf(port).is<number>(), `:${port}`), inject: [PORT] }),
  provide(MODE, {
    useFactory: async (url) => (url ? "safe" : "fast"),
    inject: [optional(URL)],
    scope: "request",
  }),
  provide(URL, { useFactory: () => "", dispose: (url) => typeOf(url).is<string>() }),
  provide(Store, { useClass: Database, deps: [URL] }),
  provide(Store, { useExisting: Database }),
  provide(URL, { fromScope: true }),
  provide("anything", { useValue: 1 }),
];
container.register(
  ...providers,
  provide(PORT, { useValue: 80 }),
  provide(PORT, { useFactory: (url) => url.length, inject: [URL] }),
);
container.register(
  provide(Store, { useClass: Database, deps: [URL] }),
  provide(Store, { useExisting: Database }),
  provide(URL, { fromScope: true }),
);
new Container<{ port: number }>().register(provide("port", { useValue: 80 }));
typeOf(provide(PORT, { useFactory: () => 80 })).is<FactoryProvider<number>>();

// @ts-expect-error -- a value of the wrong type
provide(PORT, { useValue: "80" });
// @ts-expect-error -- a result of the wrong type
provide(PORT, { useFactory: async () => "80" });
// @ts-expect-error -- a parameter that its dependency does not fit
provide(PORT, { useFactory: (port: number) => port, inject: [URL] });
// @ts-expect-error -- a parameter without a dependency
provide(PORT, { useFactory: (port: number) => port });
// @ts-expect-error -- a class of the wrong type
provide(Store, { useClass: Mailer });
// @ts-expect-error -- deps that the constructor does not take
provide(Store, { useClass: Database, deps: [PORT] });
// @ts-expect-error -- an alias of the wrong type
provide(PORT, { useExisting: URL });
// @ts-expect-error -- a key that belongs to another way
provide(PORT, { useValue: 80, inject: [] });
// @ts-expect-error -- no way at all
provide(PORT, { scope: "request" });

typeOf(container.resolve(group({ port: PORT, mailer: optional(Mailer) }))).is<{
  port: number;
  mailer: Mailer | undefined;
}>();
class Server {
  constructor(readonly settings: { port: number; name: string }) {}
}
Injectable({ deps: [group({ port: PORT, name: "name" })] })(Server);
// @ts-expect-error -- a member of the wrong type
Injectable({ deps: [group({ port: URL, name: URL })] })(Server);

const STORE = token<Store>("STORE");
typeOf(container.create(STORE, "url")).is<Store>();
typeOf(container.create(Store)).is<Store>();
typeOf(container.resolve(factory(STORE))("url")).is<Store>();
typeOf(container.resolve(SHUTDOWN_SIGNAL).aborted).is<boolean>();

export class Quiet extends Service {}
