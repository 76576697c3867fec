import { type Class, Scope, TenonError, type Token } from "@tenon/core";
import { displayName, factsOf, fresh, needsScope, within } from "@tenon/core/extension";
import type { ModuleImport } from "../declare/module.js";
import { isClass } from "../declare/values.js";
import { translateClass } from "../nest/classes.js";
import { numberedScope } from "../nest/metadata.js";
import { isNestModuleRef } from "../nest/tokens.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { ContextId } from "./context-id.js";
import type { Lookup } from "./lookup.js";
import { ModuleContext } from "./module-context.js";

const BRAND = Symbol.for("tenon.moduleRef");

/** A module's handle on the application. Any provider may inject it, and gets that of its own module. */
export class ModuleRef extends ModuleContext {
  /** @internal */
  static readonly [BRAND] = true;
  readonly #lookup: Lookup;
  readonly #module: ModuleNode;

  /** @internal */
  constructor(lookup: Lookup, module: ModuleNode) {
    super(lookup, module, true);
    this.#lookup = lookup;
    this.#module = module;
  }

  /** Builds a new instance of a class, listed or not, with what this module sees. */
  async create<T>(type: Class<T>, contextId?: ContextId): Promise<T> {
    translateClass(type);
    const container = this.#lookup.containerFor(contextId);
    const dependency = within(this.#module, fresh(type));
    if (contextId === undefined && needsScope(container, dependency)) {
      const name = displayName(type);
      throw new TenonError(
        "NO_REQUEST_SCOPE",
        `${name} needs something request-scoped, so it is built for one request. Call create(${name}, contextId).`,
        { path: [name] },
      );
    }
    return container.resolveAsync(dependency);
  }

  /** Adds a module to the application, as `Application.load` does. */
  async load(module: ModuleImport): Promise<ModuleContext> {
    return new ModuleContext(this.#lookup, await this.#lookup.load(module), true);
  }

  /** The scope that a provider ended up with. For a singleton it is `Scope.DEFAULT`. */
  introspect(token: Token): { scope: Scope | undefined } {
    const { scope, needsScope } = this.#lookup.find(token, undefined);
    if (scope) return { scope: needsScope ? Scope.REQUEST : scope === "transient" ? scope : Scope.DEFAULT };
    const name = displayName(token);
    const [problem] = this.#lookup.container.validate(token);
    if (!problem)
      throw new TenonError("INVALID_TOKEN", `${name} is not the token of one provider.`, { path: [name] });
    const { what, detail, fix } = factsOf(problem);
    throw new TenonError(problem.code, [what, detail, fix].filter(Boolean).join("\n\n"), { path: [name] });
  }
}

/** Code that asks for NestJS's `ModuleRef` compares scopes with NestJS's numbers. */
class NestModuleRef extends ModuleRef {
  override introspect(token: Token): { scope: never } {
    const { scope } = super.introspect(token);
    return { scope: numberedScope(scope) as never };
  }
}

/** The class to build for a token that is the `ModuleRef` of NestJS or of any copy of Tenon. */
export function moduleRefClassFor(token: unknown): typeof ModuleRef | undefined {
  if (isClass(token) && Object.hasOwn(token, BRAND)) return ModuleRef;
  return isNestModuleRef(token) ? NestModuleRef : undefined;
}
