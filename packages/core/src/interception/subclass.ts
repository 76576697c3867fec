import type { Class } from "../declare/token.js";
import { TenonError } from "../errors.js";
import type { ClassNode, Node } from "../plan/node.js";
import { nodeName } from "../report/names.js";
import type { Interceptor } from "./call.js";
import { compileMethods } from "./compiled-methods.js";
import { MethodRunner } from "./method-runner.js";
import { type InterceptedMethod, InterceptorLookup, type Method } from "./methods.js";

/**
 * A subclass whose methods run their interceptors first. Since the instance is a real one, calls on `this` are
 * intercepted and `#private` fields work. Its constructor takes the interceptors, then the class's arguments.
 */
export function subclassFor(
  node: ClassNode,
  methods: readonly InterceptedMethod[],
  inputs: readonly Node[],
): Class<object> {
  const Target = node.record.class;
  const lookup = new InterceptorLookup(Target);
  const descriptors = describeMethods(node, methods, lookup);
  const fromFactories = inputs.flatMap(({ kind }, position) =>
    kind === "factory" || kind === "alias" ? [position] : [],
  );

  class Intercepted extends Target {
    constructor(interceptors: readonly Interceptor[], ...args: unknown[]) {
      for (const position of fromFactories) checkFactoryResult(interceptors[position], inputs[position]!);
      const isSingleton = node.scope === "singleton";
      if (isSingleton) lookup.ofSingleton = interceptors;
      const outer = lookup.ofUnfinished;
      lookup.ofUnfinished = interceptors;
      try {
        super(...args);
      } finally {
        lookup.ofUnfinished = outer;
      }
      // A decorator's wrapper may have built the class itself, whatever `new` was called on.
      if (Object.getPrototypeOf(this) !== Intercepted.prototype) Object.defineProperties(this, descriptors);
      if (
        isSingleton ||
        Reflect.defineProperty(this, lookup.key, { value: interceptors, configurable: true })
      )
        return;
      lookup.ofFrozen.set(this, interceptors);
    }
  }
  Object.defineProperties(Intercepted.prototype, {
    ...descriptors,
    constructor: { value: (Target.prototype as object).constructor },
  });
  return Object.defineProperty(Intercepted, "name", { value: Target.name });
}

function describeMethods(
  { record, registration }: ClassNode,
  methods: readonly InterceptedMethod[],
  lookup: InterceptorLookup,
): PropertyDescriptorMap {
  const runners = methods.map((method) => new MethodRunner(record.class, method, lookup));
  const compiled = registration.registry.settings.compile ? compileMethods(runners) : undefined;
  return Object.fromEntries(
    methods.map((method, index) => {
      const value = compiled?.[index] ?? runners[index]!.toFunction();
      // Libraries keep metadata on the function itself, and read its name and length.
      const original = (method.prototype as Record<string, Method>)[method.name]!;
      Object.defineProperties(Object.setPrototypeOf(value, original), {
        name: { value: original.name },
        length: { value: original.length },
      });
      return [method.name, { value, writable: true, configurable: true }];
    }),
  );
}

function checkFactoryResult(interceptor: Interceptor | undefined, input: Node): void {
  if (typeof interceptor?.intercept === "function") return;
  throw new TenonError(
    "INVALID_PROVIDER",
    `${nodeName(input)} is used as an interceptor, but what its provider gave has no intercept method.`,
  );
}
