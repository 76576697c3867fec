import { isClass } from "../declare/record.js";
import {
  type BuildNode,
  type ClassNode,
  declaredCountOf,
  type FactoryNode,
  type Node,
} from "../plan/node.js";
import { hasListener } from "../registry/events.js";
import { disposedMeanwhile } from "../report/explanations.js";
import { announce, announceInjection } from "./events.js";
import { type Failure, failureAlong } from "./failure.js";
import { type Consumer, extrasOf, type Frame, running } from "./frame.js";
import { buildInHooks } from "./ownership/build-hooks.js";
import { isClaimed } from "./ownership/claims.js";
import { runDisposer } from "./ownership/close-instances.js";
import {
  hasLifecycle,
  isDisposable,
  methodOf,
  onlyDisposerOf,
  promiseFrom,
} from "./ownership/lifecycle-methods.js";
import { isNewResource, own } from "./ownership/own.js";
import type { Dispose } from "./ownership/resources.js";
import { isPromise, Pending } from "./pending.js";
import { keepInstance, registrationIn } from "./store.js";

// How one instance is made from the values of its inputs. Compiled code comes here for all but the plainest.

/** The consumer that a node's inputs are told about. Modifiers, aliases and wrappers pass their own along. */
export function consumerBelow(node: Node, consumer: Consumer): Consumer {
  if (node.kind === "class") return node.record.class;
  if (node.asksForConsumer && (node.kind === "group" || node.kind === "choice") && node.holder)
    return consumerBelow(node.holder, consumer);
  if (node.kind !== "factory" || node.registration.wraps) return consumer;
  const { token } = node.record;
  return isClass(token) ? token : undefined;
}

/** Builds an instance from the values of its inputs. Its outcome is the instance, or a `Pending`. */
type Builder = (node: BuildNode, frame: Frame, values: unknown[]) => unknown;

/**
 * Tells listeners and `inject()` what is about to be built, and gives the function that builds it.
 * It takes two calls so that little is on the stack while user code runs.
 */
export function builderFor(node: BuildNode, frame: Frame, consumer: Consumer, values: unknown[]): Builder {
  if (frame.context.registry.settings.hasListened) announceInputs(node, frame, values);
  if (node.kind === "class" && node.record.injected.length > 0) prepareInjections(node, frame, values);
  frame.node = node;
  frame.consumer = consumer;
  if (running.hooks.length > 0 && frame.owner) return callInHooks;
  return (node.kind === "factory" ? callFactory : callClass) as Builder;
}

function announceInputs(node: BuildNode, frame: Frame, values: unknown[]): void {
  if (!hasListener(frame.context.registry, "inject")) return;
  frame.node = undefined;
  for (let index = 0; index < declaredCountOf(node); index++)
    announceInjection(frame.context, node, node.inputs[index]!, values[index]);
}

/** Keeps what was built ahead for `inject()` calls, unless asking again would give the same instance. */
export function prepareInjections(holder: BuildNode, frame: Frame, values: unknown[]): void {
  const prepared = [];
  for (let index = declaredCountOf(holder); index < values.length; index++) {
    const node = holder.inputs[index]!;
    if (!node.registration || node.scope === "transient") prepared.push({ node, value: values[index] });
  }
  if (prepared.length > 0) extrasOf(frame).prepared = prepared;
}

function callInHooks(node: BuildNode, frame: Frame, values: unknown[]): unknown {
  return buildInHooks(node, frame, () =>
    node.kind === "factory" ? callFactory(node, frame, values) : callClass(node, frame, values),
  );
}

function callFactory(node: FactoryNode, frame: Frame, values: unknown[]): unknown {
  const { record, position } = registrationIn(node, frame.context);
  if (position !== undefined) throw failureAlong([], disposedMeanwhile(node));
  const { factory } = record;
  return finishFactory(node, frame, factory(...argumentsOf(node, frame, values)), values, record.dispose);
}

function callClass(node: ClassNode, frame: Frame, values: unknown[]): unknown {
  const Class = node.getSubclass?.() ?? node.record.class;
  return finishClass(node, frame, new Class(...argumentsOf(node, frame, values)), values);
}

/** The values for a provider's parameters. The subclass for interceptors takes those first. */
function argumentsOf(node: BuildNode, frame: Frame, values: unknown[]): unknown[] {
  const { length } = node.record.parameters;
  const parameters = node.kind === "class" && values.length > length ? values.slice(0, length) : values;
  const args = node.isAssisted ? withArguments(node, parameters, frame) : parameters;
  return node.getSubclass ? [values[declaredCountOf(node) - 1], ...args] : args;
}

