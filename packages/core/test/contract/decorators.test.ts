import { EventEmitter } from "node:events";
import { Assisted, Container, Inject, Injectable, Optional, Scope, tagged } from "@tenon/core";
import { expectError } from "../support/expectations.js";
import { repeat } from "../support/timing.js";

interface Settings {
  retries: number;
}

@Injectable()
class Clock {}

@Injectable()
class Mailer {}

class Unprovided {}

const withName = () => new Container().register({ provide: "name", useValue: "shop" });

describe("parameters", () => {
  test("@Inject names the token; without an argument the type does", () => {
    @Injectable({ scope: "transient" })
    class Orders {
      constructor(
        @Inject("name") readonly name: string,
        @Inject() readonly clock: Clock,
        @Inject(Mailer) readonly other: Clock,
      ) {}
    }
    const container = withName();
    repeat(() =>
      expect({ ...container.resolve(Orders) }).toStrictEqual({
        name: "shop",
        clock: new Clock(),
        other: new Mailer(),
      }),
    );
  });

  test("@Optional gives undefined or the default for what is absent, in either order with @Inject", () => {
    @Injectable({ scope: "transient" })
    class Orders {
      constructor(
        @Optional() readonly absent: Unprovided,
        @Optional() readonly present: Clock,
        @Optional() readonly erased: Settings,
        @Optional() @Inject("retries") readonly retries = 3,
        @Inject("name") @Optional() readonly name = "default",
      ) {}
    }
    const container = withName();
    repeat(() =>
      expect({ ...container.resolve(Orders) }).toStrictEqual({
        absent: undefined,
        present: new Clock(),
        erased: undefined,
        retries: 3,
        name: "shop",
      }),
    );
  });

  test("a type that was erased is never a token, even if that token is provided", () => {
    @Injectable()
    class Erased {
      constructor(
        _a: Settings,
        _b: string | number,
        _c: string,
        _d: number,
        _e: boolean,
        _f: () => void,
        _g: Clock[],
        _h: symbol,
        _i: bigint,
        _j: Promise<Clock>,
      ) {}
    }
    const container = new Container().register(
      Erased,
      ...[Object, String, Number, Function, Array].map((provide) => ({ provide, useValue: "wrong" })),
    );
    const problems = container.validate();
    expect(problems).toHaveLength(10);
    problems.forEach(({ code, message }, index) => {
      expect(code).toBe("UNKNOWN_PARAMETER_TYPE");
      expect(message).toContain(`Parameter ${index} of Erased`);
    });
  });

  test("a default value applies to a parameter whose type was erased", () => {
    @Injectable({ scope: "transient" })
    class Client {
      constructor(
        readonly clock: Clock,
        readonly retries: number = 3,
        readonly settings: Settings = { retries: 1 },
        readonly text = "a, (b",
      ) {}
    }
    const container = new Container();
    repeat(() =>
      expect(container.resolve(Client)).toEqual({
        clock: {},
        retries: 3,
        settings: { retries: 1 },
        text: "a, (b",
      }),
    );
  });

  test("a parameter without a default is still needed when it follows one that has", () => {
    @Injectable()
    class Client {
      constructor(
        readonly retries: number = 3,
        readonly settings: Settings,
      ) {}
    }
    const { message } = expectError(() => new Container().resolve(Client), "UNKNOWN_PARAMETER_TYPE");
    expect(message).toContain("Parameter 1 of Client");
  });

  test("a rest parameter is given nothing", () => {
    @Injectable()
    class Collector {
      readonly rest: string[];
      constructor(
        readonly clock: Clock,
        ...rest: string[]
      ) {
        this.rest = rest;
      }
    }
    expect(new Container().resolve(Collector).rest).toStrictEqual([]);
  });

  test("an undecorated class with parameters is told to get a decorator", () => {
    class Bare {
      constructor(readonly clock: Clock) {}
    }
    const { message } = expectError(
      () => new Container().register(Bare).resolve(Bare),
      "UNKNOWN_PARAMETER_TYPE",
    );
    expect(message).toContain("@Injectable()");
  });
});

