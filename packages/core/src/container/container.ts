/// <reference lib="esnext.disposable" preserve="true" />
import { type Dependency, type Resolved, type ResolvedAll, word } from "../declare/dependency.js";
import type { Arguments, Providers } from "../declare/provider.js";
import { type Class, isObject, nameOf, type Token } from "../declare/token.js";
import type { Problem } from "../errors.js";
import type { Node, ProviderNode } from "../plan/node.js";
import type { ContainerEvents } from "../registry/events.js";
import { provides } from "../registry/look-up.js";
import { type Graph, toGraph } from "../report/graph.js";
import { problemsBelow } from "../report/problems.js";
import { type Context, openPlanOf } from "../run/context.js";
import { extrasOf, Frame, running } from "../run/frame.js";
import { dispose } from "../run/ownership/dispose.js";
import { enter, nodeFor, resolve, resolveByShortcut, shortcutIn } from "../run/resolve.js";
import { allValues, firstValue, resolveAll } from "../run/resolve-async.js";
import {
  type ContainerOptions,
  DEFAULT_DISPOSE_TIMEOUT,
  type DisposeOptions,
  type InitOptions,
  invalidArgument,
  settingsFrom,
  timeoutIn,
  warnOfIgnoredTimeout,
} from "./arguments.js";
import { addListener, addProviders, overrideProviders, wrapProvider } from "./changes.js";
import { init } from "./init.js";
import { openChild, openRoot, openScope } from "./open.js";
import { withProtocol } from "./protocol.js";
import { createProxy } from "./proxy.js";
import { allProviders, describeRegistration, type RegistrationInfo } from "./registrations.js";

const EVENTS = ["register", "create", "inject", "dispose"];

/** What may be asked of a container: once it has a registry, its string keys are the only ones. */
export type DependencyOf<Registry> = [keyof Registry] extends [never]
  ? Dependency
  : (keyof Registry & string) | symbol | (object & { [Symbol.unscopables]?: never }); // any object but an array

/**
 * Holds providers and builds what they describe. `Registry` types its string keys.
 * The class is also a token, for the container that builds an instance.
 *
 * @example
 * const container = new Container().register(Database, { provide: URL, useValue: "postgres://localhost" });
 * await container.init();
 * container.resolve(Database);
 */
export class Container<Registry extends object = object> implements AsyncDisposable {
  /** @internal */
  static readonly "~hasProtocol": true = /* @__PURE__ */ withProtocol(this);
  readonly #context: Context;
  /** A root's shortcuts are emptied whenever they go stale, so it reads them with no check. */
  #shortcuts: Map<unknown, Node> | undefined;
  /** Storing a young frame in `running` costs more than a small graph does, so a root reuses one. */
  #frame: Frame | undefined;

  constructor(options?: ContainerOptions);
  /** @internal */
  constructor(options: undefined, context: Context);
  constructor(options?: ContainerOptions, context = openRoot(settingsFrom(options))) {
    this.#context = context;
    context.container = this;
  }

  /** @internal The number changes with the shape of this state, since other copies of Tenon read it. */
  get "~context3"(): Context {
    return this.#context;
  }

