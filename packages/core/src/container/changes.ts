import { displayName } from "../declare/display-name.js";
import { checkToken, type ProviderRecord, toRecord, toRecords } from "../declare/record.js";
import { isBuiltIn, type Token } from "../declare/token.js";
import type { TenonError } from "../errors.js";
import { MissingNode, type Node } from "../plan/node.js";
import { discardPlan, planOf } from "../plan/plan.js";
import { findPath } from "../plan/traversal.js";
import { override, refuseMixing, register, wrap } from "../registry/changes.js";
import { emit, type EventName, hasListener, listen } from "../registry/events.js";
import { lookUp, providerOf } from "../registry/look-up.js";
import type { Registry } from "../registry/registry.js";
import { explainFault } from "../report/explanations.js";
import { tokenOf } from "../report/names.js";
import { toError } from "../report/problems.js";
import { type Context, disposedError } from "../run/context.js";
import { own } from "../run/ownership/own.js";
import { ownRegistry, shapeToExtend, shareWith, withValues } from "./sharing.js";
import { allProviders } from "./registrations.js";

// Every change to a running container's registry is made here, because each must also throw its plan away.

function changeableRegistry(context: Context, action: string): Registry {
  if (context.hasEnded) throw disposedError(action);
  return ownRegistry(context);
}

/** Follows up on records that have just been put in a container's registry. */
function afterChange(context: Context, records: ProviderRecord[]): void {
  const { registry } = context;
  if (!registry.shape) discardPlan(registry);
  for (let index = 0; index < records.length; index++) {
    const record = records[index]!;
    // A value with a disposer is owned from the start, whether it is used or not.
    if (record.kind !== "value" || !record.dispose) continue;
    const providers = registry.get(record.token, record.namespace)!;
    const registration = record.multi ? providers.findLast((each) => each.record === record)! : providers[0]!;
    own(context.plan.nodeOf(registration), context, record.value, record.dispose, undefined);
  }
  if (hasListener(registry, "register"))
    for (const { token } of records) emit(registry, "register", { token });
}

/** Registers providers, using up the list. */
export function addProviders(context: Context, providers: unknown[]): void {
  if (context.hasEnded) throw disposedError("register a provider");
  const shape = shapeToExtend(context);
  const withBareValues = withValues(shape, providers);
  if (withBareValues) {
    context.registry = withBareValues;
    context.given = context.given.length > 0 ? context.given.concat(providers) : providers;
    return;
  }
  const records = toRecords(providers);
  if (!shareWith(context, shape, records)) register(ownRegistry(context), records);
  afterChange(context, records);
}

export function overrideProviders(context: Context, providers: unknown[]): void {
  const records = toRecords(providers);
  const registry = changeableRegistry(context, "override a provider");
  for (const record of records) {
    const { token, namespace = registry.settings.namespace } = record;
    refuseMixing(record, lookUp(registry, token, namespace)?.[0]);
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

/** Compiled code leaves events out, so any that there is goes whenever the listeners change. */
export function addListener(
  context: Context,
  event: EventName,
  listener: (event: never) => void,
): () => void {
  const registry = changeableRegistry(context, "add a listener");
  const remove = listen(registry, event, listener);
  if (registry.settings.hasCode) discardPlan(registry);
  return () => {
    remove();
    if (registry.settings.hasCode) discardPlan(registry);
  };
}
