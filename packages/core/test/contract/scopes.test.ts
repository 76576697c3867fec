import { all, Container, factory, forwardRef, lazy, optional, tagged } from "@tenon/core";
import { SCOPES, service } from "../support/classes.js";
import { expectError, expectRejection } from "../support/expectations.js";
import { repeat, RUNS } from "../support/timing.js";

const User = service("User", "request");

describe("lifetimes", () => {
  test.each([
    [undefined, 1],
    ["singleton", 1],
    ["request", RUNS],
    ["transient", RUNS * 3],
  ] as const)("scope %p gives %i instances to three consumers in each of many requests", (scope, count) => {
    const Shared = service("Shared", scope);
    const Top = service("Top", "transient", [Shared, service("Other", "request", [Shared])]);
    const container = new Container();
    const seen = repeat(() => {
      const request = container.createScope();
      const [direct, other] = request.resolve(Top).deps;
      return [direct, other.deps[0], request.resolve(Shared)];
    });
    expect(new Set(seen.flat()).size).toBe(count);
  });

  test("two containers share nothing", () => {
    const Single = service("Single");
    expect(new Container().resolve(Single)).not.toBe(new Container().resolve(Single));
  });

  test("a scope keeps hundreds of request-scoped providers apart", () => {
    const classes = Array.from({ length: 200 }, (_, index) => service(`S${index}`, "request"));
    const Top = service("Top", "request", classes);
    const container = new Container();
    const seen = repeat(() => {
      const scope = container.createScope();
      const { deps } = scope.resolve(Top);
      expect(
        classes.every((each, index) => deps[index] instanceof each && scope.resolve(each) === deps[index]),
      ).toBe(true);
      return deps;
    });
    expect(new Set(seen.flat()).size).toBe(200 * RUNS);
  });

  test("a scope inside a scope has request instances of its own, and sees the outer one's values", () => {
    const outer = new Container().createScope({ provide: "user", useValue: 1 });
    const inner = outer.createScope();
    expect(inner.resolve(User)).not.toBe(outer.resolve(User));
    expect(inner.resolve("user")).toBe(1);
  });

  test("a child inside a scope shares its request instances", () => {
    const scope = new Container().createScope();
    expect(scope.createChild().resolve(User)).toBe(scope.resolve(User));
  });

  test("what needs a request is refused outside one, before anything is built", () => {
    const useFactory = jest.fn();
    const Top = service("Top", "transient", ["first", User]);
    const container = new Container().register({ provide: "first", useFactory });
    repeat(() => expectError(() => container.resolve(Top), "NO_REQUEST_SCOPE", ["Top", "User"]));
    expectError(() => container.createChild().resolve(User), "NO_REQUEST_SCOPE", ["User"]);
    expect(useFactory).not.toHaveBeenCalled();
  });
});

describe("a scope's values", () => {
  const Profile = service("Profile", "request", ["user", "locale"]);
  const declared = () =>
    new Container().register({ provide: "user", fromScope: true }, { provide: "locale", fromScope: true });

  test("reach that scope alone, in whichever order and way they are given", () => {
    const container = declared();
    const ways = [
      (user, locale) => container.createScope(user, locale),
      (user, locale) => container.createScope(locale, user),
      (user, locale) => container.createScope(locale).register(user),
      (user, locale) => container.createScope().register(user).register(locale),
      (user, locale) => container.createScope(user, { provide: "locale", useFactory: () => locale.useValue }),
      (user, locale) => container.createScope(user, { ...locale, useValue: "old" }).override(locale),
      (user, locale) => container.createScope(user).createChild(locale),
      (user, locale) => container.createScope(user).createScope(locale),
    ];
    const scopes = repeat((run) =>
      ways.map((open) =>
        open({ provide: "user", useValue: run }, { provide: "locale", useValue: `l${run}` }),
      ),
    );
    scopes.forEach((each, run) =>
      each.forEach((scope) => expect(scope.resolve(Profile).deps).toEqual([run, `l${run}`])),
    );
  });

  test("need no declaration", () => {
    const container = new Container();
    repeat((run) => {
      const scope = container.createScope({ provide: "user", useValue: run });
      expect(scope.register({ provide: "locale", useValue: "en" }).resolve(Profile).deps).toEqual([
        run,
        "en",
      ]);
    });
    expect(container.has("user")).toBe(false);
  });

  test("may have a token of their own in every request", () => {
    const container = new Container();
    for (let index = 0; index < 600; index++) {
      expect(container.createScope({ provide: `key${index}`, useValue: index }).resolve(`key${index}`)).toBe(
        index,
      );
    }
  });

  test("are missing in a scope that was not given them, whatever other scopes had", () => {
    const container = declared();
    repeat(() => {
      container
        .createScope({ provide: "user", useValue: 1 }, { provide: "locale", useValue: 2 })
        .resolve(Profile);
      expectError(
        () => container.createScope({ provide: "user", useValue: 1 }).resolve(Profile),
        "MISSING_PROVIDER",
        ["Profile", "locale"],
      );
    });
    expectError(() => container.resolve("user"), "NO_REQUEST_SCOPE", ["user"]);
  });

  test("cannot be given twice", () => {
    const user = { provide: "user", useValue: 1 };
    expectError(() => declared().createScope(user, user), "DUPLICATE_PROVIDER", ["user"]);
    expectError(() => declared().createScope(user).register(user), "DUPLICATE_PROVIDER", ["user"]);
  });

  test("leave the caller's array and providers as they were", () => {
    const providers = Object.freeze([Object.freeze({ provide: "user", useValue: 1 })]);
    expect(
      declared()
        .createScope(...providers)
        .resolve("user"),
    ).toBe(1);
  });

  test("may be added without losing the instances that the scope has", () => {
    const scope = new Container().createScope();
    const user = scope.resolve(User);
    scope.register({ provide: "a", useValue: 1 }).register({ provide: "b", useFactory: () => 2 });
    expect(scope.resolve(User)).toBe(user);
  });
});

