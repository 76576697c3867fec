import { eagerInputsOf, type Node, type ProviderNode } from "../plan/node.js";
import { emit, hasListener } from "../registry/events.js";
import type { Registry } from "../registry/registry.js";
import { chosenBranch } from "./choices.js";
import type { Context } from "./context.js";

/** Tells listeners that an instance was built or closed. */
export function announce(
  registry: Registry,
  name: "create" | "dispose",
  node: ProviderNode,
  instance: unknown,
): void {
  if (!hasListener(registry, name)) return;
  const { token, namespace } = node.record;
  emit(registry, name, { token, instance, scope: node.scope!, namespace });
}

/** Emits `inject` for each provider whose instance is in the value of `input`. */
export function announceInjection(
  context: Context,
  consumer: ProviderNode,
  input: Node,
  value: unknown,
): void {
  if (input.registration) {
    emit(context.registry, "inject", {
      token: input.record.token,
      instance: value,
      consumer: consumer.record.token,
    });
    return;
  }
  if (input.kind === "choice") {
    const branch = chosenBranch(input, context);
    return branch && announceInjection(context, consumer, branch, value);
  }
  eagerInputsOf(input).forEach((each, index) => {
    const key = input.kind === "list" ? index : input.kind === "group" ? input.keys[index] : undefined;
    announceInjection(context, consumer, each, key === undefined ? value : Reflect.get(value as object, key));
  });
}
