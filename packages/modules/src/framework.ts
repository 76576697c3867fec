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

/**
 * Supplies what NestJS gives to modules and Tenon does not. `@tenon/nest` implements it.
 *
 * An application that has one also follows NestJS where Tenon is stricter: `APP_*` providers, `configure()`,
 * a module under `providers` and an override of a module that nothing imports are all accepted, and the stop hooks
 * run while requests can still begin.
 */
export interface Framework {
  /** Gives what to register in place of a provider object that a module lists. */
  adaptProvider(provider: ProviderObject, module: ScannedModule): ProviderObject;
  /** Further providers for a module whose lists have been read. */
  extraProviders(module: ScannedModule): readonly Provider[];
  /** A provider of a token that nothing in the module's view provides. */
  builtIn(token: Token, module: ScannedModule): Provider | undefined;
  /** Called before the first provider of these modules is built: at the start, and for each later `load`. */
  beforeBuild(modules: readonly ScannedModule[]): void;
}
