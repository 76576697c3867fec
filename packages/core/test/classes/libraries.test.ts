import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { inherits } from "node:util";
import { Container, Inject, Injectable } from "@tenon/core";
import { readClass, within } from "@tenon/core/extension";
import { autorun, makeAutoObservable } from "mobx";
import { decorate, Mixin } from "ts-mixer";
import { expectError } from "../support/expectations.js";
import { recordedWarnings } from "../support/warnings.js";
import { Mailer } from "./fixtures/mailer.js";

jest.mock("./fixtures/mailer.js");

@Injectable()
class Db {}

const warnings = recordedWarnings();

const namespace = { name: "AppModule", buildsUndecorated: true, sources: () => [namespace] };

function inModule(type) {
  const container = new Container().register({ provide: type, useClass: type, namespace });
  return { problems: container.validate(), build: () => container.resolve(within(namespace, type)) };
}

describe("a library's class", () => {
  class Client {
    readonly given: unknown[];
    constructor(options?: object, retries?: number) {
      this.given = [options, retries];
    }
  }

  test("is refused in a plain container, with advice that needs no change to the library", () => {
    const { message } = expectError(
      () => new Container().register(Client).resolve(Client),
      "UNKNOWN_PARAMETER_TYPE",
    );
    expect(message).toContain("{ provide: Client, useClass: Client, deps: [...] }");
    const container = new Container().register({ provide: Client, useClass: Client, deps: [] });
    expect(container.resolve(Client).given).toEqual([undefined, undefined]);
  });

  test("as a base, is refused with advice about the subclass", () => {
    @Injectable({ scope: "transient" })
    class Service extends Client {}
    const problems = new Container().register(Service).validate();
    expect(problems).toHaveLength(1);
    expect(problems[0].message).toMatch(
      /Parameters 0, 1 of Client[^]*Give Service[^]*scope: "transient", deps/,
    );
    expect(problems[0].message).not.toContain("Decorate Client");

    @Injectable({ deps: [] })
    class Listed extends Client {}
    @Injectable()
    class Written extends Client {
      constructor() {
        super();
      }
    }
    expect(new Container().resolve([Listed, Written])).toEqual([new Listed(), new Written()]);
  });

  test("is built with no arguments in a module, and so is its subclass", () => {
    @Injectable()
    class Service extends Client {}
    for (const type of [Client, Service])
      expect(inModule(type).build().given).toEqual([undefined, undefined]);
    expect(warnings).toEqual([]);
    expect(readClass(Service)).toEqual({
      hasClassSyntax: true,
      declaredName: "Service",
      undescribed: Client,
    });
  });

  test("is not confused, in a module, with one of the program's that lacks metadata", () => {
    class Untyped {
      constructor(readonly db: Db) {}
    }
    Injectable()(Untyped);
    @Injectable()
    class Store {
      constructor(readonly db: Db) {}
    }
    class Forgotten extends Store {
      constructor(db: Db) {
        super(db);
      }
    }
    const Wrapped = ((Base) => class extends Base {})(
      class Orders {
        constructor(readonly db: Db) {}
      },
    );
    Injectable()(Wrapped);
    for (const type of [Untyped, Forgotten, Wrapped]) {
      expect(inModule(type).problems.map(({ code }) => code)).toEqual(["UNKNOWN_PARAMETER_TYPE"]);
    }
  });

  function forwardingTo(Base) {
    @Injectable()
    class Service extends Base {
      constructor(...args: unknown[]) {
        super(...args);
      }
    }
    return Service;
  }
  const subclass = (Base, body) =>
    new Function("Base", `return class extends Base { constructor(options) { ${body} } }`)(Base);

  test.each([
    "super(options);",
    "super(); this.options = options;",
    "super(); this.options = options ?? {};",
    "super(); if (options) this.options = options;",
  ])("that does `%s` gets no arguments from a subclass that forwards, with a warning", (body) => {
    const Service = forwardingTo(subclass(EventEmitter, body));
    expect(new Container().resolve(Service)).toBeInstanceOf(EventEmitter);
    expect(warnings).toMatchObject([{ code: "UNKNOWN_ARGUMENTS", path: ["Service"], option: "deps" }]);
  });

  test("is no cause for a warning once deps are given, or in a module", () => {
    const Service = forwardingTo(Client);
    inModule(Service).build();
    new Container().register({ provide: Service, useClass: Service, deps: [] }).resolve(Service);
    Injectable({ deps: [] })(Service);
    new Container().resolve(Service);
    expect(warnings).toEqual([]);
  });

  test("takes nothing more once a subclass has supplied its parameters", () => {
    @Injectable()
    class Service extends Client {
      constructor(...args: []) {
        super({}, 3, ...args);
      }
    }
    expect([new Container().resolve(Service).given, warnings]).toEqual([[{}, 3], []]);
  });

  function Emitter(...args) {
    EventEmitter.apply(this, args);
  }
  inherits(Emitter, EventEmitter);
  function Model(...args) {
    this.initialize.apply(this, args); // eslint-disable-line prefer-spread
  }
  Model.prototype.initialize = () => {};
  function Callable(...args) {
    if (!(this instanceof Callable)) return new Callable(...args);
  }

  test.each([Readable, Emitter, Model, Callable])(
    "written as the function %p is a base that needs nothing",
    (Base) => {
      @Injectable()
      class Service extends Base {}
      expect(new Container().resolve(Service)).toBeInstanceOf(Base);
      expect(new Container().resolve(forwardingTo(Base))).toBeInstanceOf(Base);
      expect(warnings).toEqual([]);
    },
  );
});

