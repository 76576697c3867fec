import {
  all,
  type Container,
  type Dependency,
  type RegistrationInfo,
  type Scope,
  TenonError,
  type Token,
} from "@tenon/core";
import {
  displayName,
  needsScope,
  registrationOf,
  resolveSoon,
  revisionOf,
  within,
} from "@tenon/core/extension";
import { invalidArgument } from "../declare/options.js";
import { REQUEST } from "../declare/tokens.js";
import type { LoadKind } from "../load/load.js";
import { ModuleNode } from "../scan/module-node.js";
import type { Visibility } from "../visibility/visibility.js";
import { checkContextId, CONTEXT_REQUEST, CONTEXTS, type RequestContext } from "./context-id.js";

/** The dependency that a token stands for, with the facts that decide which scope resolves it. */
export interface LookupResult {
  readonly token: unknown;
  readonly dependencies: readonly [Dependency];
  /** Whether it gives an array: the instances of all `multi` providers of the token. */
  readonly isList: boolean;
  /** The same for all tokens that lead to one provider. A context id keeps transients under it. */
  readonly identity: unknown;
  /** That of the provider behind it; `undefined` for a list, or for what is missing. */
  readonly scope: Scope | undefined;
  readonly needsScope: boolean;
}

const first = (values: unknown[]): unknown => values[0];

/** The application that a look-up is in. */
interface Host {
  readonly container: Container;
  readonly visibility: Visibility;
  load(definition: unknown, kind: LoadKind): Promise<ModuleNode>;
}

/** Finds what `get` and `resolve` are asked for, and the scope to ask. Core does the resolving. */
export class Lookup {
  readonly #wiring: Host;
  readonly #anywhere = new Map<unknown, LookupResult>();
  readonly #byModule = new Map<ModuleNode, Map<unknown, LookupResult>>();
  #providesRequest: boolean | undefined;
  /** The revision of the container that the three caches above hold for. */
  #revision: unknown;

  constructor(
    readonly container: Container,
    wiring: Host,
  ) {
    this.#wiring = wiring;
  }

