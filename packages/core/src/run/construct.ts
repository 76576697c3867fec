import { isClass } from "../declare/record.js";
import type { Class } from "../declare/token.js";
import { announceInjection, emit, hears, instanceEvent } from "../plan/events.js";
import { providerName } from "../plan/faults.js";
import type { Layer } from "../plan/layer.js";
import type { Node } from "../plan/node.js";
import { type Failure, failureAlong } from "./failure.js";
import { buildInHooks } from "./build-hooks.js";
import { type Consumer, type Frame, running } from "./frame.js";
import { claim, isBorrowed, isDisposable, methodOf, own } from "./ownership.js";
import { isPromise, Pending } from "./pending.js";
import { keep } from "./store.js";

/** The consumer that a node's inputs are told about. Words, aliases and wrappers pass their own along. */
export function consumerBelow(node: Node, consumer: Consumer): Consumer {
  if (!node.registration || node.kind === "alias" || node.registration.wraps) return consumer;
  const { kind, target, token } = node.record;
  const owner = kind === "class" ? target : token;
  return isClass(owner) ? owner : undefined;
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
    node.inputs.forEach((input, index) => announceInjection(layer, node, input, values[index]));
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

/** The caller's arguments fill the assisted parameters in order; any more follow the last parameter. */
function argumentsOf(node: Node, frame: Frame, values: unknown[]): unknown[] {
  const { record, byHand } = node.registration!;
  const parameters = record.properties.length > 0 ? values.slice(0, record.parameters.length) : values;
  if (!byHand) return parameters;
  const given = [...(frame.details?.args ?? [])];
  return [
    ...parameters.map((value, index) => (node.inputs[index]!.kind === "argument" ? given.shift() : value)),
    ...given,
  ];
}

function finishFactory(node: Node, frame: Frame, result: unknown, values: unknown[]): unknown {
  const finish = (instance: unknown): unknown =>
    hand(node, frame, instance, !!node.record.dispose || !isBorrowed(node, frame, instance, values));
  return isPromise(result) && !values.includes(result) ? new Pending(node, result, finish) : finish(result);
}

function finishClass(node: Node, frame: Frame, instance: object, values: unknown[]): unknown {
  const registration = node.registration!;
  const { parameters, properties, dispose } = registration.record;
  let index = parameters.length;
  for (const { key, set } of properties) {
    const value = values[index];
    if (node.inputs[index++]!.kind === "absent") continue;
    if (set) set(instance, value);
    else (instance as Record<typeof key, unknown>)[key] = value;
  }

  const hasHooks = (registration.hasHooks ??= !!methodOf(instance, "onInit") || isDisposable(instance));
  const started = hasHooks ? methodOf(instance, "onInit")?.call(instance) : undefined;
  if (isPromise(started)) return new Pending(node, started, () => hand(node, frame, instance, true));
  return hand(node, frame, instance, hasHooks || !!dispose);
}

export function closedMeanwhile(node: Node, more?: { cause: unknown }): Failure {
  return failureAlong([], {
    code: "DISPOSED",
    what: `The container was disposed of while ${providerName(node)} was being built.`,
    fix: "Await what is being resolved before dispose().",
    ...more,
  });
}

/** Gives a finished instance to whoever closes it. One that comes too late is closed at once. */
function hand(node: Node, frame: Frame, instance: unknown, mayOwn: boolean): unknown {
  const { context, owner } = frame;
  if (context.ended) {
    const closed = Promise.resolve(mayOwn ? claim(node, instance)?.dispose() : undefined);
    const failure = closed.then(
      () => closedMeanwhile(node),
      (cause: unknown) => closedMeanwhile(node, { cause }),
    );
    if (!frame.waits) throw closedMeanwhile(node);
    return new Pending(node, failure, (thrown) => {
      throw thrown;
    });
  }
  if (mayOwn && owner) own(owner, claim(node, instance));
  if (hears(context.layer, "create")) {
    // A listener may ask for what it hears of.
    keep(node, context, instance);
    frame.node = undefined;
    emit(context.layer, "create", instanceEvent(node, instance));
  }
  return instance;
}
