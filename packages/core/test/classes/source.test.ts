import { runInNewContext } from "node:vm";
import { Container, Injectable } from "@tenon/core";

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

test.each([`(class { list = () => 1; })`, `(class extends (class {}) {})`, `(class { text = "extends"; })`])(
  "%s from another realm needs nothing",
  (source) => {
    const type = runInNewContext(source);
    expect(new Container().register(type).resolve(type)).toBeInstanceOf(type);
  },
);
