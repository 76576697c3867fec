import {
  type AbstractClass,
  type Resolved,
  TenonError,
  type Token,
  type TypedToken,
  type Word,
} from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { type DynamicModule, isDynamicModule } from "../declare/module.js";
import type { ModuleNode } from "../scan/module-node.js";
import { type ContextId, ContextIdFactory } from "./context-id.js";
import type { Lookup, LookupResult } from "./lookup.js";

/* eslint-disable @typescript-eslint/no-explicit-any -- a string token says nothing of its type, as in NestJS */

export interface LookupOptions {
  /** Whether to look at this module's own providers alone. The default is true for `ModuleRef` and for what `load` gives. */
  strict?: boolean;
  /** Gives an array, with the instance from every module that provides the token. */
  each?: boolean;
}

type TokenOf<T> = TypedToken<T> | AbstractClass<T> | Token;
type Each = LookupOptions & { each: true };

/** Looks providers up, in one module or in all. */
export class ModuleContext {
  readonly #lookup: Lookup;
  readonly #module: ModuleNode;
  readonly #strict: boolean;

  /** @internal */
  constructor(lookup: Lookup, module: ModuleNode, strict: boolean) {
    this.#lookup = lookup;
    this.#module = module;
    this.#strict = strict;
  }

  #find(token: Token, options: LookupOptions | undefined): LookupResult {
    return this.#lookup.find(token, (options?.strict ?? this.#strict) ? this.#module : undefined);
  }

  /** Gives a singleton. It refuses what is request-scoped or transient. */
  get<T = any>(token: TokenOf<T>, options: Each): T[];
  get<D extends Word>(dependency: D, options?: LookupOptions): Resolved<D>;
  get<T = any>(token: TokenOf<T>, options?: LookupOptions): T;
  get(token: Token, options?: LookupOptions): unknown {
    const lookup = this.#lookup;
    if (!options?.each) return lookup.get(this.#find(token, options));
    return lookup.findEach(token).flatMap((target) => asList(target, lookup.get(target)));
  }

  /** Gives an instance of any scope. Calls with the same context id share their instances. */
  resolve<T = any>(token: TokenOf<T>, contextId: ContextId | undefined, options: Each): Promise<T[]>;
  resolve<D extends Word>(
    dependency: D,
    contextId?: ContextId,
    options?: LookupOptions,
  ): Promise<Resolved<D>>;
  resolve<T = any>(token: TokenOf<T>, contextId?: ContextId, options?: LookupOptions): Promise<T>;
  async resolve(token: Token, contextId?: ContextId, options?: LookupOptions): Promise<unknown> {
    if (options?.each) return this.#resolveEach(token, contextId ?? ContextIdFactory.create());
    return this.#lookup.resolve(this.#find(token, options), contextId);
  }

  async #resolveEach(token: Token, contextId: ContextId): Promise<unknown[]> {
    const targets = this.#lookup.findEach(token);
    const results = await Promise.all(
      targets.map(async (each) => await this.#lookup.resolve(each, contextId)),
    );
    return targets.flatMap((target, index) => asList(target, results[index]));
  }

  /** Makes `request` what `REQUEST` gives to whatever is resolved with the context id from now on. */
  registerRequestByContextId(request: unknown, contextId: ContextId): void {
    this.#lookup.registerRequest(request, contextId);
  }

  /**
   * The same look-ups, with another module as the one that `strict` means.
   * A class also names its only dynamic form.
   */
  select(module: AbstractClass | DynamicModule): ModuleContext {
    return new ModuleContext(this.#lookup, selectModule(this.#lookup.modules, module), false);
  }
}

function asList({ isList }: LookupResult, result: unknown): unknown[] {
  return isList ? (result as unknown[]) : [result];
}

export function selectModule(modules: readonly ModuleNode[], wanted: unknown): ModuleNode {
  const exact = modules.find(
    ({ dynamic, type, replaces }) => (dynamic ?? type) === wanted || replaces.includes(wanted as never),
  );
  const forms = exact ? [exact] : modules.filter(({ classes }) => classes.includes(wanted as never));
  if (forms.length === 1) return forms[0]!;

  const name = displayName(isDynamicModule(wanted) ? wanted.module : wanted);
  const message =
    forms.length > 0 || isDynamicModule(wanted)
      ? `${name} does not name one module of this application. Select the very object that was imported.`
      : `${name} is not a module of this application. Import it, or select another.`;
  throw new TenonError("INVALID_MODULE", message, { path: [name] });
}