  get #visibility(): Visibility {
    return this.#wiring.visibility;
  }

  get modules(): readonly ModuleNode[] {
    return this.#visibility.modules;
  }

  async load(definition: unknown): Promise<ModuleNode> {
    if (this.container === this.#wiring.container) return this.#wiring.load(definition, "full");
    throw invalidArgument(
      "A test container is a copy, and cannot load modules. Use Test.createTestingModule(), or load the module before making the copy.",
    );
  }

  #describe(token: unknown, dependency: Dependency, isList = false): LookupResult {
    const registration = registrationOf(this.container, dependency);
    return {
      token,
      dependencies: [dependency],
      isList,
      identity: registration && identityOf(registration),
      scope: registration?.scope,
      needsScope: needsScope(this.container, dependency),
    };
  }

  /** Empties the caches if a provider has changed. */
  #dropStale(): void {
    const revision = revisionOf(this.container);
    if (revision === this.#revision) return;
    this.#revision = revision;
    this.#anywhere.clear();
    this.#byModule.clear();
    this.#providesRequest = undefined;
  }

  /** A module's own provider of a token or, given no module, the last one scanned. */
  find(token: Dependency, module: ModuleNode | undefined): LookupResult {
    this.#dropStale();
    let cache = module ? this.#byModule.get(module) : this.#anywhere;
    if (!cache) this.#byModule.set(module!, (cache = new Map<unknown, LookupResult>()));
    let target = cache.get(token);
    if (target) return target;

    const isProvided = this.#visibility.owners(token).length > 0;
    if (module && isProvided && !module.providers.has(token)) throw this.#notOwn(token, module);
    target = this.#describe(token, module ? within(module, token) : token);
    // Any other dependency, such as all(X), may be a new object at each call, and would fill the cache.
    if (isProvided) cache.set(token, target);
    return target;
  }

  /** Every module's provider of a token, in scan order. */
  findEach(token: Token): LookupResult[] {
    const owners = this.#visibility.owners(token);
    if (this.#visibility.isMulti(token)) return [this.#describe(token, all(token), true)];
    return (owners.length > 0 ? owners : [undefined]).map((module) => this.find(token, module));
  }

  #notOwn(token: Token, module: ModuleNode): TenonError {
    const name = displayName(token);
    const owner = this.#visibility.owners(token).at(-1)!;
    return new TenonError(
      "MISSING_PROVIDER",
      `${module.name} does not provide ${name} itself; ${owner.name} does. Pass { strict: false } to look in every module.`,
      { path: [name] },
    );
  }

  get({ token, dependencies, scope, needsScope }: LookupResult): unknown {
    if (scope !== "request" && scope !== "transient") return this.container.resolve(dependencies[0]);
    const name = displayName(token);
    throw new TenonError(
      needsScope ? "NO_REQUEST_SCOPE" : "INVALID_ARGUMENT",
      `${name} is ${scope === "request" ? "request-scoped" : scope}, so get() has no one instance to give. ` +
        `Use await resolve(${name}).`,
      { path: [name] },
    );
  }

  /** The instance, or a promise of it. */
  resolve(target: LookupResult, contextId: unknown): unknown {
    if (target.scope === "singleton" || (contextId === undefined && !target.needsScope)) {
      return resolveIn(this.container, target);
    }
    if (contextId === undefined) return resolveIn(this.#openScope(undefined), target);
    const context = this.#contextFor(contextId);
    return target.scope === "transient" ? keptIn(context, target) : resolveIn(context.scope, target);
  }

  /** The scope of a context id, or the application's container if there is none. */
  containerFor(contextId: unknown): Container {
    return contextId === undefined ? this.container : this.#contextFor(contextId).scope;
  }

  registerRequest(request: unknown, contextId: unknown): void {
    checkContextId(contextId);
    contextId[CONTEXT_REQUEST] = request;
    this.#existing(contextId[CONTEXTS])?.scope.override({ provide: REQUEST, useValue: request });
  }

  /** Forgets this application's context for an id, and disposes of its scope unless that is borrowed. */
  async closeContext(contextId: unknown): Promise<void> {
    checkContextId(contextId);
    const context = this.#existing(contextId[CONTEXTS]);
    if (!context) return;
    contextId[CONTEXTS] = without(contextId[CONTEXTS]!, context);
    if (!context.borrowed) await context.scope.dispose();
  }

  #existing(context: RequestContext | undefined): RequestContext | undefined {
    while (context !== undefined && context.owner !== this) context = context.next;
    return context;
  }

  #contextFor(contextId: unknown): RequestContext {
    checkContextId(contextId);
    const next = contextId[CONTEXTS];
    const existing = this.#existing(next);
    if (existing) return existing;

    const request = contextId[CONTEXT_REQUEST];
    const borrowed = this.#scopeOn(request);
    const scope = borrowed ?? this.#openScope(request);
    return (contextId[CONTEXTS] = { scope, borrowed: !!borrowed, transients: undefined, owner: this, next });
  }

  /** The scope that an HTTP adapter left on a request, if it is one of this application. */
  #scopeOn(request: unknown): Container | undefined {
    const scope = (request as { scope?: Container } | undefined)?.scope;
    if (typeof scope?.createScope !== "function") return undefined;
    const root = this.modules[0]!;
    return registrationOf(scope, within(root, root.type))?.namespace === root ? scope : undefined;
  }

  /** Without a request, `REQUEST` is `undefined`, as in NestJS, unless a module or a test provides it. */
  #openScope(request: unknown): Container {
    this.#dropStale();
    this.#providesRequest ??= registrationOf(this.container, REQUEST)?.scope !== "request";
    return request === undefined && this.#providesRequest
      ? this.container.createScope()
      : this.container.createScope({ provide: REQUEST, useValue: request });
  }
}

function without(list: RequestContext, context: RequestContext): RequestContext | undefined {
  return list === context ? list.next : { ...list, next: without(list.next!, context) };
}

function identityOf({ token, namespace }: RegistrationInfo): unknown {
  return (namespace instanceof ModuleNode && namespace.providers.get(token)) || token;
}

function resolveIn(container: Container, { dependencies }: LookupResult): unknown {
  const values = resolveSoon(container, dependencies);
  return Array.isArray(values) ? values[0] : values.then(first);
}

function keptIn(context: RequestContext, target: LookupResult): Promise<unknown> {
  const transients = (context.transients ??= new Map<unknown, Promise<unknown>>());
  let instance = transients.get(target.identity);
  if (!instance) {
    transients.set(target.identity, (instance = Promise.resolve(resolveIn(context.scope, target))));
    instance.catch(() => transients.delete(target.identity));
  }
  return instance;
}