describe("properties", () => {
  const KEY = Symbol("key");

  @Injectable({ scope: "transient" })
  class Report {
    @Inject() clock!: Clock;
    @Inject("name") [KEY]!: string;
    @Optional() @Inject("retries") retries = 3;
    @Optional() @Inject() absent?: Unprovided;
    viaSetter?: string;

    @Inject("name")
    set title(value: string) {
      this.viaSetter = value;
    }
  }

  test("are injected by type or token, under any key, and through setters", () => {
    const container = withName();
    repeat(() => {
      const report = container.resolve(Report);
      expect([report.clock, report[KEY], report.viaSetter]).toStrictEqual([new Clock(), "shop", "shop"]);
    });
  });

  test("keep their initialiser when an optional is absent, and lose it to a provided undefined", () => {
    expect(withName().resolve(Report).retries).toBe(3);
    expect(
      withName().register({ provide: "retries", useValue: undefined }).resolve(Report).retries,
    ).toBeUndefined();
  });

  test("are named when they cannot be had", () => {
    @Injectable()
    class Vague {
      @Inject() settings!: Settings;
    }
    expect(expectError(() => new Container().resolve(Vague), "UNKNOWN_PARAMETER_TYPE").message).toContain(
      "Property settings of Vague",
    );
    expect(expectError(() => new Container().resolve(Report), "MISSING_PROVIDER").message).toContain(
      "property key",
    );
  });
});

describe("subclasses", () => {
  @Injectable({ scope: "transient" })
  class Base {
    @Inject() mailer!: Mailer;
    constructor(
      readonly clock?: Clock,
      @Inject("name") readonly name?: string,
      @Optional() readonly absent?: Unprovided,
    ) {}
  }

  test("without a constructor inherit types, tokens and flags, decorated or not", () => {
    class Middle extends Base {
      method() {
        return "constructor(a, b) {";
      }
    }
    @Injectable()
    class Leaf extends Middle {
      extra = 1;
    }
    const container = withName().register(Middle);
    for (const instance of container.resolve([Middle, Leaf])) {
      expect(instance).toMatchObject({ clock: expect.any(Clock), name: "shop", absent: undefined });
    }
  });

  test("with a constructor inherit none of its parent's tokens or flags", () => {
    @Injectable()
    class Own extends Base {
      constructor(
        readonly first: Mailer,
        readonly second: Clock,
        readonly third: Unprovided,
      ) {
        super();
      }
    }
    expectError(() => withName().resolve(Own), "MISSING_PROVIDER", ["Own", "Unprovided"]);
    expect(withName().register(Unprovided).resolve(Own).second).toBeInstanceOf(Clock);
  });

  test("with an empty constructor inherit no parameters, decorated or not", () => {
    class Undecorated extends Base {
      constructor() {
        super(undefined, "fixed");
      }
    }
    @Injectable()
    class Decorated extends Base {
      constructor() {
        super(undefined, "fixed");
      }
    }
    const FIXED = [undefined, "fixed"] as const;
    class Spreading extends Base {
      constructor() {
        super(...FIXED);
      }
    }
    const container = new Container().register(Undecorated, Spreading);
    for (const instance of container.resolve([Undecorated, Decorated, Spreading]))
      expect(instance.name).toBe("fixed");
  });

  test("inherit properties, and may give one another token without changing parent or sibling", () => {
    @Injectable()
    class Changed extends Base {
      @Inject("name") override mailer: Mailer = "initial";
      @Inject() added!: Clock;
    }
    @Injectable()
    class Sibling extends Base {}
    const [changed, ...others] = withName().resolve([Changed, Sibling, Base]);
    expect(changed).toMatchObject({ mailer: "shop", added: expect.any(Clock) });
    for (const other of others) {
      expect(other.mailer).toBeInstanceOf(Mailer);
      expect(other).not.toHaveProperty("added");
    }
  });

  test("keep their parent's scope only if they have no @Injectable of their own", () => {
    class Undecorated extends Base {}
    @Injectable()
    class Decorated extends Base {}
    const container = withName().register(Undecorated);
    expect(container.resolve(Undecorated)).not.toBe(container.resolve(Undecorated));
    expect(container.resolve(Decorated)).toBe(container.resolve(Decorated));
  });

  test("are not auto-registered by their parent's decorator", () => {
    class Undecorated extends Base {}
    expectError(() => withName().resolve(Undecorated), "MISSING_PROVIDER", ["Undecorated"]);
  });

  test.each([EventEmitter, Map, Error, EventTarget])("of the built-in %p need no arguments", (BuiltIn) => {
    @Injectable()
    class Special extends BuiltIn {}
    expect(new Container().resolve(Special)).toBeInstanceOf(BuiltIn);
  });
});

