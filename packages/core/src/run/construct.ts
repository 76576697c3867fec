import { isClass } from "../declare/record.js";
import {
  type BuildNode,
  type ClassNode,
  declaredCountOf,
  type FactoryNode,
  isBuildNode,
  type Node,
} from "../plan/node.js";
import { hasListener } from "../registry/events.js";
import { disposedMeanwhile } from "../report/explanations.js";
import { announce, announceInjection } from "./events.js";
import { type Failure, failureAlong } from "./failure.js";
import { type Consumer, extrasOf, type Frame, running } from "./frame.js";
import { buildInHooks } from "./ownership/build-hooks.js";
import { close, isClaimed, isFactorysOwn, ownInstance } from "./ownership/claim.js";
import {
  hasLifecycle,
  isDisposable,
  methodOf,
  onlyDisposerOf,
  promiseFrom,
} from "./ownership/lifecycle-methods.js";
import type { Owned } from "./ownership/resources.js";
import { isPromise, Pending, type Step, valueOf } from "./pending.js";
import { providerStateOf } from "./state.js";
import { keep } from "./store.js";

// How one instance is made from the values of its inputs. The walker and compiled code both come here.

/** The consumer that a node's inputs are told about. Modifiers, aliases and wrappers pass their own along. */
export function consumerBelow(node: Node, consumer: Consumer): Consumer {
  if (node.kind === "class") return node.record.class;
  if (node.kind === "group" && node.holder) return consumerBelow(node.holder, consumer);
  if (node.kind !== "factory" || node.registration.wraps) return consumer;
  const { token } = node.record;
  return isClass(token) ? token : undefined;
}

/** The value of a node that builds nothing itself. */
export function combine(node: Node, values: unknown[]): unknown {
  if (node.kind === "group") return Object.fromEntries(node.keys.map((key, index) => [key, values[index]]));
  return node.kind === "list" ? values : values[0];
}

/** Builds an instance from the values of its inputs. Its outcome is the instance, or a `Pending`. */
type Builder = (node: BuildNode, frame: Frame, values: unknown[]) => unknown;

/**
 * Tells listeners and `inject()` what is about to be built, and gives the function that builds it.
 * It takes two calls so that little is on the stack while user code runs.
 */
export function builderFor(node: BuildNode, frame: Frame, consumer: Consumer, values: unknown[]): Builder {
  const { registry } = frame.context;
  if (hasListener(registry, "inject")) {
    frame.node = undefined;
    for (let index = 0; index < declaredCountOf(node); index++)
      announceInjection(registry, node, node.inputs[index]!, values[index]);
  }
  if (node.kind === "class" && node.record.injected.length > 0) prepareInjections(node, frame, values);
  frame.node = node;
  frame.consumer = consumer;
  if (running.hooks.length > 0 && frame.owner) return callInHooks;
  return (node.kind === "factory" ? callFactory : callClass) as Builder;
}

/** Waits for the outcomes of a node's inputs, and then takes `step`, which finds them in the `Pending`. */
export function waitForInputs(
  node: Node,
  frame: Frame,
  consumer: Consumer,
  outcomes: unknown[],
  step: Step,
): Pending {
  const pending = Pending.afterAll(outcomes, node, frame, step);
  pending.consumer = consumer;
  return pending;
}

/** The step that gives any node its value once its inputs are done. */
export function buildWhenReady(_: unknown, { node, frame, consumer, awaited }: Pending): unknown {
  const values = awaited!.map(valueOf);
  if (!isBuildNode(node)) return combine(node, values);
  refuseIfEnded(node, frame);
  running.frame = frame;
  try {
    return builderFor(node, frame, consumer, values)(node, frame, values);
  } finally {
    running.frame = undefined;
  }
}

export function refuseIfEnded(node: BuildNode, { context }: Frame): void {
  if (context.hasEnded) throw failureAlong([], disposedMeanwhile(node));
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
  return buildInHooks(node, frame.owner!, () =>
    node.kind === "factory" ? callFactory(node, frame, values) : callClass(node, frame, values),
  );
}

function callFactory(node: FactoryNode, frame: Frame, values: unknown[]): unknown {
  const { factory } = node.record;
  return finishFactory(
    node,
    frame,
    factory(...(node.isAssisted ? argumentsOf(node, frame, values) : values)),
    values,
  );
}

