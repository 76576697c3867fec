import type { Class, Provider, Token } from "@tenon/core";
import type { Namespace } from "@tenon/core/extension";
import type { ProviderObject } from "./scan/translate-provider.js";

/** One module of one application, as it was read. */
export interface ScannedModule extends Namespace {
  readonly type: Class;
  readonly global: boolean;
  readonly imports: ReadonlySet<ScannedModule>;
  /** The imports whose exports it passes on. */
  readonly reExports: readonly ScannedModule[];
  /** Its own class, its providers and its controllers. A token has several providers only if they are `multi`. */
  readonly providers: ReadonlyMap<Token, readonly { readonly provider: ProviderObject }[]>;
  readonly controllers: ReadonlySet<Class>;
  readonly exports: ReadonlySet<Token>;
}

/** Adds providers to the modules of an application. `@tenon/nest` supplies NestJS's built-ins with one. */
export interface ModulePlugin {
  /** Gives what to register in place of a provider object that a module lists. */
  adaptProvider?(provider: ProviderObject, module: ScannedModule): ProviderObject;
  /** Further providers for a module whose lists have been read. */
  extraProviders?(module: ScannedModule): readonly Provider[];
  /** A provider of a token that nothing in the module's view provides. */
  builtIn?(token: Token, module: ScannedModule): Provider | undefined;
  /** Called before the first provider of these modules is built: at the start, and for each later `load`. */
  beforeBuild?(modules: readonly ScannedModule[]): void;
  /** Called when a failed `load` has taken its modules out again. */
  afterRemoval?(modules: readonly ScannedModule[]): void;
}

/** The rules on which NestJS differs from Tenon. They come as one set: `NEST_RULES` of `@tenon/modules/nest`. */
export interface ModuleRules {
  /** @internal A module may provide `APP_GUARD` and its kind, although Tenon's controllers never run them. */
  readonly allowsGlobalEnhancers?: boolean;
  /** @internal A class with NestJS's `@Module` may have a `configure()` method, although nothing calls it. */
  readonly allowsMiddleware?: boolean;
  /** @internal A module that is listed under `providers` is built as a plain class. */
  readonly allowsModulesAsProviders?: boolean;
  /** @internal A test may override a module that nothing imports. */
  readonly allowsUnusedOverrides?: boolean;
  /**
   * @internal The stop hooks run before new requests are refused and running ones are waited for. Packages for
   * NestJS stop taking work in those hooks, so until then a job that they take must be able to open its scope.
   */
  readonly stopsBeforeDraining?: boolean;
}

/** How a plan departs from that of `createApplication`. */
export interface PlanSettings {
  readonly plugin?: ModulePlugin;
  readonly rules?: ModuleRules;
}

/** @deprecated Give `planApplication` `{ plugin, rules: NEST_RULES }`, which is what this stands for. */
export interface Framework {
  adaptProvider(provider: ProviderObject, module: ScannedModule): ProviderObject;
  extraProviders(module: ScannedModule): readonly Provider[];
  builtIn(token: Token, module: ScannedModule): Provider | undefined;
  beforeBuild(modules: readonly ScannedModule[]): void;
}