describe("ts-mixer", () => {
  @Injectable()
  class Base {}

  @Injectable()
  class Stores extends Base {
    constructor(readonly db: Db) {
      super();
    }
  }

  class Stamps extends Base {
    @decorate(Inject("now")) now!: number;
  }

  test("hides what its classes need, which is warned of, even if they have a parent in common", () => {
    @Injectable()
    class Orders extends Mixin(Stores, Stamps) {}
    const orders = new Container().register({ provide: "now", useValue: 7 }).resolve(Orders);
    expect(orders.db).toBeUndefined();
    expect(warnings).toHaveLength(1);
    expect(warnings[0].message).toMatch(/What Orders needs cannot be known[^]*deps: \[\.\.\.\]/);
  });

  test("works with deps or with a constructor, and carries fields by its own decorate()", () => {
    @Injectable({ deps: [Db] })
    class Listed extends Mixin(Stores, Stamps) {}
    @Injectable()
    class Written extends Mixin(Stores, Stamps) {
      constructor(db: Db) {
        super(db);
      }
    }
    const container = new Container().register({ provide: "now", useValue: 7 });
    for (const instance of container.resolve([Listed, Written])) {
      expect([instance.db, instance.now]).toStrictEqual([new Db(), 7]);
    }
    expect(warnings).toEqual([]);
  });
});

test("a MobX store gets its parameters and fields, and stays observable", () => {
  @Injectable()
  class Cart {
    @Inject("currency") currency = "none";
    count = 0;
    constructor(readonly db: Db) {
      makeAutoObservable(this, { db: false, currency: false });
    }
    add() {
      this.count++;
    }
  }
  const cart = new Container().register({ provide: "currency", useValue: "EUR" }).resolve(Cart);
  const seen = [];
  const stop = autorun(() => seen.push(`${cart.count} ${cart.currency}`));
  cart.add();
  stop();
  expect([seen, cart.db]).toStrictEqual([["0 EUR", "1 EUR"], new Db()]);
});

describe("a class that jest.mock replaced", () => {
  @Injectable()
  class Orders {
    constructor(readonly mailer: Mailer) {}
  }

  test.each([
    ["registered", [Mailer]],
    ["unregistered", []],
  ])("is built with no arguments when %s", (_, providers) => {
    jest.mocked(Mailer).mockClear();
    const { mailer } = new Container().register(...providers).resolve(Orders);
    expect(mailer.send()).toBeUndefined();
    expect(jest.mocked(Mailer).mock.calls).toEqual([[]]);
  });

  test("can be extended", () => {
    @Injectable()
    class Bulk extends Mailer {}
    expect(new Container().resolve(Bulk)).toBeInstanceOf(Mailer);
  });
});
