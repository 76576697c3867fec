import { Container, optional } from "@tenon/core";
import { runInScope } from "@tenon/core/node";
import { typeOf } from "./same.js";
import { Database, URL } from "./shop.js";

export interface Services {
  url: string;
  database: Database;
}

export const container = new Container<Services>().register(
  { provide: "url", useValue: "postgres://localhost" },
  {
    provide: "database",
    useFactory: (url) => (typeOf(url).is<string>(), new Database(url)),
    inject: ["url"],
  },
  { provide: "database", useClass: Database, deps: ["url"] },
  { provide: URL, useExisting: "url" },
);

typeOf(container.resolve("database")).is<Database>();
typeOf(container.resolve(["url", optional("database"), URL])).is<[string, Database | undefined, string]>();
typeOf(container.proxy.url).is<string>();
typeOf(container.createScope().resolve("url")).is<string>();
void runInScope(container, [{ provide: "url", useValue: "" }], (scope) =>
  typeOf(scope.resolve("url")).is<string>(),
);

// A container with a registry is still a container.
export const general: Container = container;

const child = container.createChild<{ user: { id: number } }>({ provide: "user", useValue: { id: 1 } });
typeOf(child.resolve(["user", "url"])).is<[{ id: number }, string]>();

// @ts-expect-error a key that the registry lacks
container.resolve("databse");
// @ts-expect-error in a list
container.resolve(["url", "databse"]);
// @ts-expect-error on the proxy
void container.proxy.databse;
// @ts-expect-error as a provider's token
container.register({ provide: "databse", useValue: 1 });
// @ts-expect-error as a dependency
container.register({ provide: "url", useFactory: (url: string) => url, inject: ["urll"] });
// @ts-expect-error the child's keys are its own
container.resolve("user");
// @ts-expect-error a value of the wrong type for its key
container.register({ provide: "url", useValue: 1 });
// @ts-expect-error a dependency of the wrong type
container.register({ provide: "database", useClass: Database, deps: ["database"] });
// @ts-expect-error in a child
child.register({ provide: "user", useValue: { id: "1" } });
// @ts-expect-error in the call that widens the registry
container.createChild<{ user: { id: number } }>({ provide: "user", useValue: 1 });
// @ts-expect-error the proxy is read-only
container.proxy.url = "";