function callClass(node: ClassNode, frame: Frame, values: unknown[]): unknown {
  return finishClass(
    node,
    frame,
    new (node.subclass ?? node.record.class)(...argumentsOf(node, frame, values)),
    values,
  );
}

/** The values for a provider's parameters. The subclass for interceptors takes those first. */
function argumentsOf(node: BuildNode, frame: Frame, values: unknown[]): unknown[] {
  const { length } = node.record.parameters;
  const parameters = values.length > length ? values.slice(0, length) : values;
  const args = node.isAssisted
    ? withArguments(node, parameters, [...(frame.extras?.args ?? [])])
    : parameters;
  return node.kind === "class" && node.subclass ? [values[declaredCountOf(node) - 1], ...args] : args;
}

/** The caller's arguments fill the assisted parameters in order; any more follow the last parameter. */
function withArguments({ inputs }: Node, parameters: unknown[], given: unknown[]): unknown[] {
  const filled = parameters.map((value, index) =>
    inputs[index]!.kind === "argument" ? given.shift() : value,
  );
  return [...filled, ...given];
}

/** Waits for a factory's result if it is a promise, and then completes it. */
export function finishFactory(node: FactoryNode, frame: Frame, result: unknown, values: unknown[]): unknown {
  if (!isPromise(result) || values.includes(result)) return completeResult(node, frame, result, values);
  return waitFor(result, node, frame, (awaited) => completeResult(node, frame, awaited, values));
}

export function completeResult(node: BuildNode, frame: Frame, result: unknown, values: unknown[]): unknown {
  return complete(node, frame, result, isFactorysOwn(node, frame.context, result, values));
}

function finishClass(node: ClassNode, frame: Frame, instance: object, values: unknown[]): unknown {
  const { properties, dispose } = node.record;
  if (properties.length > 0) setProperties(node, instance, values);
  const state = providerStateOf(node);
  if (state.hasLifecycle === undefined) {
    state.hasLifecycle = hasLifecycle(instance);
    if (state.hasLifecycle && instance instanceof node.record.class)
      state.onlyDisposer = onlyDisposerOf(instance);
  }
  if (state.hasLifecycle && !state.onlyDisposer) return start(node, frame, instance);
  return complete(node, frame, instance, state.hasLifecycle || !!dispose);
}

function setProperties({ record, inputs }: ClassNode, instance: object, values: unknown[]): void {
  record.properties.forEach(({ key, set }, position) => {
    const index = record.parameters.length + position;
    if (inputs[index]!.kind === "absent") return;
    if (set) set(instance, values[index]);
    else (instance as Record<typeof key, unknown>)[key] = values[index];
  });
}

/** Runs `onInit`, if there is one. */
export function start(node: ClassNode, frame: Frame, instance: object): unknown {
  const started = promiseFrom(methodOf(instance, "onInit")?.call(instance), instance);
  // A constructor that returns some other object is a factory by another name.
  const finish = (): unknown =>
    instance instanceof node.record.class
      ? complete(node, frame, instance, !!node.record.dispose || isDisposable(instance))
      : completeResult(node, frame, instance, []);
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

/** Closes at once an instance that was finished after its container's end, or after a start gave up on it. */
function refuseLate(node: BuildNode, frame: Frame, owned: Owned | undefined): Pending {
  const refusal = (more?: { cause: unknown }): Failure =>
    failureAlong([], { ...disposedMeanwhile(node), ...more });
  const failure = new Promise((resolve) => resolve(owned && close(owned))).then(
    () => refusal(),
    (cause: unknown) => refusal({ cause }),
  );
  if (!frame.canWait) throw refusal();
  return Pending.after(failure, node, frame, (thrown) => {
    throw thrown;
  });
}

/** Gives a finished instance to whoever closes it, and tells listeners. */
export function complete(node: BuildNode, frame: Frame, instance: unknown, mustClose: boolean): unknown {
  const { context, owner } = frame;
  if (context.hasEnded || frame.extras?.isAbandoned)
    return refuseLate(
      node,
      frame,
      mustClose && (node.record.dispose ?? !isClaimed(instance as object, context))
        ? { node, instance }
        : undefined,
    );
  if (mustClose) ownInstance(node, owner, instance);
  if (hasListener(context.registry, "create")) {
    // A listener may ask for what it hears of.
    keep(node, context, instance);
    frame.node = undefined;
    announce(context.registry, "create", node, instance);
  }
  return instance;
}
