import {
  ApplicationConfig,
  ExternalContextCreator,
  HttpAdapterHost,
  LazyModuleLoader,
  ModulesContainer,
  NestContainer,
  Reflector,
  REQUEST,
  SerializedGraph,
} from "@nestjs/core";
import { DiscoverableMetaHostCollection } from "@nestjs/core/discovery/discoverable-meta-host-collection.js";
import { InternalCoreModule } from "@nestjs/core/injector/internal-core-module/index.js";
import type { Class, Token } from "@tenon/core";
import type { ContextId } from "@tenon/modules";
import { ModuleEnhancers } from "../module-enhancers.js";
import type { NestFramework } from "../nest-framework.js";
import { TenonLazyModuleLoader } from "./lazy-module-loader.js";
import { TenonModule } from "./module.js";
import { standInFor } from "./stand-in.js";

const CAPITALISED = { guard: "Guard", interceptor: "Interceptor", pipe: "Pipe", filter: "Filter" } as const;

/** Where `DiscoveryService` looks. NestJS 11 has no method that takes a provider out of it. */
type Discovered = WeakMap<object, Map<string, Set<{ readonly host: TenonModule }>>>;

/** Holds NestJS's built-ins for one application, and gives them what they ask of NestJS's `NestContainer`. */
export class TenonNestContainer {
  readonly contextOptions = undefined;
  /** What every module can inject without an import. */
  readonly builtIns: ReadonlyMap<Token, object>;
  /** Every class that a decorator names as a guard, pipe, interceptor or filter. */
  readonly enhancerClasses = new Set<Token>();
  readonly #framework: NestFramework;
  readonly #modules = new ModulesContainer();
  readonly #config = new ApplicationConfig();
  readonly #graph = new SerializedGraph();
  readonly #httpAdapterHost = new HttpAdapterHost();
  #coreModule: TenonModule | undefined;

  constructor(framework: NestFramework) {
    this.#framework = framework;
    // An application context has no server, which NestJS says with null.
    this.#httpAdapterHost.httpAdapter = null as never;
    this.builtIns = new Map<Token, object>([
      [Reflector, new Reflector()],
      [ModulesContainer, this.#modules],
      [ApplicationConfig, this.#config],
      [SerializedGraph, this.#graph],
      [HttpAdapterHost, this.#httpAdapterHost],
      [LazyModuleLoader, new TenonLazyModuleLoader(framework)],
      [ExternalContextCreator, ExternalContextCreator.fromContainer(this as never)],
    ]);
  }

  /** Lists modules in the `ModulesContainer`, and their providers where `DiscoveryService` looks for a key. */
  publish(modules: readonly TenonModule[]): void {
    const all = this.#modules;
    if (!this.#coreModule) {
      const root = this.#framework.plan.modules[0]!;
      this.#coreModule = new TenonModule(this.#framework, root, new ModuleEnhancers(), InternalCoreModule);
      this.#coreModule.describeBuiltIns([REQUEST, ...this.builtIns.keys()]);
      all.set(this.#coreModule.token, this.#coreModule as never);
    }
    for (const module of modules) {
      module.describeProviders();
      all.set(module.token, module as never);
      for (const type of module.injectables.keys()) this.enhancerClasses.add(type);
      for (const wrapper of module.providers.values())
        DiscoverableMetaHostCollection.inspectProvider(all, wrapper as never);
      for (const [controller, wrapper] of module.controllers) {
        module.assignControllerUniqueId(controller as Class);
        DiscoverableMetaHostCollection.inspectController(all, wrapper as never);
      }
    }
  }

  /** Undoes `publish`, for the modules of a load that failed. */
  withdraw(modules: readonly TenonModule[]): void {
    for (const { token } of modules) this.#modules.delete(token);
    for (const name of ["providersByMetaKey", "controllersByMetaKey"]) {
      const byKey = (Reflect.get(DiscoverableMetaHostCollection, name) as Discovered).get(this.#modules);
      for (const wrappers of byKey?.values() ?? []) {
        for (const wrapper of wrappers) if (modules.includes(wrapper.host)) wrappers.delete(wrapper);
      }
    }
  }

  /** Hands the built `APP_*` providers to the `ApplicationConfig`, from which packages such as GraphQL apply them. */
  applyGlobalEnhancers(modules: readonly TenonModule[]): void {
    for (const module of modules) {
      for (const { token, kind } of module.enhancers.global) {
        const wrapper = module.providers.get(token)!;
        if (wrapper.isDependencyTreeStatic() && !wrapper.isTransient) {
          this.#config[`addGlobal${CAPITALISED[kind]}`](wrapper.instance as never);
          continue;
        }
        this.#config[`addGlobalRequest${CAPITALISED[kind]}`](wrapper as never);
        const handlers = modules.flatMap((each) => [...each.controllers.values(), ...each.entryProviders]);
        for (const handler of handlers) handler.addEnhancerMetadata(wrapper);
      }
    }
  }

  get applicationConfig(): ApplicationConfig {
    return this.#config;
  }

  get serializedGraph(): SerializedGraph {
    return this.#graph;
  }

  getModules(): ModulesContainer {
    return this.#modules;
  }

  getModuleByKey(key: string): unknown {
    return this.#modules.get(key);
  }

  getInternalCoreModuleRef(): TenonModule | undefined {
    return this.#coreModule;
  }

  getHttpAdapterHostRef(): HttpAdapterHost {
    return this.#httpAdapterHost;
  }

  getHttpAdapterRef(): unknown {
    return this.#httpAdapterHost.httpAdapter;
  }

  registerRequestProvider(request: unknown, contextId: ContextId): void {
    this.#framework.requests.register(request, contextId);
  }
}

standInFor(TenonNestContainer, NestContainer, ["modules", "globalModules", "moduleCompiler"]);
