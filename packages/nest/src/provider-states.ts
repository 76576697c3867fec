import type { RegistrationInfo, Token } from "@tenon/core";
import { type Namespace, needsScope, registrationOf, within } from "@tenon/core/extension";
import type { ApplicationPlan } from "@tenon/modules/extension";

/** What a token leads to in a module. For an alias, it is the provider at the end of the chain. */
export interface ProviderState extends Partial<RegistrationInfo> {
  readonly needsScope: boolean;
}

/** Asks the container about its providers. Once it has closed, the last answers still stand, as in NestJS. */
export class ProviderStates {
  readonly #framework: { readonly plan: ApplicationPlan };
  #remembered: Map<Token, Map<Namespace | undefined, ProviderState>> | undefined;

  constructor(framework: { readonly plan: ApplicationPlan }) {
    this.#framework = framework;
  }

  get isClosed(): boolean {
    return this.#remembered !== undefined;
  }

  of(namespace: Namespace | undefined, token: Token): ProviderState {
    if (this.#remembered) return this.#remembered.get(token)?.get(namespace) ?? { needsScope: false };
    const { container } = this.#framework.plan;
    const dependency = namespace ? within(namespace, token) : token;
    return { ...registrationOf(container, dependency), needsScope: needsScope(container, dependency) };
  }

  /** Keeps the state of every provider. It is called just before the container closes. */
  remember(): void {
    const remembered = new Map<Token, Map<Namespace | undefined, ProviderState>>();
    for (const { token, namespace } of this.#framework.plan.container.registrations()) {
      const states = remembered.get(token) ?? new Map<Namespace | undefined, ProviderState>();
      remembered.set(token, states.set(namespace, this.of(namespace, token)));
    }
    this.#remembered = remembered;
  }

  /** After the container has closed, the singletons that a token had in one module or in all. Before, none. */
  closedSingletons(token: Token, module: Namespace | undefined): unknown[] {
    return [...(this.#remembered?.get(token) ?? [])]
      .filter(([namespace, state]) => (!module || namespace === module) && "instance" in state)
      .map(([, { instance }]) => instance);
  }
}
