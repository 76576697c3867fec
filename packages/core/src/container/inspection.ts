import { Container, contextOf } from "./container.js";
import type { Dependency } from "../declare/dependency.js";
import type { Layer } from "../plan/layer.js";
import { lookUp, visibleIn } from "../plan/lookup.js";
import { Registration } from "../plan/registration.js";
import { describeRegistration, type RegistrationInfo } from "./registrations.js";
import { disposedError } from "../run/context.js";
import { nodeFor } from "../run/resolve.js";

/** The provider that answers a dependency, seen through aliases; `undefined` if no single one does. */
export function registrationOf(container: Container, dependency: Dependency): RegistrationInfo | undefined {
  const context = contextOf(container, "registrationOf");
  let node = nodeFor(context, dependency);
  while (!node.fault && ["alias", "optional", "forward"].includes(node.kind)) node = node.inputs[0]!;
  return node.registration && node.kind !== "alias" ? describeRegistration(node, context) : undefined;
}

/** Whether a dependency can only be had in a request scope: it is request-scoped, or needs something that is. */
export function needsScope(container: Container, dependency: Dependency): boolean {
  return nodeFor(contextOf(container, "needsScope"), dependency).needsScope;
}

function copy(
  { record, wraps, layer, implicit }: Registration,
  into: Layer,
  values: unknown[],
): Registration {
  const isGiven = record.kind === "fromScope" && record.target !== undefined;
  // A value stays the original's to dispose of.
  const value = {
    ...record,
    kind: "value",
    dispose: undefined,
    target: isGiven ? values[record.target as number] : record.target,
  } as const;
  const result = new Registration(isGiven || record.kind === "value" ? value : record, into);
  const inner = wraps === "inherited" ? lookUp(layer.parent, record.token, record.namespace)![0] : wraps;
  result.wraps = inner && copy(inner, into, values);
  result.implicit = implicit;
  return result;
}

/** A new root container with the options of `source` and every provider in its view, but no instance. */
export function copyContainer<Registry extends object>(source: Container<Registry>): Container<Registry> {
  const context = contextOf(source, "copyContainer");
  if (context.ended) throw disposedError("copy its providers");
  const { autoRegister, compile, namespace } = context.layer.settings;
  const container = new Container<Registry>({ autoRegister, compile, namespace });
  const { layer } = contextOf(container, "copyContainer");
  for (const registration of visibleIn(context.layer)) {
    const { token, namespace } = registration.record;
    layer.put([...(layer.own(token, namespace) ?? []), copy(registration, layer, context.values)]);
  }
  return container;
}