  /** Adds providers, all of them or none. A second provider for a token is an error unless both are `multi`. */
  register<const P extends readonly unknown[]>(...providers: Providers<P, Registry>): this;
  register(...providers: unknown[]): this {
    addProviders(this.#context, providers);
    return this;
  }

  /** Replaces providers. What is already built keeps what it has. */
  override<const P extends readonly unknown[]>(...providers: Providers<P, Registry>): this;
  override(...providers: unknown[]): this {
    overrideProviders(this.#context, providers);
    return this;
  }

  /** Decorates a provider under its own token. The result lives as long as what it wraps. */
  wrap<const T extends DependencyOf<Registry>, const D extends readonly Dependency[] = []>(
    token: T,
    wrapper: (
      inner: Resolved<T, Registry>,
      ...dependencies: Arguments<D, Registry>
    ) => Resolved<T, Registry> | Promise<Resolved<T, Registry>>,
    dependencies?: D,
  ): this {
    wrapProvider(this.#context, token, wrapper, dependencies);
    return this;
  }

  /** Gives a dependency, or a tuple for an array of them. It throws if an async provider has not finished. */
  resolve<const D extends readonly DependencyOf<Registry>[]>(dependencies: D): ResolvedAll<D, Registry>;
  resolve<T>(token: [keyof Registry] extends [never] ? string : never): T;
  resolve<const D extends DependencyOf<Registry>>(dependency: D): Resolved<D, Registry>;
  resolve<T>(token: DependencyOf<Registry> & (string | symbol)): T;
  resolve(dependency: unknown): unknown {
    const shortcuts = this.#shortcuts;
    const node = shortcuts === undefined ? shortcutIn(this.#context, dependency) : shortcuts.get(dependency);
    if (node === undefined) return this.#resolveAnew(dependency);
    return node.isConstant ? node.value : resolveByShortcut(node, this.#context, this.#frame);
  }

  #resolveAnew(dependency: unknown): unknown {
    const context = this.#context;
    const value = resolve(context, dependency);
    if (!context.parent) {
      this.#shortcuts = context.registry.plan?.shortcuts;
      this.#frame ??= new Frame(context, undefined, false);
    }
    return value;
  }

  /**
   * Like `resolve`, but waits for async providers. A promise cannot hold a value that has a `then`,
   * so ask for such a one in an array.
   */
  resolveAsync<const D extends readonly DependencyOf<Registry>[]>(
    dependencies: D,
  ): Promise<ResolvedAll<D, Registry>>;
  resolveAsync<T>(token: [keyof Registry] extends [never] ? string : never): Promise<T>;
  resolveAsync<const D extends DependencyOf<Registry>>(dependency: D): Promise<Resolved<D, Registry>>;
  resolveAsync<T>(token: DependencyOf<Registry> & (string | symbol)): Promise<T>;
  resolveAsync(dependency: unknown): Promise<unknown> {
    // An async function would take two more turns of the microtask queue.
    try {
      const context = this.#context;
      return Promise.resolve(
        Array.isArray(dependency)
          ? resolveAll(context, dependency, allValues)
          : resolveAll(context, [dependency], firstValue),
      );
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }

  /** @internal */
  "~enter"(node: Node, frame: Frame): unknown {
    return enter(node, frame);
  }

  /** @internal Only the copy of Tenon that built an instance knows how it is kept. */
  "~describe"(node: ProviderNode): RegistrationInfo {
    return describeRegistration(node, this.#context);
  }

  /**
   * Builds a new instance of a class, registered or not, or of the `useClass` of a token.
   * The arguments fill its assisted parameters.
   */
  create<C extends Class>(target: C, ...args: ConstructorParameters<C>[number][]): InstanceType<C>;
  create<const K extends DependencyOf<Registry>>(
    key: K extends Class ? never : K,
    ...args: unknown[]
  ): Resolved<K, Registry>;
  create(key: unknown, ...args: unknown[]): unknown {
    const context = this.#context;
    const frame = new Frame(context, context.scope, false);
    extrasOf(frame).args = args;
    const caller =
      running.frame?.context.registry?.settings === context.registry.settings
        ? running.frame.node
        : undefined;
    return enter(
      openPlanOf(context, "create an instance").uncachedNodeFor(word("creation", key), undefined, caller),
      frame,
    );
  }

  /** Awaits the dependencies, then calls `action` with them. */
  async invoke<const D extends readonly DependencyOf<Registry>[], T>(
    dependencies: D,
    action: (...dependencies: Arguments<D, Registry>) => T,
  ): Promise<Awaited<T>> {
    if (!Array.isArray(dependencies) || typeof action !== "function") {
      throw invalidArgument(
        "invoke() takes an array and a function, as in invoke([Database], (database) => ...).",
      );
    }
    return await action(
      ...((await resolveAll(this.#context, dependencies, allValues)) as Arguments<D, Registry>),
    );
  }

  /** Whether anything provides a token here, auto-registration included. */
  has(token: Token): boolean {
    return provides(openPlanOf(this.#context, "look for a provider").registry, token);
  }

  /** Every provider in view: the parent's first, in registration order. */
  registrations(): RegistrationInfo[] {
    return allProviders(openPlanOf(this.#context, "list providers")).map((node) =>
      describeRegistration(node, this.#context),
    );
  }

  /** The string-keyed providers as properties, each resolved when it is read. */
  get proxy(): Readonly<[keyof Registry] extends [never] ? Record<string, unknown> : Registry> {
    return createProxy(this.#context, this) as never;
  }

  /** A container that sees this one's providers and may shadow them. `Wider` may add to the registry. */
  createChild<Wider extends object = object, const P extends readonly unknown[] = unknown[]>(
    ...providers: Providers<P, Registry & Wider>
  ): Container<Registry & Wider>;
  createChild(...providers: unknown[]): unknown {
    return new Container(undefined, openChild(this.#context, providers));
  }

  /** A child that also holds request-scoped instances. It is cheap: open one for each request. */
  createScope<Wider extends object = object, const P extends readonly unknown[] = unknown[]>(
    ...providers: Providers<P, Registry & Wider>
  ): Container<Registry & Wider>;
  createScope(...providers: unknown[]): unknown {
    return new Container(undefined, openScope(this.#context, providers));
  }

  /** Every problem in the graph or, given dependencies, in what those need. It builds nothing. */
  validate(...dependencies: Dependency[]): Problem[] {
    const nodes =
      dependencies.length > 0
        ? dependencies.map((each) => nodeFor(this.#context, each))
        : allProviders(openPlanOf(this.#context, "validate"));
    return [...problemsBelow(nodes).values()];
  }

  /** The providers and their dependencies, as JSON without values. It builds nothing. */
  graph(): Graph {
    return toGraph(allProviders(openPlanOf(this.#context, "make a graph")), ({ state }) => state?.askedFor);
  }

  /** Validates, then builds all singletons, independent async ones together. A failure undoes what it built. */
  init(options?: InitOptions): Promise<void> {
    // As a callback it may be handed anything. A number may also have been meant as the timeout.
    if (typeof options === "number") warnOfIgnoredTimeout();
    const timeout = timeoutIn(isObject(options) ? options : {}, Infinity);
    if (timeout !== undefined) return init(this.#context, timeout);
    return Promise.reject(invalidArgument("init() takes { timeout }, in milliseconds, 0 or more."));
  }

  /** Listens to this container and its descendants. It gives the function that stops listening. */
  on<E extends keyof ContainerEvents>(event: E, listener: (event: ContainerEvents[E]) => void): () => void {
    if (!EVENTS.includes(event) || typeof listener !== "function") {
      throw invalidArgument(
        `Cannot listen to ${nameOf(event)}. Give one of ${EVENTS.join(", ")}, and a function.`,
      );
    }
    return addListener(this.#context, event, listener);
  }

  /**
   * Refuses new scopes, waits for running requests, closes scopes and children, then closes its own
   * instances, consumers first. Errors come back together in an `AggregateError`.
   */
  dispose(options?: DisposeOptions): Promise<void> {
    if (options === undefined) return dispose(this.#context, DEFAULT_DISPOSE_TIMEOUT);
    const timeout = timeoutIn(options, DEFAULT_DISPOSE_TIMEOUT);
    if (timeout !== undefined) return dispose(this.#context, timeout);
    return Promise.reject(invalidArgument("dispose() takes { timeout }, in milliseconds, 0 or more."));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }
}
