import { Container, group, Inject, inject, Injectable } from "@tenon/core";
import { Intercept } from "@tenon/core/intercept";
import fc from "fast-check";
import { reasonOf } from "../support/expectations.js";
import { RUNS } from "../support/timing.js";

// The same random graph is written twice: with constructors alone, and with a style for each provider.
// Every request must give the same instances, the same error and the same disposals from both.

const STYLES = [
  "parameters",
  "fields",
  "inject()",
  "group",
  "intercepted",
  "factory",
  "factory with inject()",
];
const ASYNC_STYLES = ["async factory", "async onInit"];
const COUNT = 6;

const definition = (styles: string[]) =>
  fc.record({
    style: fc.constantFrom(...styles),
    scope: fc.constantFrom("request", "request", "transient"),
    needs: fc.array(fc.nat(COUNT), { maxLength: 3 }),
    disposable: fc.boolean(),
    /** It fails in every request whose number divides by this. */
    failsEvery: fc.constantFrom(Infinity, Infinity, Infinity, 17, 23),
  });

@Injectable()
class PassOn {
  intercept(call) {
    return call.proceed();
  }
}

function providerOf(index: number, { style, scope, needs, disposable, failsEvery }, request) {
  const provide = `${index}`;
  // Each needs only later ones, the last of which is the value that the request brings.
  const tokens = needs.map((need) => `${index + 1 + (need % (COUNT - index))}`);
  class Made {
    finish(inputs) {
      if (request.number % failsEvery === 1 && failsEvery < Infinity) throw new Error("planned failure");
      request.made.push(this);
      return Object.assign(this, { provide, inputs });
    }
  }
  if (disposable) {
    Made.prototype.onDispose = function () {
      if (this.inputs) request.closed.push(this);
    };
  }
  const make = (...inputs) => new Made().finish(inputs);
  const injected = () => tokens.map((token) => inject(token));
  const classOf = (read, deps = []) => {
    class Styled extends Made {
      constructor(...args) {
        super();
        if (read) this.finish(read(args));
      }
    }
    return { provide, scope, useClass: Styled, deps };
  };

  if (style === "factory") return { provide, scope, useFactory: make, inject: tokens };
  if (style === "async factory")
    return { provide, scope, useFactory: async (...inputs) => make(...inputs), inject: tokens };
  if (style === "factory with inject()") return { provide, scope, useFactory: () => make(...injected()) };
  if (style === "inject()") return classOf(injected);
  if (style === "group") return classOf(([given]) => Object.values(given), [group({ ...tokens })]);
  if (style === "fields") {
    const provider = classOf(undefined);
    tokens.forEach((token, position) => Inject(token)(provider.useClass.prototype, `field${position}`));
    // The last field to be set stands for the constructor.
    Inject(`${COUNT}`)(provider.useClass.prototype, "last");
    Object.defineProperty(provider.useClass.prototype, "last", {
      set() {
        this.finish(tokens.map((_, position) => this[`field${position}`]));
      },
    });
    return provider;
  }
  const provider = classOf((args) => args, tokens);
  if (style === "intercepted") Intercept(PassOn)(provider.useClass);
  if (style === "async onInit") provider.useClass.prototype.onInit = async () => {};
  return provider;
}

/** A function that serves one request, and tells all that can be seen of it. */
function serverOf(definitions, waits: boolean) {
  const request = { number: 0, made: [], closed: [] };
  const container = new Container().register(
    ...definitions.map((each, index) => providerOf(index, each, request)),
  );
  return async (number: number) => {
    Object.assign(request, { number, made: [], closed: [] });
    const scope = container.createScope({ provide: `${COUNT}`, useValue: number });
    let root;
    const { code, path } = await reasonOf(
      (async () => (root = waits ? await scope.resolveAsync("0") : scope.resolve("0")))(),
    );
    await scope.dispose();

    const { made, closed } = request;
    const disposable = made.filter((each) => each.onDispose);
    const closedOnce =
      closed.length === disposable.length && disposable.every((each) => closed.includes(each));
    const closedInOrder = closed.every(
      (each, position) => !each.inputs.some((input) => closed.slice(0, position).includes(input)),
    );
    // Numbering the instances as they are met shows which of them are shared.
    const numbers = new Map();
    const shapeOf = (value) =>
      typeof value !== "object"
        ? value
        : numbers.has(value)
          ? `#${numbers.get(value)}`
          : (numbers.set(value, numbers.size), [value.provide, ...value.inputs.map(shapeOf)]);
    // Which of several failures comes first depends on timing, once providers are async.
    return JSON.stringify({
      code,
      path: waits ? undefined : path,
      shape: shapeOf(root),
      closedOnce,
      closedInOrder,
    });
  };
}

test.each([
  ["resolve", false, STYLES],
  ["resolveAsync", true, STYLES],
  [
    "resolveAsync, with async providers",
    true,
    [...STYLES.filter((style) => !style.includes("inject()")), ...ASYNC_STYLES],
  ],
])("random graphs give the same in every style of provider, through %s", async (_, waits, styles) => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      fc.array(definition(styles), { minLength: COUNT, maxLength: COUNT }),
      async (definitions) => {
        const plain = serverOf(
          definitions.map((each) => ({ ...each, style: "parameters" })),
          waits,
        );
        const styled = serverOf(definitions, waits);
        for (let number = 0; number < RUNS + 20; number++) {
          const [expected, actual] = [await plain(number), await styled(number)];
          if (actual !== expected || actual.includes("false"))
            expect(JSON.parse(actual)).toEqual({
              ...JSON.parse(expected),
              closedOnce: true,
              closedInOrder: true,
            });
          seen.add(actual.includes("PROVIDER_FAILED") ? "a failure" : "an instance");
        }
      },
    ),
    { seed: Number(process.env.SEED ?? 13), numRuns: Number(process.env.GRAPHS ?? 25) },
  );
  expect([...seen].sort()).toEqual(["a failure", "an instance"]);
});
