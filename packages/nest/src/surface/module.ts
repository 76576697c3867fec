import { ApplicationConfig, ModuleRef } from "@nestjs/core";
import { Module } from "@nestjs/core/injector/module.js";
import type { Class, Token } from "@tenon/core";
import type { ScannedModule } from "@tenon/modules/extension";
import { type EnhancerKind, hasHandlers } from "@tenon/modules/nest";
import type { ModuleEnhancers } from "../module-enhancers.js";
import type { NestFramework } from "../nest-framework.js";
import { TenonInstanceWrapper } from "./instance-wrapper.js";
import { TenonModuleRef } from "./module-ref.js";
import { standInFor } from "./stand-in.js";

type Wrappers = Map<Token, TenonInstanceWrapper>;

let lastId = 0;

/** Describes one module to packages that look for providers, as NestJS's `Module` does. */
export class TenonModule {
  readonly id = `module-${++lastId}`;
  readonly token = this.id;
  readonly providers: Wrappers = new Map();
  readonly controllers: Wrappers = new Map();
  /** The enhancers that its classes name in decorators. */
  readonly injectables: Wrappers = new Map();
  readonly middlewares: Wrappers = new Map();
  readonly initOnPreview = false;
  readonly moduleRef: TenonModuleRef;
  readonly #framework: NestFramework;
  readonly #scanned: ScannedModule;

  constructor(
    framework: NestFramework,
    scanned: ScannedModule,
    readonly enhancers: ModuleEnhancers,
    readonly metatype: Class = scanned.type,
  ) {
    this.#framework = framework;
    this.#scanned = scanned;
    this.moduleRef = new TenonModuleRef(framework, scanned);
  }

  /** Makes a wrapper for each provider, once the module has been read. */
  describeProviders(): void {
    const { type, providers, controllers } = this.#scanned;
    const { byClass, usedBy, global } = this.enhancers;
    const kinds = new Map<Token, EnhancerKind>(global.map(({ token, kind }) => [token, kind]));
    const injectables = new Set<Token>(Array.from(byClass.values(), ({ token }) => token));
    for (const token of new Set<Token>([type, ModuleRef, ApplicationConfig, ...providers.keys()])) {
      if (injectables.has(token)) continue;
      const isController = controllers.has(token as Class);
      (isController ? this.controllers : this.providers).set(
        token,
        this.#wrap(token, token, kinds.get(token)),
      );
    }
    for (const [each, { token, kind }] of byClass) this.injectables.set(each, this.#wrap(each, token, kind));
    for (const [token, classes] of usedBy) {
      const user = this.controllers.get(token) ?? this.providers.get(token)!;
      for (const each of classes) user.addEnhancerMetadata(this.injectables.get(each)!);
    }
  }

  /** Makes a wrapper for each of the given tokens, which the module sees and does not list. */
  describeBuiltIns(tokens: Iterable<Token>): void {
    for (const token of tokens) this.providers.set(token, this.#wrap(token, token));
  }

  #wrap(knownAs: Token, token: Token, kind?: EnhancerKind): TenonInstanceWrapper {
    const module = this.#scanned;
    const source = { module, token, provider: module.providers.get(token)?.[0]!.provider };
    return new TenonInstanceWrapper(this.#framework, this, knownAs, source, kind);
  }

  get name(): string {
    return this.metatype.name;
  }

  get isGlobal(): boolean {
    return this.#isCore || this.#scanned.global;
  }

  /** NestJS's own module of built-ins has no counterpart, so it looks its tokens up through the root. */
  get #isCore(): boolean {
    return this.metatype !== this.#scanned.type;
  }

  get instance(): unknown {
    return (
      this.providers.get(this.metatype)?.instance ??
      (Object.create(this.metatype.prototype as object) as object)
    );
  }

  get imports(): Set<TenonModule> {
    const { imports } = this.#scanned;
    const globals = this.#framework.plan.modules.filter((each) => each.global && each !== this.#scanned);
    return new Set(
      this.#isCore ? [] : [...imports, ...globals].map((each) => this.#framework.moduleOf(each)),
    );
  }

  get exports(): Set<Token> {
    const { exports, reExports } = this.#scanned;
    return new Set(this.#isCore ? this.providers.keys() : [...exports, ...reExports.map(({ type }) => type)]);
  }

  /** The providers that take requests, such as GraphQL's resolvers. */
  get entryProviders(): TenonInstanceWrapper[] {
    const isEntry = (type: unknown): boolean => typeof type === "function" && hasHandlers(type as Class);
    return [...this.providers.values()].filter(({ token, metatype }) => isEntry(token) || isEntry(metatype));
  }

  hasProvider(token: Token): boolean {
    return this.providers.has(token);
  }

  hasInjectable(token: Token): boolean {
    return this.injectables.has(token);
  }

  getProviderByKey(token: Token): TenonInstanceWrapper | undefined {
    return this.providers.get(token);
  }

  getProviderById(id: string): TenonInstanceWrapper | undefined {
    return withId(this.providers, id);
  }

  getControllerById(id: string): TenonInstanceWrapper | undefined {
    return withId(this.controllers, id);
  }

  getInjectableById(id: string): TenonInstanceWrapper | undefined {
    return withId(this.injectables, id);
  }

  getNonAliasProviders(): [Token, TenonInstanceWrapper][] {
    return [...this.providers].filter(([, { isAlias }]) => !isAlias);
  }

  /** NestJS caches a handler's metadata under an id that this puts on its class. It uses nothing of the module. */
  assignControllerUniqueId(controller: Class): void {
    Module.prototype.assignControllerUniqueId.call(this, controller as Class<object>);
  }
}

function withId(wrappers: Wrappers, id: string): TenonInstanceWrapper | undefined {
  return [...wrappers.values()].find((wrapper) => wrapper.id === id);
}

standInFor(TenonModule, Module, [
  "container",
  "_providers",
  "_controllers",
  "_injectables",
  "_imports",
  "_exports",
]);
