import type { Class, Provider, Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { type Declaration, declarationOf, type DynamicModule, type ListName } from "../declare/module.js";
import { standsAlone } from "../declare/values.js";
import type { ScannedModule } from "../plan-settings.js";
import type { GlobalModules } from "../visibility/global-modules.js";
import { reachable } from "../walk.js";
import type { ProviderObject } from "./translate-provider.js";

/** What identifies a module: its class, or the object that makes it dynamic. */
export type Definition = Class | DynamicModule;

/** One entry of one of a module's lists, with where it stands. */
export interface Entry {
  readonly module: ModuleNode;
  readonly list: ListName;
  readonly index: number;
  /** Whether the list is the dynamic module's rather than the class's. */
  readonly dynamic: boolean;
  readonly value: unknown;
}

/** A provider, with its place in case core refuses it. The module class has none. */
export interface ListedProvider {
  readonly provider: ProviderObject;
  readonly place: Entry | undefined;
}

export interface ImportEntry {
  readonly module: ModuleNode;
  readonly entry: Entry;
}

/** The part of a namespace that depends on the application's other modules. */
export interface ModuleEnvironment {
  readonly promotes: boolean;
  sources(module: ModuleNode, token: Token): readonly ModuleNode[];
  fallback(module: ModuleNode, token: Token): Provider | undefined;
  explainMissing(module: ModuleNode, token: Token): string;
}

/** One module of one application. To core it is a namespace. */
export class ModuleNode implements ScannedModule {
  readonly definition: Definition;
  readonly type: Class;
  readonly declaration: Declaration;
  readonly dynamic: DynamicModule | undefined;
  readonly global: boolean;
  readonly buildsUndecorated = true;
  readonly className: string;
  /** The class's name, with a number where several modules would share it. */
  name: string;
  readonly imports = new Set<ModuleNode>();
  /** The imports as they were listed. */
  readonly importEntries: ImportEntry[] = [];
  /** The imports whose exports it passes on, in the order of `imports`. */
  reExports: ModuleNode[] = [];
  /** One provider for each token, or several that are `multi`. */
  readonly providers = new Map<Token, ListedProvider[]>();
  readonly controllers = new Set<Class>();
  readonly exports = new Set<Token>();
  /** The modules that a test replaced with this one. */
  readonly replaces: Definition[] = [];
  /** `[this]`, made once, since `sources` gives it for every token that the module provides itself. */
  readonly itself: readonly ModuleNode[] = [this];
  /** These two are set once all modules are known. */
  environment!: ModuleEnvironment;
  globals!: GlobalModules;

  constructor(definition: Definition) {
    this.definition = definition;
    this.dynamic = typeof definition === "function" ? undefined : definition;
    this.type = classOf(definition);
    this.name = this.className = (standsAlone(this.type) && this.type.name) || displayName(this.type);
    this.declaration = declarationOf(this.type);
    this.global = !!this.dynamic?.global || this.declaration.global;
  }

  /** The classes that name it in `exports` and `select`: its own, and those that it replaces. */
  get classes(): Class[] {
    return [this.type, ...this.replaces.map(classOf)];
  }

  get promotes(): boolean {
    return this.environment.promotes;
  }

  sources(token: Token): readonly ModuleNode[] {
    return this.environment.sources(this, token);
  }

  fallback(token: Token): Provider | undefined {
    return this.environment.fallback(this, token);
  }

  explainMissing(token: Token): string {
    return this.environment.explainMissing(this, token);
  }
}

export function classOf(definition: Definition): Class {
  return typeof definition === "function" ? definition : definition.module;
}

/** Some modules, and all that they export in turn. */
export function withReExports(modules: readonly ModuleNode[]): Set<ModuleNode> {
  return reachable(modules, ({ reExports }) => reExports);
}

export function isMulti({ provider }: ListedProvider): boolean {
  return "multi" in provider && provider.multi === true;
}
