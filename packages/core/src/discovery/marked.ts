import { Container } from "../container/container.js";
import { openScopeWhileDraining } from "../container/open.js";
import { contextOf, resolveSoon } from "../container/protocol.js";
import { serveScope } from "../container/serve-scope.js";
import { type Dependency, within, type Word, word } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import type { Providers } from "../declare/provider.js";
import { isClass } from "../declare/record.js";
import { type Class, IMPORT_CYCLE_HINT, nameOf } from "../declare/token.js";
import { TenonError } from "../errors.js";
import { markAwaited } from "../interception/uses.js";
import type { Asker, Linker } from "../plan/link.js";
import { AbsentNode, DetachedNode, type Node } from "../plan/node.js";
import { lookUp, unwrapped, visibleIn } from "../registry/look-up.js";
import type { Registration } from "../registry/registration.js";
import { isMarker, type Mark, type Marker, marksOn } from "./marker.js";

/** One mark on a method of a provider. */
export interface MarkedMethod<T> {
  /** What the marker was given. */
  readonly value: T;
  /** The class that has the mark, or inherits it. */
  readonly class: Class;
  readonly method: string;
  /**
   * Opens a request scope with `providers`, calls the method on the provider's instance, and disposes of the
   * scope. Shutdown waits for it.
   */
  readonly call: <const P extends readonly unknown[] = []>(
    args?: readonly unknown[],
    providers?: Providers<P>,
  ) => Promise<unknown>;
}

/** A mark, and how a scope finds the instance that has it. */
interface Target extends Mark {
  readonly class: Class;
  readonly dependencies: readonly [Dependency];
  readonly registration: Registration;
}

/** A plan keeps a dependency's node by its identity, so each marker has one. */
const dependencies = new WeakMap<object, Word<"custom", never>>();

/**
 * A dependency: one entry for each mark on each registered class provider, in every module. It builds none of
 * them, so it makes no cycle, and a singleton may list request-scoped methods.
 *
 * @example
 * constructor(@Inject(marked(OnEvent)) private readonly listeners: MarkedMethod<string>[]) {}
 */
export function marked<T>(marker: Marker<T>): Word<"custom", MarkedMethod<T>[]> {
  if (!isMarker(marker)) {
    const hint = marker === undefined ? ` ${IMPORT_CYCLE_HINT}: give the marker a file of its own.` : "";
    throw new TenonError(
      "INVALID_ARGUMENT",
      `marked() was given ${nameOf(marker)}. Give it what marker() made.${hint}`,
    );
  }
  if (!dependencies.has(marker)) {
    const name = `marked(${marker.name})`;
    dependencies.set(
      marker,
      word("custom", { name } as never, (asker: Asker) => linkMarked(marker, name, asker)),
    );
  }
  return dependencies.get(marker)!;
}

function linkMarked(marker: Marker<never>, label: string, { plan }: Asker): Node {
  const targets = visibleIn(plan.registry).flatMap((registration) => targetsOf(registration, marker));
  const inputs = new Set(targets.map(({ registration }) => plan.nodeOf(registration)));
  const make = (_: unknown, container: object): MarkedMethod<unknown>[] =>
    targets.map((target) => ({
      value: target.value,
      class: target.class,
      method: target.method,
      call: (args = [], providers) => call(container as Container, target, args, providers ?? []),
    }));
  return new DetachedNode([...inputs], make, label);
}

/** The marks of a provider's class. An override that has none takes those of its token, so that a mock is called. */
function targetsOf(registration: Registration, marker: Marker<never>): Target[] {
  const { record, isOverride } = unwrapped(registration) ?? registration;
  const classes = [
    record.kind === "class" && record.class,
    isOverride && record.kind !== "alias" && record.token,
  ];
  for (const type of new Set(classes.filter(isClass) as Class[])) {
    const marks = marksOn(type, marker);
    if (marks.length === 0) continue;
    for (const { method } of marks) markAwaited(type, method);
    const dependencies = [dependencyOn(registration)] as const;
    return marks.map((mark) => ({ ...mark, class: type, dependencies, registration }));
  }
  return [];
}

/** A provider as its own module sees it. It is looked up at each call, so whatever has replaced it by then answers. */
function dependencyOn({ record: { token, namespace, multi }, order }: Registration): Dependency {
  if (!multi) return namespace ? within(namespace, token) : token;
  const linkOne: Linker = ({ plan }) => {
    const found = lookUp(plan.registry, token, namespace)?.find((each) => each.order === order);
    return found ? plan.nodeOf(found) : new AbsentNode(token);
  };
  return word("custom", token, linkOne);
}

function call(container: Container, target: Target, args: unknown, providers: unknown): Promise<unknown> {
  try {
    if (!Array.isArray(args) || !Array.isArray(providers)) {
      throw new TenonError(
        "INVALID_ARGUMENT",
        "call() takes an array of arguments and then an array of providers, as in call([order]).",
      );
    }
    const context = openScopeWhileDraining(contextOf(container, "call"), [...(providers as unknown[])]);
    return serveScope(new Container(undefined, context), (scope) => {
      const found = resolveSoon(scope, target.dependencies);
      return Array.isArray(found)
        ? invoke(scope, target, found[0], args)
        : found.then(([instance]) => invoke(scope, target, instance, args));
    });
  } catch (error) {
    return Promise.reject(error as Error);
  }
}

function invoke(scope: Container, target: Target, instance: unknown, args: unknown[]): unknown {
  const method = (instance as Record<string, unknown> | undefined)?.[target.method];
  if (typeof method === "function") return method.apply(instance, args);
  // A mock need not have every method.
  const { token, namespace } = target.registration.record;
  const providers = lookUp(contextOf(scope, "call").registry, token, namespace);
  if (providers?.some((each) => unwrapped(each)?.isOverride)) return undefined;
  const name = displayName(target.class);
  throw new TenonError(
    "INVALID_PROVIDER",
    `${name}.${target.method} is marked, but what its provider gave has no such method. ` +
      "If a wrapper or another provider takes its place, give that the method too.",
    { path: [name] },
  );
}
