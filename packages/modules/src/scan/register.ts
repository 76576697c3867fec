import { type Container, type Problem, TenonError } from "@tenon/core";
import { isToken } from "../declare/values.js";
import * as mistakes from "./mistakes.js";
import { isMulti, type ListedProvider, type ModuleNode } from "./module-node.js";
import type { ProviderObject } from "./translate-provider.js";

/** Hands a module's providers to core. If it refuses any, they go one at a time so that each refusal is reported. */
export function registerProviders(module: ModuleNode, container: Container, problems: Problem[]): void {
  const providers: ProviderObject[] = [];
  const collect = ({ provider }: ListedProvider): unknown => providers.push(provider);
  module.providers.forEach((listed) => listed.forEach(collect));
  try {
    container.register(...(providers as never[]));
  } catch {
    for (const listed of module.providers.values()) registerEach(module, listed, container, problems);
  }
}

function registerEach(
  module: ModuleNode,
  listed: ListedProvider[],
  container: Container,
  problems: Problem[],
): void {
  for (const listing of listed) {
    const { provider, place } = listing;
    try {
      container.register(provider as never);
    } catch (error) {
      if (!(error instanceof TenonError)) throw error;
      problems.push(mistakes.refusedAt(place ?? `A provider of ${module.name}`, error));
      const { provide } = provider;
      if (listed.length === 1 && isToken(provide)) {
        container.register({ provide, useValue: undefined, multi: isMulti(listing), namespace: module });
      }
    }
  }
}
