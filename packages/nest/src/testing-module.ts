import { type LoggerService } from "@nestjs/common";
import { type Class, type Container, TenonError, type Token } from "@tenon/core";
import type { ModuleMetadata, Provider } from "@tenon/modules";
import { type ProviderObject, toCoreProvider } from "@tenon/modules/extension";
import type { OverrideBy } from "@tenon/testing";
import { TestingModuleBuilder as TenonBuilder } from "@tenon/testing/extension";
import { ApplicationContext } from "./application-context.js";
import { notSupplied } from "./errors.js";
import { NestFramework } from "./nest-framework.js";
import { type ApplicationContextOptions, applicationOptions, configureLogger } from "./options.js";

/** An application context that is built but not started: `init()` runs its start hooks. */
export class TestingModule extends ApplicationContext {
  /** Throws: NestJS's HTTP layer does not run on Tenon. */
  createNestApplication(): never {
    throw notSupplied("TestingModule.createNestApplication");
  }

  /** Throws: NestJS's microservice layer does not run on Tenon. */
  createNestMicroservice(): never {
    throw notSupplied("TestingModule.createNestMicroservice");
  }
}

/** The builder of `@tenon/testing`, with the further methods of NestJS's. */
export class TestingModuleBuilder extends TenonBuilder<TestingModule> {
  readonly #enhancers = new Map<Token, ProviderObject>();
  #logger: LoggerService | undefined;

  /** @internal */
  constructor(metadata: ModuleMetadata, options: ApplicationContextOptions) {
    const forTenon = applicationOptions(options);
    super(metadata, async (root, substitutes) => {
      configureLogger({ ...options, logger: this.#logger ?? options.logger ?? ["error"] });
      const enhancerOverrides = new Map(this.#enhancers);
      const framework = await NestFramework.of(root, forTenon, { substitutes, enhancerOverrides });
      return new TestingModule(framework, await framework.build(), true);
    });
  }

  /** Sets what NestJS's `Logger` writes to. By default a test prints errors only. */
  setLogger(logger: LoggerService): this {
    this.#logger = logger;
    return this;
  }

  /** Replaces a guard class wherever `@UseGuards` names it. */
  overrideGuard(guard: Token): OverrideBy<this> {
    return this.overrideBy(guard, (provider) => this.#enhancers.set(guard, toCoreProvider(provider)));
  }

  overrideInterceptor(interceptor: Token): OverrideBy<this> {
    return this.overrideGuard(interceptor);
  }

  overridePipe(pipe: Token): OverrideBy<this> {
    return this.overrideGuard(pipe);
  }

  overrideFilter(filter: Token): OverrideBy<this> {
    return this.overrideGuard(filter);
  }

  /** NestJS ignores the override of a token that nothing provides, and shared test set-ups rely on that. */
  protected override applyOverride(container: Container, provider: Exclude<Provider, Class>): void {
    try {
      super.applyOverride(container, provider);
    } catch (error) {
      if (!(error instanceof TenonError) || error.code !== "MISSING_PROVIDER") throw error;
    }
  }
}

export const Test = {
  /**
   * Starts a module for a test, with NestJS's built-ins supplied.
   *
   * @example
   * const module = await Test.createTestingModule({ imports: [OrdersModule] })
   *   .overrideProvider(getRepositoryToken(Order))
   *   .useValue({ find: async () => [] })
   *   .compile();
   */
  createTestingModule(
    metadata: ModuleMetadata,
    options: ApplicationContextOptions = {},
  ): TestingModuleBuilder {
    return new TestingModuleBuilder(metadata, options);
  },
};
