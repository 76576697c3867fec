import { type Class, Container, optional, type Provider, type Token } from "@tenon/core";
import { isUsedAsInterceptor } from "@tenon/core/extension";
import type { Interceptor } from "@tenon/core/intercept";
import { INQUIRER, REQUEST } from "./declare/tokens.js";
import type { Lookup } from "./lookup/lookup.js";
import { moduleRefClassFor } from "./lookup/module-ref.js";
import { isNestReflector } from "./nest/tokens.js";
import type { ModulePlugin } from "./plan-settings.js";
import type { ModuleNode } from "./scan/module-node.js";
import type { Substitutes } from "./scan/substitutes.js";
import type { Visibility } from "./visibility/visibility.js";

interface Host {
  readonly visibility: Visibility;
  lookupIn(container: Container): Lookup;
}

function providerOfMock(provide: Token, useValue: unknown): Provider | undefined {
  // An `intercept` that takes no argument, as in an automatic mock, could never call the method under test.
  if (isUsedAsInterceptor(provide) && !(useValue as Partial<Interceptor> | undefined)?.intercept?.length)
    return provide as Class;
  return useValue === undefined ? undefined : { provide, useValue };
}

/** The providers of what no module in view provides: built-ins, and then a test's mocks. All modules share a mock. */
export class Fallbacks {
  mock: Substitutes["mock"];
  readonly #mocked = new Map<Token, Provider | undefined>();
  /** Each copy of NestJS has a class of its own. */
  readonly #reflectors = new Map<Class, unknown>();

  constructor(
    private readonly host: Host,
    private readonly plugin: ModulePlugin,
  ) {}

  forModule(module: ModuleNode, token: Token): Provider | undefined {
    const builtIn = this.#builtIn(module, token);
    if (builtIn || !this.mock || token === REQUEST) return builtIn;
    if (!this.#mocked.has(token)) this.#mocked.set(token, providerOfMock(token, this.mock(token)));
    return this.#mocked.get(token);
  }

  /** A direct call sees the root's built-ins, and the mocks that modules have asked for. */
  forApplication(token: Token): Provider | undefined {
    const mocked = this.#mocked.get(token);
    return this.#builtIn(this.host.visibility.modules[0]!, token) ?? (mocked === token ? undefined : mocked);
  }

  #builtIn(module: ModuleNode, provide: Token): Provider | undefined {
    const { host } = this;
    const supplied = this.plugin.builtIn?.(provide, module);
    if (supplied) return supplied;
    if (provide === "REQUEST") return { provide, useExisting: optional(REQUEST) };
    if (provide === "INQUIRER") return { provide, useExisting: INQUIRER };
    // Core would declare it outside all modules, where it would hide a module's own provider of it.
    // The value that a scope is given comes before this one.
    if (provide === REQUEST && host.visibility.owners(provide).length > 0) {
      return { provide, useFactory: () => undefined, scope: "request" };
    }

    const ModuleRef = moduleRefClassFor(provide);
    if (ModuleRef) {
      const useFactory = (container: Container): unknown => new ModuleRef(host.lookupIn(container), module);
      return { provide, useFactory, inject: [Container] };
    }

    if (!isNestReflector(provide)) return undefined;
    if (!this.#reflectors.has(provide)) this.#reflectors.set(provide, new provide());
    return { provide, useValue: this.#reflectors.get(provide) };
  }
}
