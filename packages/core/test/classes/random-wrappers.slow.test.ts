import { Container, Injectable } from "@tenon/core";
import { captureWarnings } from "@tenon/core/extension";
import fc from "fast-check";
import { type Compiler, COMPILERS, RECORDING_COMPILERS, runCompiled } from "../support/compilers.js";

/** Class decorators that Tenon must always see through. */
const TRANSPARENT = {
  proxy: `return new Proxy(C, { construct: (target, args, made) => Reflect.construct(target, args, made) });`,
  bareSubclass: `return class extends C {};`,
  subclassWithField: `return class extends C { stamp = 1; };`,
  forwardingSubclass: `return class extends C { constructor(...args: any[]) { super(...args); } };`,
  busySubclass: `return class extends C {
    constructor(...args: any[]) {
      const entry = { text: "super(1)", pattern: /[)}"]/, count: args.length };
      if (!entry) { throw new Error(\`no \${entry} }\`); }
      super(...args);
    }
  };`,
  namedSubclass: `class Logged extends C { constructor(...args: any[]) { super(...args); } } return Logged;`,
  renamedSubclass: `const Made = class extends C {};
    Object.defineProperty(Made, "name", { value: C.name });
    return Made;`,
  subclassWithCopy: `return copy(C, class extends C { constructor(...args: any[]) { super(...args); } });`,
  sharingFunction: `function Made(...args: any[]) { return Reflect.construct(C, args, this.constructor); }
    Made.prototype = C.prototype;
    return Made;`,
  sharingFunctionWithCopy: `function Made(...args: any[]) { return new C(...args); }
    Made.prototype = C.prototype;
    Object.defineProperty(Made, "length", { value: C.length });
    return copy(C, Made);`,
  inheritingFunction: `function Made(...args: any[]) { return new C(...args); }
    Made.prototype = Object.create(C.prototype);
    Made.prototype.constructor = Made;
    return Made;`,
};

/** Class decorators that may hide the class, or what becomes of its arguments. */
const OBSCURE = {
  renamingFunction: `function Made(...args: any[]) { return new C(...args); }
    Made.prototype = C.prototype;
    Made.prototype.constructor = Made;
    return Made;`,
  unrelatedFunction: `return function (...args: any[]) { return new C(...args); };`,
  unrelatedFunctionWithCopy: `return copy(C, function (...args: any[]) { return new C(...args); });`,
  unrelatedClass: `return class { constructor(...args: any[]) { return new C(...args); } };`,
  mappingSubclass: `return class extends C { constructor(...args: any[]) { super(...args.map((each) => each)); } };`,
  indexingSubclass: `return class extends C { constructor(...args: any[]) { super(args[0], args[1]); } };`,
  spelledOutSubclass: `return class extends C { constructor(first: any, second: any) { super(first, second); } };`,
};

const WRAPPERS = { ...TRANSPARENT, ...OBSCURE };

const PRELUDE = `
  function copy(from: any, to: any) {
    Reflect.getOwnMetadataKeys(from).forEach((key) => Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, from), to));
    return to;
  }
  ${Object.entries(WRAPPERS)
    .map(([name, body]) => `function ${name}(C: any): any { ${body} }`)
    .join("\n")}
  @Injectable() class Db {}
  @Injectable() class Clock {}
  @Injectable() class Base { constructor(readonly unused: Clock = undefined) {} }
  const classes = [];`;

const samples = fc.record({
  above: fc.array(fc.constantFrom(...Object.keys(WRAPPERS), ...Object.keys(TRANSPARENT)), { maxLength: 2 }),
  below: fc.array(fc.constantFrom(...Object.keys(WRAPPERS), ...Object.keys(TRANSPARENT)), { maxLength: 2 }),
  scope: fc.constantFrom("singleton", "request", "transient"),
  hasToken: fc.boolean(),
  hasField: fc.boolean(),
  hasParent: fc.boolean(),
});

