import { displayName } from "../declare/display-name.js";
import type { Class } from "../declare/token.js";
import { TenonError } from "../errors.js";
import type { ClassNode, Node } from "../plan/node.js";
import { nodeName } from "../report/names.js";
import type { Call, Interceptor } from "./call.js";

export interface InterceptedMethod {
  readonly name: string;
  /** Where the method itself is found. */
  readonly prototype: object;
  /** The positions of its interceptors among those of the instance, outermost first. */
  readonly chain: readonly number[];
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Runs the rest of a call, from one interceptor on. */
type Step = (instance: object, interceptors: readonly Interceptor[], args: readonly unknown[]) => unknown;

function stepsFor(target: Class, { name, prototype, chain }: InterceptedMethod): Step {
  // The method is looked up at each call, so a spy or patch on the prototype still takes effect.
  const last: Step = (instance, _, args) =>
    (prototype as Record<string, Method>)[name]!.apply(instance, args as unknown[]);
  return chain.reduceRight<Step>(
    (next, position) => (instance, interceptors, args) =>
      interceptors[position]!.intercept({
        instance,
        class: target,
        method: name,
        args,
        proceed: ((...given) =>
          next(instance, interceptors, given.length > 0 ? given : args)) as Call["proceed"],
      }),
    last,
  );
}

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
  const made = inputs.flatMap(({ kind }, position) =>
    kind === "factory" || kind === "alias" ? [position] : [],
  );

  // An instance has its interceptors under this key, where a Proxy of it finds them too. A singleton's stay in
  // `current`, which otherwise holds those of the instance whose constructor is running.
  const key = Symbol("interceptors");
  const ofFrozen = new WeakMap<object, readonly Interceptor[]>();
  let current: readonly Interceptor[] | undefined;
  let isSingleton = false;

  const interceptorsOf = (instance: unknown, name: string): readonly Interceptor[] => {
    const found =
      (instance as Record<symbol, readonly Interceptor[]> | undefined)?.[key] ??
      ofFrozen.get(instance as object) ??
      current;
    if (found) return found;
    throw new TenonError(
      "INVALID_ARGUMENT",
      `${displayName(Target)}.${name} was called apart from its instance, so its interceptors are unknown. Bind it, or call it in an arrow function.`,
    );
  };

  const descriptors: PropertyDescriptorMap = Object.create(null) as PropertyDescriptorMap;
  for (const method of methods) {
    const { name } = method;
    const first = stepsFor(Target, method);
    const original = (method.prototype as Record<string, Method>)[name]!;
    const value: Method = function (...args) {
      return first(this as object, isSingleton ? current! : interceptorsOf(this, name), args);
    };
    // Libraries keep metadata on the function itself, and read its name and length.
    Object.defineProperties(Object.setPrototypeOf(value, original), {
      name: { value: original.name },
      length: { value: original.length },
    });
    descriptors[name] = { value, writable: true, configurable: true };
  }

  class Intercepted extends Target {
    constructor(interceptors: readonly Interceptor[], ...args: unknown[]) {
      for (const position of made) checkMade(interceptors[position], inputs[position]!);
      const outer = current;
      current = interceptors;
      isSingleton = node.scope === "singleton";
      try {
        super(...args);
      } finally {
        if (!isSingleton) current = outer;
      }
      // A decorator's wrapper may have built the class itself, whatever `new` was called on.
      if (Object.getPrototypeOf(this) !== Intercepted.prototype) Object.defineProperties(this, descriptors);
      if (!isSingleton && !Reflect.defineProperty(this, key, { value: interceptors, configurable: true }))
        ofFrozen.set(this, interceptors);
    }
  }
  Object.defineProperties(Intercepted.prototype, {
    ...descriptors,
    constructor: { value: (Target.prototype as object).constructor },
  });
  return Object.defineProperty(Intercepted, "name", { value: Target.name });
}

function checkMade(interceptor: Interceptor | undefined, input: Node): void {
  if (typeof interceptor?.intercept === "function") return;
  throw new TenonError(
    "INVALID_PROVIDER",
    `${nodeName(input)} is used as an interceptor, but what its provider gave has no intercept method.`,
  );
}