/** The caller's arguments fill the assisted parameters in order; any more follow the last parameter. */
function withArguments({ inputs }: Node, parameters: unknown[], { extras }: Frame): unknown[] {
  const given = [...(extras?.args ?? [])];
  const filled = parameters.map((value, index) =>
    inputs[index]!.kind === "argument" ? given.shift() : value,
  );
  return [...filled, ...given];
}

/** Waits for a factory's result if it is a promise, and then completes it. Compiled code has a quick `isPlain` for it. */
export function finishFactory(
  node: FactoryNode,
  frame: Frame,
  result: unknown,
  values: unknown[],
  dispose: Dispose,
  isPlain?: (result: unknown) => boolean,
): unknown {
  if (!isPromise(result) || values.includes(result))
    return completeResult(node, frame, result, values, dispose);
  return waitFor(result, node, frame, (awaited) =>
    !dispose && isPlain?.(awaited)
      ? complete(node, frame, awaited, false, dispose)
      : completeResult(node, frame, awaited, values, dispose),
  );
}

function completeResult(
  node: BuildNode,
  frame: Frame,
  result: unknown,
  values: unknown[],
  dispose: Dispose,
): unknown {
  const mustClose = dispose !== undefined || isNewResource(node, frame.context, result, values);
  return complete(node, frame, result, mustClose, dispose);
}

function finishClass(node: ClassNode, frame: Frame, instance: object, values: unknown[]): unknown {
  const { record, registration } = node;
  if (record.properties.length > 0) setProperties(node, instance, values);
  if (registration.hasLifecycle === undefined) {
    registration.hasLifecycle = hasLifecycle(instance);
    if (registration.hasLifecycle && instance instanceof record.class)
      registration.onlyDisposer = onlyDisposerOf(instance);
  }
  if (registration.hasLifecycle && !registration.onlyDisposer) return runOnInit(node, frame, instance);
  return complete(node, frame, instance, registration.hasLifecycle || !!record.dispose, record.dispose);
}

function setProperties({ record, inputs }: ClassNode, instance: object, values: unknown[]): void {
  record.properties.forEach(({ key, set }, position) => {
    const index = record.parameters.length + position;
    if (inputs[index]!.kind === "absent") return;
    if (set) set(instance, values[index]);
    else (instance as Record<typeof key, unknown>)[key] = values[index];
  });
}

/** Completes an instance once its `onInit`, if it has one, has ended. */
export function runOnInit(node: ClassNode, frame: Frame, instance: object): unknown {
  const { dispose } = node.record;
  const started = promiseFrom(methodOf(instance, "onInit")?.call(instance), instance);
  // A constructor that returns some other object is a factory by another name.
  const finish = (): unknown =>
    instance instanceof node.record.class
      ? complete(node, frame, instance, !!dispose || isDisposable(instance), dispose)
      : completeResult(node, frame, instance, [], dispose);
  return started ? waitFor(started, node, frame, finish) : finish();
}

/** Waits for the promise of a factory or `onInit`. */
function waitFor(
  promise: Promise<unknown>,
  node: BuildNode,
  frame: Frame,
  finish: (result: unknown) => unknown,
): Pending {
  return Pending.after(promise, node, frame, finish, frame.extras?.awaited?.get(node)?.splice(0));
}

/** Gives a finished instance to whoever closes it, and tells listeners. */
export function complete(
  node: BuildNode,
  frame: Frame,
  instance: unknown,
  mustClose: boolean,
  dispose: Dispose,
): unknown {
  const { context } = frame;
  if (context.hasEnded || frame.extras?.isAbandoned)
    return refuseLate(node, frame, instance, mustClose, dispose);
  if (mustClose) own(node, frame.owner, instance, dispose, frame.singleton);
  if (hasListener(context.registry, "create")) {
    // A listener may ask for what it hears of.
    keepInstance(node, context, instance);
    frame.node = undefined;
    announce(context.registry, "create", node, instance);
  }
  return instance;
}

/** Closes at once an instance that was finished after its container's end, or after a start gave up on it. */
function refuseLate(
  node: BuildNode,
  frame: Frame,
  instance: unknown,
  mustClose: boolean,
  dispose: Dispose,
): Pending {
  const refusal = (more?: { cause: unknown }): Failure =>
    failureAlong([], { ...disposedMeanwhile(node), ...more });
  const isOurs = mustClose && (dispose !== undefined || !isClaimed(instance));
  const failure = new Promise((resolve) => resolve(isOurs && runDisposer({ node, instance, dispose }))).then(
    () => refusal(),
    (cause: unknown) => refusal({ cause }),
  );
  if (!frame.canWait) throw refusal();
  return Pending.after(failure, node, frame, (thrown) => {
    throw thrown;
  });
}
