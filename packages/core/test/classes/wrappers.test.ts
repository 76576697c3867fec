import { Container, Inject, Injectable, tagged } from "@tenon/core";
import { classChain, displayName, injectableOptions } from "@tenon/core/extension";
import { expectError } from "../support/expectations.js";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();

@Injectable()
class Db {}

@Injectable()
class Clock {}

const proxied = (Target) => new Proxy(Target, {});
const extended = (Target) => class extends Target {};

function shared(Target) {
  function Wrapper(...args) {
    return new Target(...args);
  }
  Wrapper.prototype = Target.prototype;
  return Wrapper;
}

const inheriting = (Target) => Object.setPrototypeOf(shared(Target), Target);
const frozen = (Target) => Object.freeze(proxied(Target));

/** How such decorators were written before `Reflect.construct`, with the class's name and statics. */
function oldFashioned(Target) {
  const construct = (constructor, args) => new constructor(...args);
  const Wrapper = function () {
    return construct(Target, arguments); // eslint-disable-line prefer-rest-params
  };
  Wrapper.prototype = Target.prototype;
  return Object.defineProperty(Object.assign(Wrapper, Target), "name", { value: Target.name });
}

function copied(Target) {
  function Wrapper(...args) {
    return new Target(...args);
  }
  for (const key of Reflect.getMetadataKeys(Target)) {
    Reflect.defineMetadata(key, Reflect.getMetadata(key, Target), Wrapper);
  }
  return Wrapper;
}

describe.each([proxied, extended, shared, copied, inheriting, frozen, oldFashioned])(
  "a class that is %p",
  (wrap) => {
    const options = { scope: "request", tags: ["job"] } as const;

    @wrap
    @Injectable(options)
    class Below {
      @Inject() clock!: Clock;
      constructor(@Inject("replica") readonly db: Db) {}
    }

    @Injectable(options)
    @wrap
    class Above {
      @Inject() clock!: Clock;
      constructor(@Inject("replica") readonly db: Db) {}
    }

    const withReplica = () => new Container().register({ provide: "replica", useValue: "replica" });

    test.each([
      ["Below", Below],
      ["Above", Above],
    ])("with @Injectable %s keeps its name, options and auto-registration", (name, type) => {
      @Injectable({ scope: "request", deps: [type] })
      class Consumer {
        constructor(readonly wrapped) {}
      }
      expect([displayName(type), injectableOptions(type)]).toEqual([name, options]);
      const { wrapped } = withReplica().createScope().resolve(Consumer);
      expect({ ...wrapped }).toStrictEqual({ clock: new Clock(), db: "replica" });
      expect(withReplica().register(type).createScope().resolve(tagged("job"))).toHaveLength(1);
      expectError(() => withReplica().resolve(type), "NO_REQUEST_SCOPE");
      expect(warnings).toEqual([]);
    });

    test("keeps its scope under a second @Injectable", () => {
      @Injectable({ name: "Twice" })
      @wrap
      @Injectable({ scope: "request" })
      class Orders {
        constructor(readonly db: Db) {}
      }
      expectError(() => new Container().resolve(Orders), "NO_REQUEST_SCOPE", ["Twice"]);
    });

    test("hands everything down to its subclasses", () => {
      class Inheriting extends Below {}
      @Injectable()
      class Writing extends Below {
        constructor(db: Db) {
          super(db);
        }
      }
      const [inheriting, writing] = withReplica()
        .register(Inheriting)
        .createScope()
        .resolve([Inheriting, Writing]);
      expect([inheriting.db, inheriting.clock, writing.db, writing.clock]).toStrictEqual([
        "replica",
        new Clock(),
        new Db(),
        new Clock(),
      ]);
    });

    test("has the same lifetime by its inner name, which is another token", () => {
      @Injectable({ scope: "request" })
      class Inner {
        constructor(readonly db: Db) {}
      }
      const Outer = wrap(Inner);
      expect(classChain(Outer)).toEqual([Outer, Inner]);
      expectError(() => new Container().resolve(Inner), "NO_REQUEST_SCOPE");
      const apart = new Container().createScope();
      expect(apart.resolve(Inner)).not.toBe(apart.resolve(Outer));
      const aliased = new Container().register({ provide: Inner, useExisting: Outer }).createScope();
      expect(aliased.resolve(Inner)).toBe(aliased.resolve(Outer));
    });
  },
);

