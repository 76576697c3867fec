import { Container, Injectable } from "@tenon/core";
import { COMPILERS, runCompiled } from "../support/compilers.js";

@Injectable()
class Db {}

@Injectable()
class Base {
  constructor(readonly db: Db) {}
}

/** What a subclass with this source passes to its parent. */
function given(source: string): unknown {
  const type = new Function("Base", "mix", `return ${source}`)(Base, () => Base);
  return new Container().register(type).resolve(type).db;
}

// Each of these could throw a reader off: it has an odd bracket or quote, or looks like a constructor.
const DISTRACTIONS = [
  `a() { return "} constructor() { super(1) }"; }`,
  `a() { return 'it\\'s }'; }`,
  "a() { return `${`}${{ b: '`' }.b}`} constructor() {`; }",
  "a() { return `$ \\${ \\` {`; }",
  `a() { return /[/}]constructor\\(\\/'/g; }`,
  `a(b) { if (b) /["{]/.test(b); }`,
  `a(b) { {} /'}/.test(b); }`,
  `a(b) { return b / 2 + "/" + (b) / 2 + "}/" + b[0] / 2 + "/{" + b++ / 2 + "/}"; }`,
  `a(b) { return b.return / 2 + "/}" + b.if(1) / 2 + "/{"; }`,
  `async a(b) { for await (const c of b) /'/.test(c); }`,
  `/* } constructor() {} */ // constructor() { '\n`,
  `static constructor() {}`,
  `a = function constructor() {};`,
  `a = this.constructor.name;`,
  `a = class { constructor() {} };`,
  `#constructorish() {} ünï𠮷constructor() {}`,
  `static { class Inner { constructor() {} } }`,
];

describe.each(DISTRACTIONS)("beside %s", (member) => {
  test("a subclass is seen to have no constructor, one that forwards, or its own", () => {
    const after = (constructor) => given(`class Sub extends Base { ${member} ${constructor} }`);
    expect(after("")).toBeInstanceOf(Db);
    expect(after("constructor(...args) { super(...args); }")).toBeInstanceOf(Db);
    expect(after("constructor(db = 'own') { super(db); }")).toBe("own");
  });
});

test.each([
  `class Sub extends mix(class { constructor() {} }) {}`,
  `class Sub extends class extends Base { constructor(...a) { super(...a); } } {}`,
  `class Sub extends Base { constructor() { super(...arguments); } }`,
  `class Sub extends Base { constructor(/* none, */ ... $args ) { super( ... $args ); } }`,
  `class Sub extends Base { constructor(...a) { try { super(...a); } finally { a.pop; } } }`,
  `class Sub extends Base { constructor(...a) { const run = () => super(...a); run(); } }`,
])("%s takes its parent's dependencies", (source) => {
  expect(given(source)).toBeInstanceOf(Db);
});

test.each([
  `class Sub extends Base { "constructor"(db = "own") { super(db); } }`,
  `class Sub extends Base { constructor({ db } = { db: "own" }) { super(db); } }`,
  `class Sub extends Base { constructor() { function all() { return [...arguments]; } super(...all("own")); } }`,
])("%s takes none of them", (source) => {
  expect(given(source)).toBe("own");
});

describe.each(COMPILERS.map((compiler) => [compiler.name, compiler] as const))(
  "compiled by %s",
  (_, compiler) => {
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
        expect(new Container().register(Orphan).validate()).toMatchObject([
          { code: "UNKNOWN_PARAMETER_TYPE" },
        ]);
      });
    }
  },
);
