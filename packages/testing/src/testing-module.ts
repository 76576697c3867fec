import { type Class, type Container, type Resolved, TenonError, type Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import {
  type Application,
  type ApplicationOptions,
  type FactoryProvider,
  Module,
  type ModuleImport,
  type ModuleMetadata,
  type Provider,
  REQUEST,
} from "@tenon/modules";
import { planApplication, type Substitutes, toCoreProvider } from "@tenon/modules/extension";
import { replace, replaceIn } from "./replace.js";
import type { Mock } from "./test-container.js";

/** An application that is built but not started: `init()` runs its start hooks. */
export type TestingModule = Application;

type ProviderObject = Exclude<Provider, Class>;

/** The ways to finish `overrideProvider`. */
export interface OverrideBy<Builder = TestingModuleBuilder> {
  useValue(value: unknown): Builder;
  useClass(type: Class): Builder;
  useFactory(options: {
    factory: FactoryProvider["useFactory"];
    inject?: FactoryProvider["inject"];
  }): Builder;
}

/** The way to finish `overrideModule`. */
export interface OverrideModule<Builder = TestingModuleBuilder> {
  useModule(replacement: ModuleImport): Builder;
}

function invalidArgument(call: string, given: unknown, wanted: string): TenonError {
  return new TenonError("INVALID_ARGUMENT", `${call}() was given ${displayName(given)}. Give it ${wanted}.`);
}

function checkModule(call: string, module: unknown): void {
  if (Object(module) !== module) throw invalidArgument(call, module, "a module class or a dynamic module");
}

/** Collects a test's changes to its modules. Each `compile()` builds instances of its own. */
export class TestingModuleBuilder<Compiled = TestingModule> {
  readonly #root: Class;
  readonly #build: (root: Class, substitutes: Substitutes) => Promise<Compiled>;
  readonly #providers = new Map<Token, ProviderObject>();
  readonly #modules = new Map<ModuleImport, ModuleImport>();
  #mocker: ((token: Token) => unknown) | undefined;

  /** Tests call `Test.createTestingModule`. A test kit passes the function that builds its kind of application. */
  constructor(metadata: ModuleMetadata, build: (root: Class, substitutes: Substitutes) => Promise<Compiled>) {
    if (typeof metadata === "function") {
      throw invalidArgument("createTestingModule", metadata, `{ imports: [${displayName(metadata)}] }`);
    }
    this.#root = class RootTestModule {};
    this.#build = build;
    Module(metadata)(this.#root);
  }

  /** Replaces a token's provider in every module. `compile()` fails if nothing provides or needs the token. */
  overrideProvider(token: Token): OverrideBy<this> {
    if (token === undefined || token === null) throw invalidArgument("overrideProvider", token, "a token");
    // NestJS's REQUEST is this string, which modules treat as an alias.
    const provide = token === "REQUEST" ? REQUEST : token;
    return this.overrideBy(provide, (provider) => this.#providers.set(provide, provider));
  }

  /** As `overrideProvider(token).useValue(mock)`, with the mock checked against the token's type. */
  mock<const T extends Token>(token: T, mock: Mock<Resolved<T>>): this {
    return this.overrideProvider(token).useValue(mock);
  }

  /** The ways to finish an override. Each hands its provider to `keep`. */
  protected overrideBy(provide: Token, keep: (provider: ProviderObject) => unknown): OverrideBy<this> {
    const use = (provider: ProviderObject): this => {
      keep(provider);
      return this;
    };
    return {
      useValue: (useValue) => use({ provide, useValue }),
      useClass: (useClass) => use({ provide, useClass }),
      useFactory(options) {
        if (typeof options?.factory !== "function") {
          throw invalidArgument("useFactory", options, "{ factory, inject }, where factory is a function");
        }
        return use({ provide, useFactory: options.factory, inject: options.inject });
      },
    };
  }

  /** Replaces a module wherever it is imported. A class stands for its dynamic forms too. */
  overrideModule(module: ModuleImport): OverrideModule<this> {
    checkModule("overrideModule", module);
    return {
      useModule: (replacement) => {
        checkModule("useModule", replacement);
        this.#modules.set(module, replacement);
        return this;
      },
    };
  }

  /** Asks `mocker` once for each dependency that is not in view. `undefined` leaves it missing. */
  useMocker(mocker: (token: Token) => unknown): this {
    if (typeof mocker !== "function") throw invalidArgument("useMocker", mocker, "a function");
    this.#mocker = mocker;
    return this;
  }

  /** Validates the modules and builds their singletons. It runs no hook. */
  compile(): Promise<Compiled> {
    const providers = [...this.#providers];
    return this.#build(this.#root, {
      modules: new Map(this.#modules),
      mock: this.#mocker,
      prepare: (container) => {
        // Whether anything needs a token without a provider is known only once the rest are replaced.
        const provided = new Set(container.registrations().map(({ token }) => token));
        providers.sort(([a], [b]) => Number(provided.has(b)) - Number(provided.has(a)));
        for (const [, provider] of providers) this.applyOverride(container, provider);
      },
      prepareLoaded(container, modules) {
        for (const [token, provider] of providers)
          replaceIn(modules, container, token, (namespace) => toCoreProvider(provider, namespace));
      },
    });
  }

  protected applyOverride(container: Container, provider: ProviderObject): void {
    replace(container, provider.provide, (namespace) => toCoreProvider(provider, namespace));
  }
}

export const Test = {
  /**
   * Starts a module for a test.
   *
   * @example
   * const module = await Test.createTestingModule({ imports: [OrdersModule] })
   *   .overrideProvider(Mailer)
   *   .useValue({ send() {} })
   *   .compile();
   */
  createTestingModule(metadata: ModuleMetadata, options?: ApplicationOptions): TestingModuleBuilder {
    return new TestingModuleBuilder(metadata, async (root, substitutes) =>
      (await planApplication(root, options, substitutes)).build(),
    );
  },
};
