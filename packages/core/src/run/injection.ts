import { isSameDependency } from "../declare/dependency.js";
import { type BuildNode, declaredCountOf, type Node, type ProviderNode, providersOf } from "../plan/node.js";
import type { Plan } from "../plan/plan.js";
import { pathToRequest } from "../plan/rules.js";
import { hasListener } from "../registry/events.js";
import { captive } from "../report/explanations.js";
import { consumerBelow } from "./construct.js";
import { announceInjection } from "./events.js";
import { errorOf, failureAlong } from "./failure.js";
import { Frame } from "./frame.js";
import { type Answer, knownAnswers, noteUse, stateOf } from "./node-state.js";
import { enter } from "./resolve.js";
import { runnerOf } from "./warm-up.js";

// The container's side of `inject()`. A call is checked as any nested call is, and its answer is then remembered.

/** Bounds what is remembered of a provider that makes up what it asks for. */
const MAX_ANSWERS = 64;

/**
 * Checks a dependency that the running constructor or factory asks for, and gives the call that builds it.
 * That call is bound rather than wrapped, so that a long chain of `inject()` takes little stack.
 */
export function prepareInjection(caller: Frame, dependency: unknown): () => unknown {
  if (Array.isArray(dependency)) return () => dependency.map((each) => prepareInjection(caller, each)());
  const known = answerTo(dependency, knownAnswers(caller));
  if (known) return known.give?.bind(undefined, caller) ?? ((): unknown => known.value);

  const { context, owner, singleton } = caller;
  const holder = caller.node!;
  const { plan } = context;
  const node =
    inputFor(holder, dependency, plan) ?? plan.nodeFor(dependency, holder.record.namespace, holder);
  if (singleton && node.needsScope && !context.scope) {
    throw errorOf(failureAlong([], captive(singleton, pathToRequest([node]))));
  }

  const frame = new Frame(context, owner, false);
  frame.consumer = node.asksForConsumer ? caller.consumer : consumerBelow(holder, caller.consumer);
  frame.singleton = singleton;
  const build = takePrepared(caller, node) ?? enter.bind(undefined, node, frame);
  // `enter` has nothing to check for what exists already, but it is a dependency all the same.
  if (node.isConstant && node.registration && plan.has(holder)) noteUse(holder, node, true);
  if (hasListener(context.registry, "inject")) {
    return () => {
      const value = build();
      announceInjection(context, holder, node, value);
      return value;
    };
  }
  if (holder.scope !== "singleton" && !node.needsCheck && !node.reachesStandIn)
    remember(holder, dependency, node, plan);
  return build;
}

/** Each call of a modifier makes a new object, which `inject` itself does not look into. */
function answerTo(dependency: unknown, answers: readonly Answer[]): Answer | undefined {
  return answers.find((each) => isSameDependency(each.dependency, dependency));
}

/** The input for a call that a compiler has seen. */
function inputFor(holder: BuildNode, dependency: unknown, plan: Plan): Node | undefined {
  if (holder.kind !== "class" || holder.planId !== plan.id) return undefined;
  const index = holder.record.injected.findIndex((each) => isSameDependency(each, dependency));
  return index < 0 ? undefined : holder.inputs[declaredCountOf(holder) + index];
}

/** Hands over what was built ahead for a call. */
function takePrepared({ extras }: Frame, node: Node): (() => unknown) | undefined {
  const index = extras?.prepared?.findIndex((each) => each.node === node) ?? -1;
  if (index < 0) return undefined;
  const { value } = extras!.prepared!.splice(index, 1)[0]!;
  return () => value;
}

/** Lets later builds skip the checks, once an earlier call has shown that this one closes no cycle. */
function remember(holder: BuildNode, dependency: unknown, node: Node, plan: Plan): void {
  const state = stateOf(holder);
  const isSafe = (provider: ProviderNode): boolean =>
    provider.isConstant || !!state.askedFor?.get(provider) || holder.inputs.includes(provider);
  if (holder.planId !== plan.id || state.checksEveryCall || !providersOf(node).every(isSafe)) return;
  const { list } = (state.answers ??= { plan, list: [] });
  if (list.length >= MAX_ANSWERS || answerTo(dependency, list)) return;
  plan.registry.settings.hasCode = true;
  list.push({ dependency, give: node.isConstant ? undefined : giverOf(holder, node), value: node.value });
}

/** Runs a node in the caller's own frame, and then gives the frame back as it was. */
function giverOf(holder: BuildNode, node: Node): Answer["give"] {
  const run = runnerOf(node);
  const state = stateOf(node);
  const passesConsumerOn = node.asksForConsumer || !!holder.registration.wraps;
  const below = consumerBelow(holder, undefined);
  return (frame) => {
    const { consumer, canWait } = frame;
    frame.canWait = false;
    try {
      return (state.code ?? run)(frame, passesConsumerOn ? consumer : below);
    } catch (thrown) {
      throw errorOf(thrown);
    } finally {
      frame.node = holder;
      frame.consumer = consumer;
      frame.canWait = canWait;
    }
  };
}
