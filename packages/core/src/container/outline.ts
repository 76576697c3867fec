import type { ProviderKind } from "../declare/record.js";
import { eagerInputsOf, type Node, providerKindOf } from "../plan/node.js";
import { openPlanOf } from "../run/context.js";
import type { Container } from "./container.js";
import { contextOf } from "./protocol.js";
import { allProviders } from "./registrations.js";

/**
 * What one provider depends on. Each number is an index in `registrations()`.
 *
 * @deprecated It serves Tenon's own packages. No outside author should need it.
 */
export interface ProviderOutline {
  readonly kind: ProviderKind;
  readonly dependencies: readonly number[];
  /** Those that are built after it, if at all. */
  readonly lazyDependencies: readonly number[];
}

/**
 * The edges of `graph()`, for each of `registrations()`. It names nothing, and so takes a fraction of the time.
 *
 * @deprecated It serves Tenon's own packages. No outside author should need it.
 */
export function outlineOf(container: Container): ProviderOutline[] {
  const providers = allProviders(openPlanOf(contextOf(container, "outlineOf"), "list dependencies"));
  const indexes = new Map<unknown, number>();
  providers.forEach(({ registration }, index) => indexes.set(registration, index));

  function follow(node: Node, into: number[], lazy: number[]): void {
    if (node.registration) {
      const index = indexes.get(node.registration);
      if (index !== undefined) into.push(index);
    } else {
      for (const input of node.inputs) follow(input, eagerInputsOf(node).length > 0 ? into : lazy, lazy);
    }
  }

  return providers.map((node) => {
    const { inputs, state } = node;
    const dependencies: number[] = [];
    const lazy: number[] = [];
    for (let index = 0; index < inputs.length; index++) follow(inputs[index]!, dependencies, lazy);
    state?.askedFor?.forEach((isEager, input) => follow(input, isEager ? dependencies : lazy, lazy));
    return { kind: providerKindOf(node), dependencies, lazyDependencies: lazy };
  });
}
