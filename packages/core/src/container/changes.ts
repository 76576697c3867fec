import { displayName } from "../declare/display-name.js";
import { checkToken, isBareValue, type ProviderRecord, toRecord, toRecords } from "../declare/record.js";
import { isBuiltIn, type Token } from "../declare/token.js";
import type { TenonError } from "../errors.js";
import { MissingNode, type Node } from "../plan/node.js";
import { planOf } from "../plan/plan.js";
import { findPath } from "../plan/traversal.js";
import { override, refuseMixing, register, wrap } from "../registry/changes.js";
import { emit, type EventName, hasListener, listen } from "../registry/events.js";
import { lookUp, providerOf } from "../registry/look-up.js";
import { Registry } from "../registry/registry.js";
import { emptyScopeOf, withValue } from "../registry/shared-registries.js";
import { explainFault } from "../report/explanations.js";
import { tokenOf } from "../report/names.js";
import { toError } from "../report/problems.js";
import { Context, disposedError, NO_VALUES } from "../run/context.js";
import { ownInstance } from "../run/ownership/claim.js";
import { forgetPlan } from "../run/state.js";
import { allProviders } from "./registrations.js";

// Every change to a running container's registry is made here, because each must also throw its plan away.

function changeableRegistry(context: Context, action: string): Registry {
  if (context.hasEnded) throw disposedError(action);
  return context.ownRegistry();
}

/** Follows up on records that have just been put in a container's registry. */
function afterChange(context: Context, records: ProviderRecord[]): void {
  const { registry } = context;
  forgetPlan(registry);
  for (let index = 0; index < records.length; index++) {
    const record = records[index]!;
    // A value with a disposer is owned from the start, whether it is used or not.
    if (record.kind !== "value" || !record.dispose) continue;
    const registration = registry
      .get(record.token, record.namespace)!
      .find((each) => each.record === record)!;
    ownInstance(planOf(registry).nodeOf(registration), context, record.value);
  }
  if (hasListener(registry, "register"))
    for (const { token } of records) emit(registry, "register", { token });
}

/** Registers providers, using up the list. */
export function addProviders(context: Context, providers: unknown[]): void {
  const shared = context.hasEnded ? undefined : sharedRegistryWith(context.registry, providers);
  if (shared) {
    context.registry = shared;
    context.values =
      context.values.length > 0 ? context.values.concat(toValues(providers)) : toValues(providers);
    return;
  }
  const registry = changeableRegistry(context, "register a provider");
  const records = toRecords(providers);
  register(registry, records);
  afterChange(context, records);
}

export function overrideProviders(context: Context, providers: unknown[]): void {
  const records = toRecords(providers);
  const registry = changeableRegistry(context, "override a provider");
  for (const record of records) {
    const { token, namespace = registry.settings.namespace } = record;
    refuseMixing(record, lookUp(registry, token, namespace));
    if (!providerOf(registry, token, namespace) && !isBuiltIn(token) && !isNeeded(registry, token))
      throw nothingTo("override", registry, token);
  }
  override(registry, records);
  afterChange(context, records);
}

export function wrapProvider(
  context: Context,
  token: unknown,
  wrapper: unknown,
  dependencies: unknown,
): void {
  const registry = changeableRegistry(context, "wrap a provider");
  checkToken(token, "The first argument of wrap()");
  const record = toRecord({ provide: token, useFactory: wrapper, inject: dependencies });
  const inner = providerOf(registry, token, registry.settings.namespace);
  if (!inner) throw nothingTo("wrap", registry, token);
  afterChange(context, [wrap(registry, inner, record)]);
}

/** Whether some provider asks for a token that nothing provides, or builds it through `factory()`. */
function isNeeded(registry: Registry, token: Token): boolean {
  const asksForIt = (node: Node): boolean =>
    tokenOf(node) === token && (!node.registration || node.isAssisted);
  return !!findPath<Node>(allProviders(planOf(registry)), (node) => node.inputs, asksForIt);
}

function nothingTo(verb: string, registry: Registry, token: Token): TenonError {
  const { namespace } = registry.settings;
  const missing = new MissingNode(
    { kind: "noProvider", token, holder: undefined, registry, namespace },
    token,
  );
  const what = `There is no ${displayName(token)} to ${verb}.`;
  return toError({ ...explainFault(missing, missing.fault!), what }, [missing]);
}

/** Compiled code leaves events out, so it is thrown away whenever the listeners change. */
export function addListener(
  context: Context,
  event: EventName,
  listener: (event: never) => void,
): () => void {
  const registry = changeableRegistry(context, "add a listener");
  const remove = listen(registry, event, listener);
  forgetPlan(registry);
  return () => {
    remove();
    forgetPlan(registry);
  };
}

export function openChild(parent: Context, providers: unknown[]): Context {
  const registry = changeableRegistry(parent, "create a child");
  const context = new Context(new Registry(registry.settings, registry, registry.inScope), parent);
  addProviders(context, providers);
  return context;
}

/** Opens a request scope, using up the list. */
export function openScope(parent: Context, providers: unknown[]): Context {
  // A request that is being waited for may still open scopes of its own.
  if (parent.scope ? parent.hasEnded : parent.isEnding) throw disposedError("open a scope");
  const empty = parent.registry.emptyScope ?? emptyScopeOf(parent.ownRegistry());
  const shared = sharedRegistryWith(empty, providers);
  if (shared) return new Context(shared, parent, toValues(providers));
  const scope = new Context(empty, parent, NO_VALUES);
  addProviders(scope, providers);
  return scope;
}

/** The shared registry for a scope that is given these providers too, if they are all bare values. */
function sharedRegistryWith(
  registry: Registry | undefined,
  providers: readonly unknown[],
): Registry | undefined {
  if (registry!.sharing === undefined || hasListener(registry, "register")) return undefined;
  for (let index = 0; index < providers.length && registry !== undefined; index++) {
    const provider = providers[index];
    registry = isBareValue(provider) ? withValue(registry, provider.provide) : undefined;
  }
  return registry;
}

/** Replaces each bare value provider in a list with its value. */
function toValues(providers: unknown[]): unknown[] {
  for (let index = 0; index < providers.length; index++) {
    providers[index] = (providers[index] as { useValue: unknown }).useValue;
  }
  return providers;
}
