import {
  type AbstractClass,
  all,
  Assisted,
  consumer,
  Container,
  factory,
  forwardRef,
  inject,
  lazy,
  optional,
  type Ref,
  Service,
  tagged,
  token,
} from "@tenon/core";
import { current, runInScope } from "@tenon/core/node";
import { from, type Observable } from "rxjs";
import { typeOf } from "./same.js";
import { Database, Mailer, PORT, Store, URL } from "./shop.js";

const container = new Container();

class Hidden {
  private constructor(readonly secret: string) {}
}

typeOf(container.resolve(Database)).is<Database>();
typeOf(container.resolve(Store)).is<Store>();
typeOf(container.resolve(Hidden)).is<Hidden>();
typeOf(container.resolve(URL)).is<string>();
typeOf(container.resolve(token<string | undefined>("MAYBE"))).is<string | undefined>();
typeOf(container.resolve("untyped")).is<unknown>();
typeOf(container.resolve<number>("untyped")).is<number>();
typeOf(container.resolve([URL, Database, optional(PORT)])).is<[string, Database, number | undefined]>();
typeOf(container.resolveAsync(URL)).is<Promise<string>>();
typeOf(container.resolveAsync([URL, PORT])).is<Promise<[string, number]>>();
typeOf(container.invoke([URL, PORT], async (url, port) => url.length + port)).is<Promise<number>>();
typeOf(runInScope(container, [], async (scope) => scope.resolve(URL))).is<Promise<string>>();
container.resolve(Container).resolve(URL).toUpperCase();

typeOf(container.resolve(all(Mailer))).is<Mailer[]>();
typeOf(container.resolve(tagged<Mailer>("tag"))).is<Mailer[]>();
typeOf(container.resolve(tagged("tag"))).is<unknown[]>();
typeOf(container.resolve(lazy(optional(URL)))).is<() => string | undefined>();
typeOf(container.resolve(forwardRef(() => Database))).is<Database>();
typeOf(container.resolve(current(URL))).is<() => string>();
typeOf(inject(consumer())).is<AbstractClass | undefined>();
typeOf(inject(Database)).is<Ref<Database>>();
typeOf(inject([URL, all(PORT)])).is<[string, number[]]>();

// @ts-expect-error a number is no token
container.resolve(1);
// @ts-expect-error nor is undefined
container.resolve(undefined);
// @ts-expect-error a typed token cannot be asked for as another type
container.resolve(URL) satisfies number;
// @ts-expect-error not even by assignment
export const port: number = container.resolve(URL);
// @ts-expect-error tokens of different types are different
export const other: typeof PORT = URL;
// @ts-expect-error parameters of the wrong type
void container.invoke([URL], (count: number) => count);
// @ts-expect-error an unknown event
container.on("created", () => {});
container.on("create", ({ scope }) => typeOf(scope).is<"singleton" | "request" | "transient">());

class Upload {
  constructor(
    readonly mailer: Mailer,
    @Assisted() readonly name: string,
  ) {}
}
typeOf(container.create(Upload, "name")).is<Upload>();
typeOf(container.resolve(factory(Upload))("name")).is<Upload>();
// @ts-expect-error no parameter takes a number
container.create(Upload, 1);

class Counter extends Service<number> {
  count(): void {
    this.emit(1);
    // @ts-expect-error an event of the wrong type
    this.emit("one");
  }
}
typeOf(from(new Counter().events)).is<Observable<number>>();
// @ts-expect-error only the service emits
new Counter().emit(1);