describe("@Injectable", () => {
  test("describes a class from outside", () => {
    class Pool {
      constructor(readonly name: string) {}
    }
    Injectable({ deps: ["name"] })(Pool);
    expect(withName().resolve(Pool).name).toBe("shop");
  });

  test("adds to what an earlier one said", () => {
    @Injectable({ scope: "transient" })
    class Pool {
      constructor(readonly name: string) {}
    }
    Injectable({ deps: ["name"] })(Pool);
    const [first, second] = withName().resolve([Pool, Pool]);
    expect([first.name, first === second]).toEqual(["shop", false]);
  });

  test("deps wins over emitted types", () => {
    @Injectable({ deps: [Mailer] })
    class Orders {
      constructor(readonly dependency: Clock) {}
    }
    expect(new Container().resolve(Orders).dependency).toBeInstanceOf(Mailer);
  });

  test("name is what errors and graphs show", () => {
    @Injectable({ name: "Orders" })
    class X {
      constructor(_absent: Unprovided) {}
    }
    const container = new Container().register(X);
    expectError(() => container.resolve(X), "MISSING_PROVIDER", ["Orders", "Unprovided"]);
    expect(container.graph().nodes[0].name).toBe("Orders");
  });

  test("tags join those of the provider", () => {
    @Injectable({ tags: ["a"] })
    class Job {}
    const container = new Container().register({ provide: Job, useClass: Job, tags: ["b", "a"] });
    expect(container.resolve([tagged("a"), tagged("b")])).toStrictEqual([[new Job()], [new Job()]]);
  });

  test("Scope spells the three scopes, and DEFAULT states none", () => {
    expect(Scope).toStrictEqual({
      SINGLETON: "singleton",
      REQUEST: "request",
      TRANSIENT: "transient",
      DEFAULT: undefined,
    });
  });
});

describe("a decorator in the wrong place is refused", () => {
  const mistakes = {
    "@Injectable on a method"() {
      class Wrong {
        @Injectable() method() {}
      }
      return Wrong;
    },
    "@Injectable on a static method"() {
      class Wrong {
        @Injectable() static method() {}
      }
      return Wrong;
    },
    "@Injectable on a field"() {
      class Wrong {
        @Injectable() field = 1;
      }
      return Wrong;
    },
    "@Injectable on a parameter"() {
      class Wrong {
        constructor(@Injectable() _clock: Clock) {}
      }
      return Wrong;
    },
    "@Inject on a method"() {
      class Wrong {
        @Inject("a") method() {}
      }
      return Wrong;
    },
    "@Inject on a method's parameter"() {
      class Wrong {
        method(@Inject("a") _a: string) {}
      }
      return Wrong;
    },
    "@Inject on a static field"() {
      class Wrong {
        @Inject("a") static field = 1;
      }
      return Wrong;
    },
    "@Inject on a getter"() {
      class Wrong {
        @Inject("a") get field() {
          return 1;
        }
      }
      return Wrong;
    },
    "@Inject without parentheses"() {
      class Wrong {
        constructor(@Inject _clock: Clock) {}
      }
      return Wrong;
    },
    "@Optional without parentheses"() {
      class Wrong {
        @Optional field = 1;
      }
      return Wrong;
    },
    "@Assisted on a field"() {
      class Wrong {
        @Assisted() field = 1;
      }
      return Wrong;
    },
    "@Inject on a class"() {
      @Inject("a")
      class Wrong {}
      return Wrong;
    },
    "@Injectable without parentheses"() {
      @Injectable
      class Wrong {}
      return Wrong;
    },
  };

  test.each(Object.entries(mistakes))("%s", (_, declare) => {
    expectError(declare, "INVALID_DECORATOR");
  });
});

test("@Inject on a method's parameter points to @Injected", () => {
  expect(() => Inject("a")(Clock.prototype, "find", 0)).toThrow("write @Injected() from @tenon/http.");
});