@Injectable()
class Store {
  constructor(readonly db: Db) {}
}

describe("a rest parameter", () => {
  test("that is passed to super() takes the parent's dependencies, after the class's own", () => {
    @Injectable()
    class Stamped extends Store {
      constructor(
        readonly clock: Clock,
        ...args: ConstructorParameters<typeof Store>
      ) {
        super(...args);
      }
    }
    expect({ ...new Container().resolve(Stamped) }).toStrictEqual({ clock: new Clock(), db: new Db() });
  });

  test("that follows other arguments to super() takes the dependencies that are left", () => {
    @Injectable()
    class Pair {
      constructor(
        readonly first: Db,
        readonly second: Clock,
      ) {}
    }
    @Injectable()
    class Half extends Pair {
      constructor(...args: [Clock]) {
        super("fixed", ...args);
      }
    }
    @Injectable()
    class Whole extends Store {
      constructor(db: Db, ...rest: unknown[]) {
        super(db, ...rest);
      }
    }
    expect(new Container().resolve([Half, Whole])).toStrictEqual([
      new Half(new Clock()),
      new Whole(new Db()),
    ]);
  });

  test("that super() never sees is given nothing", () => {
    @Injectable()
    class Collector extends Store {
      constructor(...items: string[]) {
        super("fixed");
        this.items = items;
      }
    }
    expect({ ...new Container().resolve(Collector) }).toEqual({ db: "fixed", items: [] });
  });

  test("of a class with no parent is given nothing, whatever the class does with it", () => {
    const describeAll = (_label, items) => items;
    const label = "steps";
    @Injectable()
    class Keeps {
      constructor(...items: Db[]) {
        this.items = items;
      }
    }
    @Injectable()
    class Describes {
      constructor(...items: Db[]) {
        this.items = describeAll(label, items);
      }
    }
    @Injectable()
    class Builds {
      constructor(...items: string[]) {
        this.items = new Array(...items);
      }
    }
    const built = new Container().resolve([Keeps, Describes, Builds]);
    expect(built.map(({ items }) => items)).toEqual([[], [], []]);
  });

  test("that reaches super() in a changed list is given nothing, with a warning if the parent needs something", () => {
    const slicing = (Base) =>
      class extends Base {
        constructor(...args) {
          super(...args.slice(1));
        }
      };
    const unshifting = (Base) =>
      class extends Base {
        constructor(...args) {
          args.unshift("first");
          super(...args);
        }
      };
    const supplying = (Base) =>
      class extends Base {
        constructor(...args) {
          super(...["own"], ...args);
        }
      };
    const wrappers = [slicing, unshifting, supplying];
    for (const wrap of wrappers) expect(new Container().resolve(wrap(Clock))).toBeInstanceOf(Clock);
    expect(warnings).toEqual([]);
    expect(wrappers.map((wrap) => new Container().resolve(wrap(Store)).db)).toEqual([
      undefined,
      "first",
      "own",
    ]);
    expect(warnings).toMatchObject([{ code: "UNKNOWN_ARGUMENTS", path: ["Store"], option: "deps" }]);
  });
});

test("a wrapping function that supplies the arguments itself needs none", () => {
  class Pool {
    constructor(readonly url: string) {}
  }
  function Local() {
    return new Pool("local");
  }
  Local.prototype = Pool.prototype;
  expect(new Container().register(Local).resolve(Local).url).toBe("local");
});

