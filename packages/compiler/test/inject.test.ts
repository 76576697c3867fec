import { BUNDLE, NEEDS, project, WAYS } from "./project.js";

const PRELUDE = `import { all, Container, forwardRef, group, inject, inject as ask, Injectable, lazy, oneOf, optional, token } from "@tenon/core";
  import * as tenon from "@tenon/core";
  import { inject as shared, optional as maybe, use } from "./di.js";
  import { inject as foreign } from "./foreign.js";
  import { needs } from "./needs.js";
  @Injectable() class A { on = false; }
  @Injectable() class B {}
  @Injectable() class C {}
  const TOKENS = { url: token("URL") };
  const alias = inject;
  const flag = Math.random() > 1;
  let changing: any = A;
  function pick() { throw new Error("The argument was evaluated."); }
  abstract class Base { constructor(_?: unknown) {} b = inject(B); }
  class Defaulted { constructor(a = inject(A)) {} }`;

/** The rest of a class's declaration, and the edges that it has. */
const CLASSES = [
  ["{ a = inject(A); #b = ask(B); c = tenon.inject(C) }", "A B C"],
  ["{ a = shared(maybe(A)); b = use(B); c = alias(C) }", "A? B C"],
  ["{ a = foreign(A) }", ""],
  ["{ a = inject(TOKENS.url); b = inject<string>('key'); c = inject(Symbol.for('mark')) }", "URL key mark"],
  ["{ a = inject([A, optional(B)] as const); c = inject(lazy(\n// why\nC,\n))! }", "A B? C"],
  ["{ a = inject(group({ A, b: optional(B) })); c = inject(forwardRef(() => C)) }", "A B? C"],
  ["{ a = inject(oneOf(TOKENS.url, { first: A, 'the other': B })) }", "URL A B"],
  ["{ on = inject(A).on; pair = [new Set([inject(B)]), { c: inject(C) }] }", "A B C"],
  ["{ constructor() { const { on } = inject(B) as any; if (inject(C)) {} } a = inject(A) }", "A B C"],
  ["{ constructor(private a = inject(A), b: object = inject(B)) {} }", "A B"],
  ["extends Base { c = inject(C); constructor() { super(inject(A)); } }", "A B C"],
  ["extends Defaulted {}", "A"],
  ["extends Defaulted { constructor() { super(new A()); } }", ""],
  ["{ a = flag ? inject(A) : 0; b = flag && inject(B); c = (flag as any)?.f(inject(C)) }", ""],
  ["{ a = () => inject(A); static b() { return inject(B); } get c() { return inject(C); } }", ""],
  ["{ constructor() { try { inject(A); } catch {} for (const _ of []) inject(B); } }", ""],
  ["{ constructor() { inject(A); if (flag) return; inject(B); } }", "A"],
  ["{ constructor() { const A = B; inject(A); } }", ""],
  ["{ constructor() { const inject = (x: unknown) => x; inject(A); } }", ""],
  ["{ key = A; a = inject(this.key); b = inject(changing); c = inject(pick()) }", ""],
];

const MAIN = `${PRELUDE}
  const edges: string[] = [];
  ${CLASSES.map(([rest], index) => `@Injectable() class Case${index} ${rest}\nedges.push(needs(Case${index}));`).join("\n")}

  async function awaited() {
    @Injectable() class Pool { url = inject(TOKENS.url); }
    const container = new Container().register({ provide: TOKENS.url, useFactory: async () => "postgres:" });
    return (await container.resolveAsync(Pool)).url;
  }
  function registeredEarly() {
    @Injectable() class Early { late = inject(optional(Late)); }
    const container = new Container().register(Early);
    @Injectable() class Late {}
    return container.resolve(Early).late instanceof Late;
  }
  function builtOnce() {
    let count = 0;
    @Injectable({ scope: "transient" }) class Part { id = ++count; }
    @Injectable() class Whole { a = inject(Part); b = inject(forwardRef(() => Part)); constructor(readonly c: Part = inject(Part)) {} }
    new Container().resolve(Whole);
    return count;
  }
  awaited().then((url) => console.log(JSON.stringify({ edges, url, early: registeredEarly(), built: builtOnce() })));`;

describe.each([
  [...WAYS[0], true],
  [...WAYS[1], false],
  [...WAYS[2], false],
])("inject() under %s", (_, type, args, experimentalDecorators) => {
  let found: { edges: string[]; url: string; early: boolean; built: number };

  beforeAll(async () => {
    found = await project({
      "package.json": { type },
      "tsconfig.json": { compilerOptions: { experimentalDecorators } },
      "bundle.mjs": BUNDLE,
      "needs.ts": NEEDS,
      "di.ts": `export { inject, inject as use, optional } from "@tenon/core";`,
      "foreign.ts": "export function inject(key: unknown) { return key; }",
      "main.ts": MAIN,
    }).output(...args);
  });

  it("is an edge exactly where it is sure to run, with a constant argument", () => {
    expect(CLASSES.map(([rest], index) => [rest, found.edges[index]])).toEqual(CLASSES);
  });

  it("may ask for an async provider", () => expect(found.url).toBe("postgres:"));

  it("still works for a class that is declared after the registration", () => expect(found.early).toBe(true));

  it("builds no transient twice", () => expect(found.built).toBe(3));
});
