import { mayHaveMethod } from "@tenon/core/extension";

function hasList(source: string): boolean {
  const Base = class {
    list() {}
  };
  return mayHaveMethod(new Function("Base", "define", `return ${source}`)(Base), "list");
}

test.each([
  "class { list() {} }",
  "class extends Base {}",
  "class { get list() { throw new Error(); } }",
  "class { list = () => []; }",
  "class { list; }",
  "class { onInit() { this.list = () => []; } }",
  "class { onInit() { this.list ??= () => []; } }",
  `class { onInit() { define(this, "list", () => []); } }`,
  `class { constructor() { define(this, "list", () => []); } }`,
  "function () { var n = this; n.list = function () {}; }",
  "class { constructor(handlers) { Object.assign(this, handlers); } }",
  "class { constructor() { return new Proxy(this, {}); } }",
  "new Proxy(class {}, {})",
])("%s may have the method", (source) => {
  expect(hasList(source)).toBe(true);
});

test.each([
  "class {}",
  "class extends Map {}",
  "class { listAll() { return this.repository.list(); } }",
  "class { find = () => { return 1; }; }",
  "class { find() { const list = this.list === undefined; } }",
  `class { /* list = 1 */ find() { return "list = all"; } }`,
])("%s surely lacks it", (source) => {
  expect(hasList(source)).toBe(false);
});

test("what every object inherits is no method of a class", () => {
  class Orders {
    constructor() {}
  }
  expect(["constructor", "toString"].filter((key) => mayHaveMethod(Orders, key))).toEqual([]);
});