function declaration({ above, below, scope, hasToken, hasField, hasParent }, index, compiler: Compiler) {
  const deps = compiler.emitsTypes ? "" : `, deps: [Clock, ${hasToken ? '"replica"' : "Db"}]`;
  const decorators = [...above, `Injectable({ scope: "${scope}"${deps} })`, ...below];
  return `
    ${decorators.map((each) => `@${each}`).join(" ")}
    class Orders${index} ${hasParent ? "extends Base" : ""} {
      ${hasField ? "@Inject(Clock)" : ""} field: any;
      constructor(readonly clock: Clock, ${hasToken && compiler.emitsTypes ? '@Inject("replica")' : ""} readonly db: Db) {
        ${hasParent ? "super();" : ""}
      }
      place() {}
    }
    classes.push(Orders${index});`;
}

function lifetimeOf(container: Container, type) {
  const [one, other] = [container.createScope(), container.createScope()];
  if (one.resolve(type) !== one.resolve(type)) return "transient";
  return one.resolve(type) === other.resolve(type) ? "singleton" : "request";
}

const SEED = Number(process.env.SEED ?? 20);
const RUNS = Number(process.env.RUNS ?? 40);

describe.each(
  [...COMPILERS, ...RECORDING_COMPILERS].map((compiler, index) => [compiler.name, compiler, index] as const),
)("%s", (_, compiler, offset) => {
  test("a wrapped class gets what the plain class would, or is a problem or warning whose advice works", () => {
    // Under standard decorators a token needs `deps`, which would take the place of the recorded types.
    const takesTokens = compiler.isLegacy || !compiler.emitsTypes;
    const drawn = fc
      .sample(samples, { seed: SEED + offset, numRuns: RUNS })
      .map((sample) => ({ ...sample, hasToken: sample.hasToken && takesTokens }));
    const source = drawn.map((sample, index) => declaration(sample, index, compiler)).join("\n");
    const { Db, Clock, classes } = runCompiled(
      compiler,
      `${PRELUDE}${source}\npublish({ Db, Clock, classes });`,
    );
    const replica = new Db();
    const containerFor = (provider) =>
      new Container().register(provider, { provide: "replica", useValue: replica });

    drawn.forEach((sample, index) => {
      const type = classes[index];
      const { scope, hasToken, hasField } = sample;
      const expectPlain = (container: Container, fieldIsKnown: boolean) => {
        const { clock, db, field } = container.createScope().resolve(type);
        expect({
          sample,
          clock: clock === container.resolve(Clock),
          db: db === (hasToken ? replica : container.resolve(Db)),
          field: !fieldIsKnown || field === (hasField ? container.resolve(Clock) : undefined),
          scope: lifetimeOf(container, type),
        }).toEqual({ sample, clock: true, db: true, field: true, scope });
      };

      const warnings = [];
      const stop = captureWarnings((warning) => warnings.push(warning));
      const problems = [...containerFor(type).validate(), ...warnings];
      stop();
      // With `deps`, the user has spoken for a class that may be hidden, and nothing is left to report.
      const speaksForHidden =
        !compiler.emitsTypes && sample.below.some((name) => name.startsWith("unrelated"));
      if (problems.length === 0) return expectPlain(containerFor(type), !speaksForHidden);

      const { code, message } = problems[0];
      const mayBeUnknown = [...sample.above, ...sample.below].some((name) => name in OBSCURE);
      expect({ sample, code, message, mayBeUnknown }).toEqual({
        sample,
        code: expect.stringMatching(/^UNKNOWN_(PARAMETER_TYPE|ARGUMENTS)$/),
        message: expect.stringContaining("deps: [...]"),
        mayBeUnknown: true,
      });

      const deps = [Clock, hasToken ? "replica" : Db];
      const isHidden = message.includes("state them again");
      expectPlain(
        containerFor({ provide: type, useClass: type, deps, ...(isHidden && { scope }) }),
        !isHidden,
      );
      if (!message.includes("above any other decorator")) return;
      const advised = /@Injectable\(\{ scope: "(\w+)"/.exec(message)?.[1];
      Injectable({ deps, ...((isHidden || advised) && { scope: isHidden ? scope : advised }) })(type);
      expectPlain(containerFor(type), !isHidden);
    });
  });
});
