import { IS_INJECT } from "../declare/classes/injected.js";
import { type Dependency, isSameDependency, type Resolved, type ResolvedAll } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import { TenonError } from "../errors.js";
import {
  asksForConsumer,
  type BuildNode,
  declaredCountOf,
  type Node,
  type ProviderNode,
  providersOf,
} from "../plan/node.js";
import { type Plan, planOf } from "../plan/plan.js";
import { pathToRequest } from "../plan/rules.js";
import { hasListener } from "../registry/events.js";
import { captive } from "../report/explanations.js";
import { consumerBelow } from "./construct.js";
import { type Context, PREPARE_INJECTION } from "./context.js";
import { announceInjection } from "./events.js";
import { errorOf, failureAlong } from "./failure.js";
import { type Consumer, extrasOf, Frame, running } from "./frame.js";
import { enter } from "./resolve.js";
import { type Injection, type NodeState, NOT_KNOWN, stateOf } from "./state.js";
import { constantOf } from "./store.js";
import { walk } from "./walker/walk.js";
import { CALL_BUDGET, codeFor, countInjection } from "./warm-up.js";

/** Bounds what is remembered of a provider that makes up what it asks for. */
const MAX_INJECTIONS = 64;

/**
 * Checks a dependency that the running constructor or factory asks for, and gives the call that builds it.
 * That call is bound rather than wrapped, so that a long chain of `inject()` takes little stack.
 */
export function prepareInjection(caller: Frame, dependency: unknown): () => unknown {
  if (Array.isArray(dependency)) return () => dependency.map((each) => inject(each as Dependency));
  const { context, owner } = caller;
  const holder = caller.node!;
  const plan = planOf(context.registry);
  const node =
    inputFor(holder, dependency, plan) ?? plan.nodeFor(dependency, holder.record.namespace, holder);
  const singleton = caller.extras?.singleton;
  if (singleton && node.needsScope && !context.scope) {
    throw errorOf(failureAlong([], captive(singleton, pathToRequest([node]))));
  }

  const frame = new Frame(context, owner, false);
  frame.consumer = consumerOf(node, holder, caller);
  extrasOf(frame).singleton = singleton;
  const build = takePrepared(caller, node) ?? enter.bind(undefined, node, frame);
  // `enter` has nothing to check for what exists already, but it is a dependency all the same.
  if (node.isConstant && node.registration && plan.has(holder))
    (stateOf(holder).askedFor ??= new Map()).set(node, true);
  if (hasListener(context.registry, "inject")) return () => announced(context, holder, node, build());
  if (holder.scope !== "singleton" && !node.mayBeRefused && !node.reachesStandIn)
    remember(holder, dependency, node, plan);
  return build;
}

function consumerOf(node: Node, holder: BuildNode, { consumer }: Frame): Consumer {
  return asksForConsumer(node) ? consumer : consumerBelow(holder, consumer);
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

function announced({ registry }: Context, holder: BuildNode, node: Node, value: unknown): unknown {
  announceInjection(registry, holder, node, value);
  return value;
}

/** Lets later builds skip the checks, once an earlier call has shown that this one closes no cycle. */
function remember(holder: BuildNode, dependency: unknown, node: Node, plan: Plan): void {
  const state = stateOf(holder);
  const isSafe = (provider: ProviderNode): boolean =>
    provider.isConstant || !!state.askedFor?.get(provider) || holder.inputs.includes(provider);
  if (holder.planId !== plan.id || state.checksEveryCall || !providersOf(node).every(isSafe)) return;
  const injections = (state.injections ??= []);
  if (injections.length >= MAX_INJECTIONS || findInjection(injections, dependency)) return;
  const passesOn = asksForConsumer(node) || holder.registration.wraps;
  injections.push({
    dependency,
    plan,
    answer: stateOf(node),
    consumer: passesOn ? "same" : consumerBelow(holder, undefined),
  });
  state.injectionCount = 0;
}

function findInjection(injections: Injection[], dependency: unknown): Injection | undefined {
  for (let index = 0; index < injections.length; index++) {
    if (injections[index]!.dependency === dependency) return injections[index];
  }
  return typeof dependency === "object" ? findEqualInjection(injections, dependency) : undefined;
}

function findEqualInjection(injections: Injection[], dependency: unknown): Injection | undefined {
  return injections.find((each) => isSameDependency(each.dependency, dependency));
}

/** The state of the running provider, if the frame is an ordinary one of this copy of Tenon. */
function runningState(frame: Frame | undefined): NodeState | undefined {
  return frame instanceof Frame && frame.extras === undefined ? frame.node?.state : undefined;
}

/** The call that answers as an earlier build's was answered, if nothing has changed. */
function answerAgain(frame: Frame, dependency: unknown): (() => unknown) | undefined {
  const state = runningState(frame);
  const known = state?.injections && findInjection(state.injections, dependency);
  if (!known?.plan.isCurrent || known.plan.registry !== frame.context.registry) return undefined;
  countInjection(state!, frame, walk);
  return runInPlace.bind(undefined, known, frame);
}

/** Runs a remembered answer in the caller's own frame, and then gives the frame back as it was. */
function runInPlace({ answer, consumer: known }: Injection, frame: Frame): unknown {
  const { node } = answer;
  if (node.isConstant) return constantOf(node);
  const { node: holder, consumer, canWait } = frame;
  frame.canWait = false;
  try {
    const code = codeFor(node, frame, walk, CALL_BUDGET);
    const itsConsumer = typeof known === "string" ? consumer : known;
    return code ? code(frame, itsConsumer) : walk(node, frame, itsConsumer);
  } catch (thrown) {
    throw errorOf(thrown);
  } finally {
    frame.node = holder;
    frame.consumer = consumer;
    frame.canWait = canWait;
  }
}

function injection(dependency: unknown): () => unknown {
  const { frame } = running;
  if (!frame?.node) {
    throw new TenonError(
      "NO_INJECTION_CONTEXT",
      `inject(${displayName(dependency)}) was called while no container was building anything. ` +
        "Call it in a field initialiser, constructor or factory, before any await.",
    );
  }
  return answerAgain(frame, dependency) ?? frame.context.container[PREPARE_INJECTION](frame, dependency);
}

/**
 * Gives a dependency to the class or factory that is being built. It needs no type metadata.
 *
 * @example
 * class Orders {
 *   private readonly database = inject(Database);
 * }
 */
export function inject<const D extends readonly Dependency[]>(dependencies: D): ResolvedAll<D>;
export function inject<T>(token: string): T;
export function inject<const D extends Dependency>(dependency: D): Resolved<D>;
export function inject<T>(token: symbol): T;
export function inject(dependency: unknown): unknown {
  const { frame } = running;
  const injector = runningState(frame)?.injector;
  if (injector !== undefined) {
    const answer = injector(frame!, dependency);
    // Asking for the type first spares V8 a comparison of any two values.
    if (typeof answer !== "symbol" || answer !== NOT_KNOWN) return answer;
  }
  return injection(dependency)();
}

// Where a compiler cannot tell which function a name stands for, it is told by this mark.
Object.defineProperty(inject, IS_INJECT, { value: true });