describe("a function that stands for a class", () => {
  class Pool {
    constructor(
      readonly url,
      readonly db?,
    ) {}
  }
  const build = (type) => new Container().register(type).resolve(type);
  const sharing = (wrapper, type) => Object.defineProperty(wrapper, "prototype", { value: type.prototype });

  test("is given nothing for a class that is undecorated or out of sight, with a warning", () => {
    function Unlinked(...args) {
      return new Pool(...args);
    }
    expect([build(shared(Pool)), build(Unlinked)]).toStrictEqual([new Pool(), new Pool()]);
    expect(warnings.map(({ path }) => path)).toEqual([["Pool"], ["Unlinked"]]);
  });

  test.each([[[Db]], [[Object]]])("is warned of if all that it has of the class is the types %p", (types) => {
    class Copy {
      constructor(...args) {
        return new Pool(...args);
      }
    }
    Reflect.defineMetadata("design:paramtypes", types, Copy);
    expect(build(Copy).url).toStrictEqual(types[0] === Db ? new Db() : undefined);
    expect(warnings).toMatchObject([{ code: "UNKNOWN_ARGUMENTS", path: ["Copy"] }]);
  });

  test("takes the dependencies that it does not supply, whether it is bound or written out", () => {
    class Replica extends Pool {
      constructor(url, db) {
        super(url, db);
      }
    }
    Injectable({ deps: ["url", Db] })(Replica);
    function Written(...args) {
      return new Replica("local", ...args);
    }
    for (const wrapper of [Written, Replica.bind(null, "local")])
      expect({ ...build(sharing(wrapper, Replica)) }).toStrictEqual({ url: "local", db: new Db() });
    expect(build(sharing(Pool.bind(null, "local", "db"), Pool)).db).toBe("db");
    expect(warnings).toEqual([]);
  });
});

test("a subclass or wrapper that makes its own use of its arguments gets none, with a warning", () => {
  @Injectable()
  class Local extends Store {
    constructor(...args: unknown[]) {
      super(args[0] ?? "local");
    }
  }
  expect(new Container().resolve(Local).db).toBe("local");
  expect(warnings).toMatchObject([{ code: "UNKNOWN_ARGUMENTS", path: ["Local"] }]);

  function Wrapper(...args) {
    return new Store(args[0] ?? "local");
  }
  Wrapper.prototype = Store.prototype;
  expect(new Container().resolve(Wrapper).db).toBe("local");
  expect(warnings).toHaveLength(2);
});

test("two classes that were given one list of types stay apart", () => {
  const types = [Db];
  const [First, Second] = ["request", undefined].map((scope) => {
    class Either {
      constructor(readonly db) {}
    }
    Reflect.defineMetadata("design:paramtypes", types, Either);
    Injectable({ scope })(Either);
    return Either;
  });
  expectError(() => new Container().resolve(First), "NO_REQUEST_SCOPE");
  expect(new Container().resolve(Second).db).toBeInstanceOf(Db);
  expect(types).toStrictEqual([Db]);
});

test("a minified subclass does not become a wrapper by having its parent's name", () => {
  const Parent = class t {};
  Injectable({ scope: "request" })(Parent);
  const Child = class t extends Parent {};
  Injectable()(Child);
  expect(new Container().resolve(Child)).toBeInstanceOf(Parent);
});

test("a subclass that is declared with its parent's name inherits no options", () => {
  function library() {
    @Injectable({ scope: "transient", tags: ["job"] })
    class Users {}
    return Users;
  }
  @Injectable()
  class Users extends library() {}
  const container = new Container().register(Users);
  expect(container.resolve(Users)).toBe(container.resolve(Users));
  expect(container.resolve(tagged("job"))).toEqual([]);
});

test("classChain lists a class, its other identities, and then its ancestors with theirs", () => {
  const Proxied = proxied(Store);
  class Child extends Proxied {}
  const Outer = shared(Child);
  const chain = classChain(Outer);
  expect([Outer, Child, Proxied, Store].map((each) => chain.indexOf(each))).toEqual([0, 1, 2, 3]);
  expect(chain).toHaveLength(4);
});

describe("a class with an optional parameter", () => {
  const bound = (Target, ...args) =>
    Object.defineProperty(Target.bind(null, ...args), "prototype", { value: Target.prototype });

  @Injectable()
  class Jobs {
    constructor(
      readonly db: Db,
      readonly retries: number = 3,
    ) {}
  }

  test.each([
    ["a Proxy", proxied(Jobs)],
    ["a function", shared(Jobs)],
    ["a function that is bound", bound(shared(Jobs))],
    ["two bound functions, of which one supplies an argument", bound(bound(Jobs, new Db()))],
  ])("keeps its default, with no warning, behind %s", (_, Wrapped) => {
    const jobs = new Container().register({ provide: Jobs, useClass: Wrapped }).resolve(Jobs);
    expect([{ ...jobs }, warnings]).toStrictEqual([{ db: new Db(), retries: 3 }, []]);
  });
});