describe("whose providers are seen", () => {
  test.each(SCOPES)("a %s asked of a child or scope that shadows its dependency", (scope) => {
    const Consumer = service("Consumer", scope, [service("Middle", "transient", ["name"])]);
    const parent = new Container().register(Consumer, { provide: "name", useValue: "parent" });
    const shadow = { provide: "name", useValue: "shadow" };
    const child = parent.createChild(shadow);
    repeat(() => {
      for (const asked of [child.createScope(), parent.createScope(shadow)]) {
        expect(asked.resolve(Consumer).deps[0].deps).toEqual([scope === "singleton" ? "parent" : "shadow"]);
      }
      expect(parent.createScope().resolve(Consumer).deps[0].deps).toEqual(["parent"]);
    });
  });

  test("a singleton cannot use what only the child that asks provides", () => {
    const Single = service("Single", "singleton", ["name"]);
    const child = new Container().register(Single).createChild({ provide: "name", useValue: 1 });
    expectError(() => child.resolve(Single), "MISSING_PROVIDER", ["Single", "name"]);
  });

  test.each(SCOPES)("Container is the container that builds a %s", (scope) => {
    const Holder = service("Holder", scope, [Container]);
    const container = new Container();
    repeat(() => {
      const request = container.createScope();
      expect(request.resolve(Holder).deps[0]).toBe(scope === "singleton" ? container : request);
    });
  });
});

describe("a singleton never holds a request's instance", () => {
  const Helper = service("Helper", "transient", [User]);

  test.each([
    ["directly", User, ["User"]],
    ["through a transient", Helper, ["Helper", "User"]],
    ["through an alias", "alias", ["alias", "User"]],
    ["through fromScope", "given", ["given"]],
    ["through optional", optional(User), ["User"]],
    ["through an optional fromScope", optional("given"), ["given"]],
    ["through all", all("many"), ["many"]],
    ["through tagged", tagged("tag"), ["many"]],
    ["through lazy", lazy(User), ["User"]],
    ["through forwardRef", forwardRef(() => User), ["User"]],
    ["through factory", factory(Helper), ["Helper", "User"]],
  ])("%s", async (_, dependency, rest) => {
    const useFactory = jest.fn();
    const Cache = service("Cache", undefined, ["first", dependency]);
    const container = new Container().register(
      Cache,
      { provide: "first", useFactory },
      { provide: "alias", useExisting: User },
      { provide: "given", fromScope: true },
      { provide: "many", useClass: User, multi: true, tags: ["tag"] },
    );
    const path = ["Cache", ...rest];
    expect(container.validate()).toMatchObject([{ code: "CAPTIVE_DEPENDENCY", path }]);
    const scope = container.createScope({ provide: "given", useValue: 1 });
    expectError(() => scope.resolve(Cache), "CAPTIVE_DEPENDENCY", path);
    await expectRejection(scope.resolveAsync(Cache), "CAPTIVE_DEPENDENCY", path);
    await expectRejection(container.init(), "INVALID_GRAPH");
    expect(useFactory).not.toHaveBeenCalled();
  });

  test("through a wrapper's dependencies", () => {
    const Single = service("Single");
    const container = new Container().wrap(Single, (inner) => inner, [User]);
    expectError(() => container.createScope().resolve(Single), "CAPTIVE_DEPENDENCY", ["Single", "User"]);
  });

  test("through the Container that it is given", () => {
    const container = new Container().register({
      provide: "cache",
      useFactory: (own) => own.resolve(User),
      inject: [Container],
    });
    expect(() => container.createScope().resolve("cache")).toThrow(/CAPTIVE_DEPENDENCY|NO_REQUEST_SCOPE/);
  });

  test("unless it is registered in that scope, and so ends with it", () => {
    const Cache = service("Cache", "singleton", [User]);
    const container = new Container();
    repeat(() => {
      const scope = container.createScope(Cache);
      expect(scope.createScope().resolve(Cache).deps[0]).toBe(scope.resolve(User));
    });
  });
});
