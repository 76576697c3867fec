import type { RegistrationInfo } from "../container/registrations.js";
import { classChain } from "../declare/classes/chain.js";
import { type Marks, type MarkStore, marksOf, marksOnMethod, methodsOf } from "../declare/marks.js";
import { displayName } from "../declare/display-name.js";
import { isClass, toRecord } from "../declare/record.js";
import { type AbstractClass, isObject } from "../declare/token.js";
import { messageOf } from "../errors.js";
import { interception, type Interception } from "../plan/interception.js";
import { type Asker, link, linkInputs } from "../plan/link.js";
import { type ClassNode, ListNode, MissingNode, type Node, providersOf } from "../plan/node.js";
import type { Plan } from "../plan/plan.js";
import { forEachReachable } from "../plan/traversal.js";
import { sharedState } from "../platform.js";
import { addImplied, providerOf } from "../registry/look-up.js";
import { byOrder, type Registration } from "../registry/registration.js";
import type { Registry } from "../registry/registry.js";
import { warnOnce } from "../warnings.js";
import type { InterceptedMethod } from "./methods.js";
import { subclassFor } from "./subclass.js";
import { noteInterceptor } from "./uses.js";

// Decides which interceptors each method of a class provider has, and makes them inputs of its node.

/** The token of what `interceptAll` registers. */
export const RULES = Symbol.for("tenon.builtIn:interceptAll");

export interface Rule {
  readonly interceptor: unknown;
  readonly where: (provider: RegistrationInfo) => unknown;
}

interface Rules {
  /** Each with the node of its interceptor. */
  readonly list: (Rule & { readonly node: Node })[];
  /** The providers that those interceptors need. Intercepting one would make a cycle. */
  readonly exempt: Set<Registration | undefined>;
}

const LIFECYCLE_METHODS = [
  "onInit",
  "onDispose",
  "onModuleInit",
  "onApplicationBootstrap",
  "beforeDrain",
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
];

/** What `@Intercept` named, in every copy of Tenon. */
export const declared = sharedState("interceptMarks", { marks: new WeakMap<object, Marks>(), isEmpty: true });
export const store: MarkStore = {
  byOwner: declared.marks,
  byMethod: sharedState("interceptMarksByMethod", new WeakMap()),
};

const rulesByPlan = new WeakMap<Plan, Rules>();

export function enableInterception(): void {
  interception.plan ??= planInterception;
}

function registeredRules(registry: Registry | undefined): Registration[] {
  if (!registry) return [];
  const own = [...registry.tables.values()].flatMap((table) => table.get(RULES) ?? []);
  return [...registeredRules(registry.parent), ...own.sort(byOrder)];
}

function rulesOf(plan: Plan): Rules {
  let rules = rulesByPlan.get(plan);
  if (rules) return rules;
  // The list stays empty while the interceptors' own needs are linked, so no rule applies to those.
  rulesByPlan.set(plan, (rules = { list: [], exempt: new Set() }));
  const list = registeredRules(plan.registry).flatMap(({ record }) => {
    if (record.kind !== "value") return [];
    const rule = record.value as Rule;
    const namespace = record.namespace ?? plan.registry.settings.namespace;
    // A rule is all that its interceptor needs by way of registration.
    if (isClass(rule.interceptor) && !providerOf(plan.registry, rule.interceptor, namespace))
      addImplied(
        plan.registry,
        toRecord({ provide: rule.interceptor, useClass: rule.interceptor, namespace }),
      );
    return {
      ...rule,
      node: link(rule.interceptor, { plan, holder: undefined, namespace, isOptional: false }),
    };
  });
  forEachReachable(
    list.map(({ node }) => node),
    (node) => (node.registration && !node.isChecked ? linkInputs(plan, node) : node.inputs),
    ({ registration }) => rules.exempt.add(registration),
  );
  rules.list.push(...list);
  return rules;
}

function misuse(what: string, fix: string): Node {
  return new MissingNode({ kind: "worded", code: "INVALID_PROVIDER", what, fix });
}

function isInterceptor(target: AbstractClass): boolean {
  return classChain(target).some(
    ({ prototype }) => typeof (prototype as { intercept?: unknown }).intercept === "function",
  );
}

/** The node of an interceptor, or a problem if it plainly has no `intercept`. A factory's result is checked when it is made. */
function checkedInterceptor(node: Node): Node {
  const provider = providersOf(node)[0];
  if (
    provider?.kind === "class"
      ? isInterceptor(provider.record.class)
      : provider?.kind !== "value" ||
        (isObject(provider.record.value) && "intercept" in provider.record.value)
  )
    return node;
  return misuse(
    `${displayName(provider!.record.token)} is used as an interceptor, but has no intercept method.`,
    "Give its class a method intercept(call) that returns call.proceed(). A field that holds an arrow function is no method.",
  );
}

