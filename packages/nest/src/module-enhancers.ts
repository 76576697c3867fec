import type { Class, Provider, Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { ProviderObject, ScannedModule } from "@tenon/modules/extension";
import { type EnhancerKind, enhancersOf, GLOBAL_ENHANCERS } from "@tenon/modules/nest";

/** An enhancer as a provider. Its token is its own, since NestJS keeps it apart from a provider of the same class. */
export interface Enhancer {
  readonly token: symbol;
  readonly kind: EnhancerKind;
}

/** A test's replacement for an enhancer class, whose `provide` is that class. */
export type EnhancerOverrides = ReadonlyMap<Token, ProviderObject>;

/** The enhancers of one module. */
export class ModuleEnhancers {
  /** Those that it lists under `APP_GUARD` and its kind. */
  readonly global: Enhancer[] = [];
  /** Those that its classes name in decorators. */
  readonly byClass = new Map<Class, Enhancer>();
  /** For each provider or controller that names enhancers, the classes among them. */
  readonly usedBy = new Map<Token, Class[]>();

  /** Gives an application-wide enhancer a token of its own, so that a module may list several of a kind. */
  adapt(provider: ProviderObject): ProviderObject {
    const kind = GLOBAL_ENHANCERS.get(provider.provide);
    if (!kind) return provider;
    const named: unknown = Reflect.get(provider, "useClass") ?? Reflect.get(provider, "useExisting");
    const token = Symbol(`${displayName(provider.provide)}${named ? ` (${displayName(named)})` : ""}`);
    this.global.push({ token, kind });
    return { ...provider, provide: token, multi: undefined };
  }

  /** Reads the decorators of the module's classes, and gives a provider for each enhancer class. */
  read(module: ScannedModule, overrides: EnhancerOverrides | undefined): Provider[] {
    for (const [token, listed] of module.providers) {
      const type: unknown = Reflect.get(listed[0]!.provider, "useClass");
      if (typeof type !== "function") continue;
      const enhancers = enhancersOf(type as Class);
      if (enhancers.size === 0) continue;
      const classes = [...enhancers.keys()].filter((each) => typeof each === "function") as Class[];
      this.usedBy.set(token, classes);
      for (const each of classes.filter((each) => !this.byClass.has(each))) {
        this.byClass.set(each, { token: Symbol(displayName(each)), kind: enhancers.get(each)! });
      }
    }
    return Array.from(this.byClass, ([useClass, { token }]) => ({
      ...(overrides?.get(useClass) ?? { useClass }),
      provide: token,
    }));
  }

  /** What the module has that only NestJS's HTTP layer would run, by name. */
  idleParts(module: ScannedModule): string[] {
    const guarded = [...module.controllers].filter((controller) => this.usedBy.has(controller));
    return [
      ...this.global.map(({ token }) => `${token.description} in ${module.name}`),
      ...("configure" in module.type.prototype ? [`the middleware of ${module.name}.configure()`] : []),
      ...guarded.map(
        (controller) => `NestJS's guards, pipes, interceptors or filters on ${displayName(controller)}`,
      ),
    ];
  }
}
