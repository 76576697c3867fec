import { isClass } from "../declare/record.js";
import type { Class } from "../declare/token.js";
import { announceInjection, emit, hears, instanceEvent } from "../plan/events.js";
import { providerName } from "../plan/faults.js";
import type { Layer } from "../plan/layer.js";
import type { Node } from "../plan/node.js";
import type { Owned } from "./context.js";
import { type Failure, failureAlong } from "./failure.js";
import { buildInHooks } from "./build-hooks.js";
import { type Consumer, type Frame, running } from "./frame.js";
import { claim, hasLifecycle, isBorrowed, methodOf, own, promiseFrom } from "./ownership.js";
import { isPromise, Pending } from "./pending.js";
import { keep } from "./store.js";

/** The consumer that a node's inputs are told about. Words, aliases and wrappers pass their own along. */
export function consumerBelow(node: Node, consumer: Consumer): Consumer {
  if (node.kind === "class") return node.record.target as Consumer;
  if (!node.registration || node.kind === "alias" || node.registration.wraps) return consumer;
  const { token } = node.record;
  return isClass(token) ? token : undefined;
}

/** Whether `new` is all that it takes to build a node, so that a fast path may do just that. */
export function isPlain(node: Node, layer: Layer): boolean {
  if (node.kind !== "class") return false;
  const { record, hasHooks, byHand } = node.registration!;
  const hasExtras = byHand || record.dispose || record.properties.length > 0 || running.hooks.length > 0;
  return hasHooks === false && !hasExtras && !hears(layer, "create") && !hears(layer, "inject");
}

/**
 * Tells listeners and `inject()` what is about to be built, and gives the function that builds it from the
 * values of its inputs. It takes two calls so that little is on the stack while user code runs.
 */
export function callerFor(node: Node, frame: Frame, consumer: Consumer, values: unknown[]): Caller {
  const { layer } = frame.context;
  if (hears(layer, "inject")) {
    frame.node = undefined;
    for (const [index, input] of node.inputs.entries()) announceInjection(layer, node, input, values[index]);
  }
  frame.node = node;
  frame.consumer = consumer;
  if (running.hooks.length > 0 && frame.owner) return callInHooks;
  return node.kind === "factory" ? callFactory : callClass;
}

/** Its outcome is the instance, or pending. */
type Caller = (node: Node, frame: Frame, values: unknown[]) => unknown;

function callInHooks(node: Node, frame: Frame, values: unknown[]): unknown {
  return buildInHooks(node, frame.owner!, () =>
    (node.kind === "factory" ? callFactory : callClass)(node, frame, values),
  );
}

function callFactory(node: Node, frame: Frame, values: unknown[]): unknown {
  const result = (node.record.target as (...args: unknown[]) => unknown)(...values);
  return finishFactory(node, frame, result, values);
}

function callClass(node: Node, frame: Frame, values: unknown[]): unknown {
  const instance = new (node.record.target as Class<object>)(...argumentsOf(node, frame, values));
  return finishClass(node, frame, instance, values);
}

/** The values for a constructor's parameters, without those for properties. */
function argumentsOf(node: Node, frame: Frame, values: unknown[]): unknown[] {
  const { record, byHand } = node.registration!;
  const parameters = record.properties.length > 0 ? values.slice(0, record.parameters.length) : values;
  return byHand ? withGiven(node, parameters, [...(frame.details?.args ?? [])]) : parameters;
}

/** The caller's arguments fill the assisted parameters in order; any more follow the last parameter. */
function withGiven({ inputs }: Node, parameters: unknown[], given: unknown[]): unknown[] {
  const filled = parameters.map((value, index) =>
    inputs[index]!.kind === "argument" ? given.shift() : value,
  );
  return [...filled, ...given];
}

function finishFactory(node: Node, frame: Frame, result: unknown, values: unknown[]): unknown {
  const finish = (instance: unknown): unknown =>
    hand(node, frame, instance, !!node.record.dispose || !isBorrowed(node, frame, instance, values));
  return isPromise(result) && !values.includes(result)
    ? waitFor(result, node, frame, finish)
    : finish(result);
}

function finishClass(node: Node, frame: Frame, instance: object, values: unknown[]): unknown {
  const { properties, dispose } = node.record;
  if (properties.length > 0) setProperties(node, instance, values);
  const hasHooks = (node.registration!.hasHooks ??= hasLifecycle(instance));
  return hasHooks ? start(node, frame, instance) : hand(node, frame, instance, !!dispose);
}

function setProperties({ record, inputs }: Node, instance: object, values: unknown[]): void {
  record.properties.forEach(({ key, set }, position) => {
    const index = record.parameters.length + position;
    if (inputs[index]!.kind === "absent") return;
    if (set) set(instance, values[index]);
    else (instance as Record<typeof key, unknown>)[key] = values[index];
  });
}

function start(node: Node, frame: Frame, instance: object): unknown {
  const started = promiseFrom(methodOf(instance, "onInit")?.call(instance), instance);
  const finish = (): unknown => hand(node, frame, instance, true);
  return started ? waitFor(started, node, frame, finish) : finish();
}

/** Waits for the promise of a factory or `onInit`. */
function waitFor(
  promise: Promise<unknown>,
  node: Node,
  frame: Frame,
  finish: (result: unknown) => unknown,
): Pending {
  return new Pending(node, promise, finish, frame.details?.awaited?.get(node)?.splice(0));
}

export function closedMeanwhile(node: Node, more?: { cause: unknown }): Failure {
  return failureAlong([], {
    code: "DISPOSED",
    what: `The container was disposed of while ${providerName(node)} was being built.`,
    fix: "Await what is being resolved before dispose().",
    ...more,
  });
}

/** Closes at once an instance that was finished after its container's end. */
function refuseLate(node: Node, frame: Frame, owned: Owned | undefined): Pending {
  const failure = new Promise((resolve) => resolve(owned?.dispose())).then(
    () => closedMeanwhile(node),
    (cause: unknown) => closedMeanwhile(node, { cause }),
  );
  if (!frame.waits) throw closedMeanwhile(node);
  return new Pending(node, failure, (thrown) => {
    throw thrown;
  });
}

/** Gives a finished instance to whoever closes it. */
function hand(node: Node, frame: Frame, instance: unknown, mayOwn: boolean): unknown {
  const { context, owner } = frame;
  if (context.ended) return refuseLate(node, frame, mayOwn ? claim(node, instance) : undefined);
  if (mayOwn && owner) own(owner, claim(node, instance));
  if (hears(context.layer, "create")) {
    // A listener may ask for what it hears of.
    keep(node, context, instance);
    frame.node = undefined;
    emit(context.layer, "create", instanceEvent(node, instance));
  }
  return instance;
}
