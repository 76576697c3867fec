import { Container, Injectable } from "@tenon/core";
import { Mixin } from "ts-mixer";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();

@Injectable()
class Db {}

@Injectable()
class Repository {
  constructor(readonly db: Db) {}
}

function recorded(type, record) {
  return Object.defineProperty(type, Symbol.for("tenon.compiled"), { get: () => record });
}

describe.each([
  ["Hermes", (type) => `function ${type.name}(a0) { [bytecode] }`],
  ["bytenode", () => "\u200b".repeat(40)],
  ["a blanked script", () => " ".repeat(40)],
])("where source is hidden, as by %s", (_, sourceOf) => {
  function build(type) {
    const spy = jest.spyOn(Function.prototype, "toString").mockImplementation(function (this: unknown) {
      return sourceOf(this);
    });
    try {
      return new Container().register(type).resolve(type);
    } finally {
      spy.mockRestore();
    }
  }

  test("emitted types tell whether a decorated subclass has a constructor", () => {
    @Injectable()
    class Users extends Repository {}
    @Injectable()
    class Fixed extends Repository {
      constructor() {
        super("fixed");
      }
    }
    @Injectable()
    class Plain {}
    expect([build(Users).db, build(Fixed).db, build(Plain)]).toStrictEqual([new Db(), "fixed", new Plain()]);
    expect(warnings).toEqual([]);
  });

  test("an undecorated subclass gets its parent's dependencies, with a warning", () => {
    class Users extends Repository {}
    expect(build(Users).db).toBeInstanceOf(Db);
    expect(warnings).toMatchObject([
      { code: "UNKNOWN_ARGUMENTS", message: expect.stringContaining("hidden") },
    ]);
  });

  test("what may be a rest parameter is warned of", () => {
    @Injectable()
    class Users extends Repository {
      constructor(...args: unknown[]) {
        super(...args);
      }
    }
    build(Users);
    expect(warnings).toMatchObject([{ path: ["Users"] }]);
  });

  test("a mixture of classes is warned of", () => {
    class Stamps {}
    @Injectable()
    class Users extends Mixin(Repository, Stamps) {}
    build(Users);
    expect(warnings).toMatchObject([{ code: "UNKNOWN_ARGUMENTS", path: ["Users"] }]);
  });

  test("what the compiler recorded leaves no doubt", () => {
    class Users extends Repository {}
    class Limited extends Repository {
      constructor(readonly limit = 3) {
        super("fixed");
      }
    }
    expect(build(recorded(Users, { inherits: true })).db).toBeInstanceOf(Db);
    expect(build(recorded(Limited, { parameters: [() => Number], defaults: [0] })).limit).toBe(3);
    expect(warnings).toEqual([]);
  });
});
