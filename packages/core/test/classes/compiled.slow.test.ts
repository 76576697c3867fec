import { Container } from "@tenon/core";
import { marked, marker } from "@tenon/core/discover";
import { COMPILERS, runCompiled } from "../support/compilers.js";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();

describe.each(COMPILERS.map((compiler) => [compiler.name, compiler] as const))(
  "compiled by %s",
  (_, compiler) => {
    // Babel's helper, once it is inlined, cannot be followed. That is reported as a problem.
    if (!/^Babel.*minified/.test(compiler.name)) {
      test("a program's only wrapper, into which a minifier inlines its helpers, passes its arguments on", () => {
        const { Db, Orders } = runCompiled(
          compiler,
          `function wrap(Base) { return class extends Base { constructor(...args) { super(...args); this.at = 1; } }; }
         @Injectable() class Db {}
         @wrap @Injectable({ deps: [Db] }) class Orders { constructor(readonly db: Db) {} }
         publish({ Db, Orders });`,
        );
        expect(new Container().register(Orders).resolve(Orders).db).toBeInstanceOf(Db);
      });
    }

    test("a wrapper that makes a new list of its arguments is warned of, and in ES5 is still given them", () => {
      const { Db, Orders } = runCompiled(
        compiler,
        `function wrap(Base) { return class extends Base { constructor(...args) { super(...args.map((each) => each)); } }; }
         @Injectable() class Db {}
         @wrap @Injectable({ deps: [Db] }) class Orders { constructor(readonly db: Db) {} }
         publish({ Db, Orders });`,
      );
      const { db } = new Container().register(Orders).resolve(Orders);
      expect(db).toStrictEqual(/es5|ie 11/i.test(compiler.name) ? new Db() : undefined);
      expect(warnings).toMatchObject([{ code: "UNKNOWN_ARGUMENTS" }]);
    });

    if (!compiler.emitsTypes) {
      test("parameters without metadata are one problem for each class, with the same advice", () => {
        const classes = runCompiled(
          compiler,
          `@Injectable({ name: "Three" }) class Three { constructor(a: Date, b: Date, c: Date, d = 1) {} }
         @Injectable({ name: "One" }) class One { constructor(a: Date) {} }
         publish([Three, One]);`,
        );
        const [three, one, ...more] = new Container().register(...classes).validate();
        expect([three.message, one.message, ...more]).toEqual([
          expect.stringContaining("Parameters 0, 1, 2 of Three have no type metadata."),
          expect.stringContaining("Parameter 0 of One has no type metadata."),
        ]);
        expect(three.message.split("\n").at(-1)).toBe(one.message.split("\n").at(-1));
      });
    }

    if (!compiler.isLegacy) {
      test("a subclass with its parent's name has a scope of its own", () => {
        const Users = runCompiled(
          compiler,
          `const Base = (() => { @Injectable({ scope: "request" }) class Users {} return Users; })();
         @Injectable() class Users extends Base {}
         publish(Users);`,
        );
        expect(new Container().resolve(Users)).toBeInstanceOf(Users);
      });

      test("accessors and setters are injected, through a wrapper too", () => {
        const Orders = runCompiled(
          compiler,
          `const wrap = (Base) => { class Logged extends Base {} return Logged; };
         @wrap @Injectable() class Orders {
           @Inject("a") accessor first = "initial";
           @Inject("b") set second(value) { this.viaSetter = value; }
         }
         publish(Orders);`,
        );
        const container = new Container().register(
          { provide: "a", useValue: 1 },
          { provide: "b", useValue: 2 },
        );
        const { first, viaSetter } = container.resolve(Orders);
        expect([first, viaSetter]).toEqual([1, 2]);
      });
    }

    test("marks are found through a wrapper and a subclass, and refused on a static method", async () => {
      const On = marker<string>("On");
      const { Child, misplace } = runCompiled(
        compiler,
        `const wrap = (Base) => class extends Base {};
         @wrap class Parent { @On("a") @On("b") first() { return 1; } }
         @Injectable() class Child extends Parent { @On("c") second() { return 2; } }
         publish({ Child, misplace() { class Wrong { @On("a") static method() {} } return Wrong; } });`,
        { On },
      );
      const found = new Container().register(Child).resolve(marked(On));
      const results = await Promise.all(found.map(async ({ value, call }) => value + (await call())));
      expect(results).toEqual(["a1", "b1", "c2"]);
      expect(misplace).toThrow("[INVALID_DECORATOR]");
    });

    if (compiler.emitsTypes) {
      test("defaults, rest parameters and subclasses mean what they do in the source", () => {
        const { Db, classes, Orphan } = runCompiled(
          compiler,
          `@Injectable() class Db {}
         @Injectable() class Base {
           constructor(readonly db: Db, readonly retries: number = 3, ...rest: Db[]) { this.rest = rest; }
         }
         @Injectable() class Bare extends Base { later = function () { return Base.apply(this, arguments); }; }
         @Injectable() class Mixed extends Base { constructor(...args: any[]) { super(...args); } }
         @Injectable() class Own extends Base { constructor(db: Db) { super(db); } }
         class Undecorated { constructor(readonly db: Db) {} }
         @Injectable() class Orphan extends Undecorated {}
         publish({ Db, classes: [Base, Bare, Mixed, Own], Orphan });`,
        );
        for (const { db, retries, rest } of new Container().resolve(classes)) {
          expect([db instanceof Db, retries, rest]).toEqual([true, 3, []]);
        }
        expect(warnings).toEqual([]);
        // In ES5 the program's own base looks like a library's, whose parameters may be optional.
        const findings = [...new Container().register(Orphan).validate(), ...warnings];
        expect(findings).toMatchObject([
          { code: /es5|ie 11/i.test(compiler.name) ? "UNKNOWN_ARGUMENTS" : "UNKNOWN_PARAMETER_TYPE" },
        ]);
      });
    }
  },
);