/** The interceptors that rules put on a provider, each once. */
function fromRules(node: ClassNode, plan: Plan): Node[] {
  const { list, exempt } = rulesOf(plan);
  if (list.length === 0 || exempt.has(node.registration) || isInterceptor(node.record.class)) return [];
  const { token, tags, multi, namespace } = node.record;
  const provider = {
    token,
    scope: node.scope ?? "singleton",
    tags,
    multi,
    class: node.record.class,
    namespace,
  };
  const chosen = new Map<unknown, Node>();
  for (const { interceptor, where, node: input } of list) {
    try {
      if (where(provider) && !chosen.has(interceptor)) chosen.set(interceptor, input);
    } catch (error) {
      const what = `The function given to interceptAll(${displayName(interceptor)}) threw: ${messageOf(error)}`;
      return [misuse(what, "Make it return true or false for every class provider.")];
    }
  }
  return [...chosen.values()];
}

/** Joins the lists of a class and its ancestors. A subclass that repeats its parent's interceptor does not run it twice. */
function inherit(lists: unknown[][]): unknown[] {
  return lists.reduce<unknown[]>(
    (earlier, list) => [...earlier.filter((each) => !list.includes(each)), ...list],
    [],
  );
}

/** A decorator such as `@autobind` makes a method an accessor. Only a method has an emitted return type. */
function warnOfAccessors(target: AbstractClass): void {
  for (const { prototype } of classChain(target) as { prototype: object }[]) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if ("value" in descriptor || !Reflect.hasOwnMetadata("design:returntype", prototype, key)) continue;
      const name = displayName(target);
      warnOnce("SKIPPED_INTERCEPTOR", name, "method", {
        what: `Another decorator has made ${name}.${key} an accessor, so its class's interceptors pass it by.`,
        fix: "Keep it a method. To bind it, do so in the constructor.",
        sites: [{ kind: "method", class: target, key }],
      });
    }
  }
}

function planInterception(node: ClassNode, asker: Asker): Interception | undefined {
  const byRules = fromRules(node, asker.plan);
  if (declared.isEmpty && byRules.length === 0) return undefined;

  const marks = marksOf(store, node.record.class);
  const inputs: Node[] = [];
  const positions = new Map<unknown, number>();
  const positionOf = (key: unknown, linkIt = (): Node => link(noteInterceptor(key), asker)): number => {
    if (!positions.has(key)) positions.set(key, inputs.push(checkedInterceptor(linkIt())) - 1);
    return positions.get(key)!;
  };
  const ofClass = inherit(marks.map((each) => each.ofClass));
  const methods = methodsOf(node.record.class);
  const intercepted: InterceptedMethod[] = [];
  for (const [name, prototype] of methods) {
    // Tenon's own hooks begin with a tilde.
    const isOrdinary = !LIFECYCLE_METHODS.includes(name) && !name.startsWith("~");
    const method = (prototype as Record<string, object>)[name]!;
    const ofMethod = inherit(marksOnMethod(store, marks, name, method));
    const wide = isOrdinary
      ? [
          ...byRules.map((input) => positionOf(input, () => input)),
          ...ofClass.map((each) => positionOf(each)),
        ]
      : [];
    const chain = [...wide, ...ofMethod.map((each) => positionOf(each))];
    if (chain.length === 0) continue;
    // MobX's `flow` replaces a generator on every prototype, and the subclass's flow needs the generator itself.
    const isGenerator = Reflect.get(method, Symbol.toStringTag) === "GeneratorFunction";
    intercepted.push({
      name,
      prototype: isGenerator ? { [name]: method } : prototype,
      chain,
      classWide: wide.length,
    });
  }
  if (byRules.length + ofClass.length > 0) warnOfAccessors(node.record.class);
  // An interceptor on a class with no method yet is checked all the same.
  for (const each of ofClass) positionOf(each);
  for (const name of new Set(marks.flatMap(({ ofMethods }) => [...ofMethods.keys()]))) {
    if (methods.has(name)) continue;
    const what = `${displayName(node.record.class)}.${name} has @Intercept(), but another decorator or a subclass has made it an accessor.`;
    inputs.push(misuse(what, "Keep it a method. To bind it, do so in the constructor."));
  }
  return inputs.length > 0
    ? { input: new ListNode(inputs), subclass: subclassFor(node, intercepted, inputs) }
    : undefined;
}
