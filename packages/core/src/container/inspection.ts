import type { Dependency } from "../declare/dependency.js";
import { passesOn } from "../plan/node.js";
import { providerOf, visibleIn } from "../registry/look-up.js";
import { Registration } from "../registry/registration.js";
import type { Registry as ProviderRegistry } from "../registry/registry.js";
import { recordIn } from "../registry/shapes.js";
import { type Context, disposedError } from "../run/context.js";
import { nodeFor } from "../run/resolve.js";
import { Container } from "./container.js";
import { contextOf } from "./protocol.js";
import type { RegistrationInfo } from "./registrations.js";

/** The provider that answers a dependency, seen through aliases; `undefined` if no single one does. */
export function registrationOf(container: Container, dependency: Dependency): RegistrationInfo | undefined {
  const context = contextOf(container, "registrationOf");
  let node = nodeFor(context, dependency);
  while (!node.fault && passesOn(node)) node = node.inputs[0]!;
  return node.registration && node.kind !== "alias" ? container["~describe"](node) : undefined;
}

/** Whether a dependency can only be had in a request scope: it is request-scoped, or needs something that is. */
export function needsScope(container: Container, dependency: Dependency): boolean {
  return nodeFor(contextOf(container, "needsScope"), dependency).needsScope;
}

/** A value that is another one whenever the providers in a container's view have changed, for caching look-ups. */
export function revisionOf(container: Container): unknown {
  return contextOf(container, "revisionOf").plan;
}

/** Whether a container is `ancestor`, or a child or scope anywhere below it. */
export function descendsFrom(container: Container, ancestor: Container): boolean {
  const wanted = contextOf(ancestor, "descendsFrom");
  let context: Context | undefined = contextOf(container, "descendsFrom");
  while (context !== undefined && context !== wanted) context = context.parent;
  return context !== undefined;
}

function copy(original: Registration, into: ProviderRegistry, values: unknown[]): Registration {
  const { wraps, registry, isOverride } = original;
  const record = recordIn(original, values);
  // A value stays the original's to dispose of.
  const result = new Registration(record.kind === "value" ? { ...record, dispose: undefined } : record, into);
  const inner = wraps === "inherited" ? providerOf(registry.parent!, record.token, record.namespace) : wraps;
  return Object.assign(result, { isOverride, wraps: inner && copy(inner, into, values) });
}

/** A new root container with the options of `source` and every provider in its view, but no instance. */
export function copyContainer<Registry extends object>(source: Container<Registry>): Container<Registry> {
  const context = contextOf(source, "copyContainer");
  if (context.hasEnded) throw disposedError("copy its providers");
  const { autoRegister, compile, namespace } = context.registry.settings;
  const container = new Container<Registry>({ autoRegister, compile, namespace });
  const { registry } = contextOf(container, "copyContainer");
  for (const registration of visibleIn(context.registry)) {
    const { token, namespace } = registration.record;
    const providers = registry.get(token, namespace) ?? [];
    providers.push(copy(registration, registry, context.given));
    registry.set(providers);
  }
  return container;
}
