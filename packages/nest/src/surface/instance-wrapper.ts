import { Scope } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import type { Dependency, Token } from "@tenon/core";
import { injectableOptions, within } from "@tenon/core/extension";
import type { ContextId } from "@tenon/modules";
import type { ProviderObject, ScannedModule } from "@tenon/modules/extension";
import type { EnhancerKind } from "@tenon/modules/nest";
import { notSupplied } from "../errors.js";
import type { NestFramework } from "../nest-framework.js";
import type { ProviderState } from "../provider-states.js";
import { type InstanceHost, readyHost } from "../request-contexts.js";
import type { TenonModule } from "./module.js";
import { standInFor } from "./stand-in.js";

/** Which of Tenon's providers a wrapper describes. */
export interface WrapperSource {
  readonly module: ScannedModule;
  readonly token: Token;
  /** As it was listed. A built-in has none. */
  readonly provider?: ProviderObject;
}

let lastId = 0;

/** Describes one provider to packages that look for providers, as NestJS's `InstanceWrapper` does. */
export class TenonInstanceWrapper {
  readonly id = `provider-${++lastId}`;
  readonly #framework: NestFramework;
  readonly #source: WrapperSource;
  readonly #dependency: Dependency;
  readonly #enhancers: TenonInstanceWrapper[] = [];
  #placeholder: object | undefined;
  #staticTransient: InstanceHost | undefined;

  /** `token` is the one that NestJS knows it by. For an enhancer that is its class, and `subtype` its kind. */
  constructor(
    framework: NestFramework,
    readonly host: TenonModule,
    readonly token: Token,
    source: WrapperSource,
    readonly subtype?: EnhancerKind,
  ) {
    this.#framework = framework;
    this.#source = source;
    this.#dependency = within(source.module, source.token);
  }

  get #state(): ProviderState {
    return this.#framework.states.of(this.#source.module, this.#source.token);
  }

  #listed(key: string): unknown {
    return this.#source.provider && Reflect.get(this.#source.provider, key);
  }

  /** The class that is built. A wrapped provider is a factory to the container, so the listed class serves. */
  get #class(): { readonly name: string; readonly prototype: object } | undefined {
    if (this.isAlias) return undefined;
    const state = this.#state;
    const listed = this.#listed("useClass") as (new () => unknown) | undefined;
    const wasReplaced =
      typeof listed !== "function" || ("instance" in state && !(state.instance instanceof listed));
    return state.class ?? (wasReplaced ? undefined : listed);
  }

  get name(): unknown {
    return this.#class?.name ?? (typeof this.token === "function" ? this.token.name : this.token);
  }

  get isAlias(): boolean {
    return this.#listed("useExisting") !== undefined && this.#state.token !== this.#source.token;
  }

  /** The class or the factory; `null` for a value. */
  get metatype(): unknown {
    return this.isAlias ? identity : (this.#class ?? this.#listed("useFactory") ?? null);
  }

  get inject(): unknown {
    if (this.isAlias) return [this.#listed("useExisting")];
    return this.#listed("useFactory") && !this.#class ? (this.#listed("inject") ?? []) : undefined;
  }

  get isFactory(): boolean {
    return this.inject !== undefined;
  }

  get isNotMetatype(): boolean {
    return !this.#class;
  }

  /** The scope that was stated. A promoted provider has the default, and is not `isDependencyTreeStatic()`. */
  get scope(): Scope {
    if (this.isAlias) return Scope.DEFAULT;
    const { scope } = this.#state;
    if (scope === "transient") return Scope.TRANSIENT;
    const stated = this.#listed("scope") ?? (this.#class && injectableOptions(this.#class)?.scope);
    return scope === "request" && stated === "request" ? Scope.REQUEST : Scope.DEFAULT;
  }

  get isTransient(): boolean {
    return this.scope === Scope.TRANSIENT;
  }

  /** The singleton. A class that has none, or none yet, has an empty object with its methods, as in NestJS. */
  get instance(): unknown {
    const state = this.#state;
    if ("instance" in state) return state.instance;
    return this.#class ? (this.#placeholder ??= Object.create(this.#class.prototype) as object) : null;
  }

  /** Whether one instance serves every request: neither it nor one of its enhancers needs a request. */
  isDependencyTreeStatic(): boolean {
    return !this.#state.needsScope && this.#enhancers.every((each) => each.isDependencyTreeStatic());
  }

  isDependencyTreeDurable(): boolean {
    return false;
  }

  addEnhancerMetadata(enhancer: TenonInstanceWrapper): void {
    this.#enhancers.push(enhancer);
  }

  getEnhancersMetadata(): TenonInstanceWrapper[] {
    return this.#enhancers;
  }

  getInstanceByContextId(contextId: ContextId): InstanceHost {
    const { scope, needsScope } = this.#state;
    if (contextId !== STATIC_CONTEXT && (needsScope || this.#enhancers.length > 0 || scope === "transient")) {
      return this.#framework.requests.hostFor(this.#dependency, contextId, this.subtype === undefined);
    }
    if (!this.subtype || needsScope || scope !== "transient") return readyHost(this.instance);
    // A placeholder would run a guard without its dependencies.
    return (this.#staticTransient ??= readyHost(this.#framework.plan.container.resolve(this.#dependency)));
  }

  /** This is how packages give `REQUEST` its value. No other instance can be set. */
  setInstanceByContextId(contextId: ContextId, { instance }: { instance: unknown }): void {
    if (this.token !== REQUEST) throw notSupplied("InstanceWrapper.setInstanceByContextId");
    this.#framework.requests.register(instance, contextId);
  }
}

function identity(instance: unknown): unknown {
  return instance;
}

standInFor(TenonInstanceWrapper, InstanceWrapper, ["values", "transientMap"]);
