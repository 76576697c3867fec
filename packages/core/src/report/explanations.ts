import { FORWARD_REF_FIX } from "../declare/classes/problems.js";
import { injectableOptions, unimplementedMembers } from "../declare/classes/options.js";
import { displayName } from "../declare/display-name.js";
import { isClass } from "../declare/record.js";
import { nameOf } from "../declare/token.js";
import { type ErrorCode, messageOf } from "../errors.js";
import type { Facts } from "../facts.js";
import type { Fault } from "../plan/fault.js";
import { type ChoiceNode, eagerInputsOf, type Node, providersOf } from "../plan/node.js";
import { MAX_DEPTH, pathToRequest } from "../plan/rules.js";
import { findPath } from "../plan/traversal.js";
import { asCode, nodeName, tokenOf } from "./names.js";
import { createHinter, type Hinter } from "./near-matches.js";

// The wording of everything that can go wrong with a graph, while it is planned or while it runs.

/** What is wrong at one place, in words. The path to that place is added when it is reported. */
export interface Explanation extends Facts {
  readonly code: ErrorCode;
  /** Further steps that belong in the path, such as the way round a cycle. */
  readonly onward?: readonly Node[];
  readonly cause?: unknown;
}

function explanation(code: ErrorCode, what: string, fix: string, onward?: readonly Node[]): Explanation {
  return { code, what, fix, onward };
}

/** Explains the fault that the planner marked on a node. */
export function explainFault(node: Node, fault: Fault, hinter = createHinter()): Explanation {
  switch (fault.kind) {
    case "noProvider":
      return noProvider(fault, hinter);
    case "unsupplied":
      return explanation(
        "MISSING_PROVIDER",
        `This scope was not given ${displayName(fault.token)}.`,
        `Pass it when the scope opens: createScope({ provide: ${asCode(fault.token)}, useValue: ... }).`,
      );
    case "notAToken":
      return notAToken(fault.value, fault.holder);
    case "notAClass":
      return explanation(
        "INVALID_TOKEN",
        `${nameOf(fault.value)} is not a class.`,
        "Give create() and factory() the class to build, or a token that is registered with useClass.",
      );
    case "unreadableForwardRef":
      return {
        code: "INVALID_TOKEN",
        what: `A forwardRef could not be read: ${messageOf(fault.cause)}`,
        fix: "Write forwardRef(() => Other), and resolve only after both files have loaded.",
        cause: fault.cause,
      };
    case "notSingle":
      return explanation(
        "INVALID_PROVIDER",
        `${displayName(fault.token)} has multi providers, but one was asked for.`,
        `Ask for all(${asCode(fault.token)}).`,
      );
    case "notMulti":
      return explanation(
        "INVALID_PROVIDER",
        `all(${asCode(fault.token)}) found a single provider.`,
        `Give multi: true to every provider of ${displayName(fault.token)}.`,
      );
    case "misplacedConsumer":
      return explanation(
        "INVALID_PROVIDER",
        "Only a transient has one consumer() to be told about.",
        `Give ${fault.holder ? nodeName(fault.holder) : "the provider"} scope: "transient".`,
      );
    case "misplacedAssisted": {
      const [name, code] = fault.holder
        ? [nodeName(fault.holder), asCode(tokenOf(fault.holder))]
        : ["Class", "Class"];
      return explanation(
        "INVALID_PROVIDER",
        `${name} has an assisted parameter, which only a caller can give.`,
        `Leave it unregistered, and inject factory(${code}) or call create(${code}, ...).`,
      );
    }
    case "worded":
      return explanation(fault.code, fault.what, fault.fix);
    case "unreadable":
      return { code: "UNKNOWN_PARAMETER_TYPE", ...fault.facts };
    case "cycle": {
      const next = (member: Node): Node[] =>
        eagerInputsOf(member).filter((input) => fault.members.has(input));
      return circular(
        node,
        findPath(next(node), next, (member) => member === node),
      );
    }
    case "captive":
      return captive(node, pathToRequest(node.inputs));
    case "tooDeep":
      return tooDeep();
  }
}

function noProvider(fault: Fault & { kind: "noProvider" }, hinter: Hinter): Explanation {
  const { registry, token, namespace, holder } = fault;
  const name = displayName(token);
  const mayDecorate = registry.settings.autoRegister && isClass(token) && !injectableOptions(token);
  const lacking = isClass(token) ? unimplementedMembers(token) : [];
  const usualFix =
    lacking.length > 0
      ? `${name} is abstract, and lacks ${lacking.join(", ")}. Register { provide: ${name}, useClass: ... }.`
      : isClass(token)
        ? `Register ${name}${mayDecorate ? ", or decorate it with @Injectable()" : ""}.`
        : `Register { provide: ${asCode(token)}, useValue: ... }, or fromScope: true if each request supplies it.`;
  const hint = hinter(fault);
  return {
    code: "MISSING_PROVIDER",
    what: `Nothing provides ${name}${holder ? `, which ${nodeName(holder)} needs` : ""}.`,
    hint,
    provider: namespace && { namespace },
    fix: namespace?.explainMissing?.(token) ?? usualFix,
    choices: mayDecorate && !hint && lacking.length === 0 ? [[{ kind: "injectable", class: token }]] : [],
  };
}

/** The fix for a singleton that lacks what only a descendant of its container has. */
export function outOfReach(singleton: Node, missing: Node): string {
  const [holder, name] = [nodeName(singleton), nodeName(missing)];
  return (
    `A child or scope has ${name}, but the singleton ${holder} only sees the container that registered it. ` +
    `Register ${name} there, or make ${holder} request-scoped or transient.`
  );
}

function notAToken(value: unknown, holder: Node | undefined): Explanation {
  const what = `${holder ? `A dependency of ${nodeName(holder)}` : "What was asked for"} is ${nameOf(value)}, which is no token.`;
  const fix =
    value === undefined ? FORWARD_REF_FIX : "Use a class, token(), a string, a symbol or an object.";
  return explanation(holder && value === undefined ? "UNKNOWN_PARAMETER_TYPE" : "INVALID_TOKEN", what, fix);
}

export function circular(node: Node, onward: readonly Node[] = []): Explanation {
  const named = [node, ...onward].find((step) => step.registration)!;
  return explanation(
    "CIRCULAR_DEPENDENCY",
    `${nodeName(named)} depends on itself.`,
    "Move what they share into another provider, or inject one link as lazy() and call it after construction.",
    onward,
  );
}

export const INTERCEPTOR_CYCLE_FIX =
  "An interceptor cannot need what it intercepts, unless it injects that as lazy(). interceptAll() leaves out what " +
  "its interceptor declares, but cannot foresee an inject() call: make that a constructor parameter or an entry of deps.";

export function captive(singleton: Node, onward: readonly Node[]): Explanation {
  const [holder, held] = [nodeName(singleton), onward.at(-1)!];
  return explanation(
    "CAPTIVE_DEPENDENCY",
    `${holder} is a singleton, so it would keep the first request's ${nodeName(held)}.`,
    `Make ${holder} request-scoped, or inject current(${asCode(tokenOf(held))}) and call it when needed.`,
    onward,
  );
}

export function noScope(node: Node): Explanation {
  return explanation(
    "NO_REQUEST_SCOPE",
    `${nodeName(node)} is request-scoped, but this container is no request scope.`,
    "Resolve it from container.createScope(), or inside runInScope().",
  );
}

export function tooDeep(): Explanation {
  return explanation(
    "GRAPH_TOO_DEEP",
    `A chain of dependencies is deeper than the limit of ${MAX_DEPTH}, or than the stack allows.`,
    "Shorten it, or cut it with lazy().",
  );
}

export function unknownBranch(node: ChoiceNode, value: unknown): Explanation {
  const quoted = (name: unknown): string => (typeof name === "string" ? JSON.stringify(name) : nameOf(name));
  const key = nodeName(providersOf(node.inputs[0]!)[0] ?? node.inputs[0]!);
  return explanation(
    "MISSING_PROVIDER",
    `${key} is ${quoted(value)}, and oneOf() has no branch of that name.`,
    `Make it one of ${node.names.map(quoted).join(", ")}, or add a branch.`,
  );
}

export function providerFailed(node: Node, cause: unknown): Explanation {
  return {
    code: "PROVIDER_FAILED",
    what: `${node.registration ? nodeName(node) : "A dependency"} could not be built: ${messageOf(cause)}`,
    fix: "The original error is this one's cause. Nothing was cached, so the next attempt starts afresh.",
    cause,
  };
}

export function stillPending(node: Node): Explanation {
  return explanation(
    "ASYNC_PROVIDER",
    `${nodeName(node)} is async and has not finished.`,
    "Use resolveAsync(), or await init() first. inject() and lazy() cannot wait: where they ask for it, " +
      "make it a constructor parameter or an entry of deps.",
  );
}

export const CANNOT_WAIT_FIX =
  "inject(), lazy() and resolve() cannot wait for it. Make it a constructor parameter, or an entry of deps or " +
  "of a factory's inject list. With @tenon/compiler, inject() in a field waits too.";

/** A cycle that a `forwardRef` would have broken, had a constructor left its stand-in alone. */
export function standInUsedEarly(reader: Node, target: Node, cycle: Explanation): Explanation {
  return {
    ...cycle,
    what: `${nodeName(reader)} used the stand-in for ${nodeName(target)} while their forwardRef cycle was still being built.`,
    fix:
      "A constructor or factory on the cycle may keep the stand-in, but not read it. Libraries that look at every " +
      "field, as MobX's makeAutoObservable does, read it too: leave that field out, or inject lazy() instead.",
  };
}

export function startTimedOut(timeout: number, names: string[]): Explanation {
  return explanation(
    "START_TIMEOUT",
    `The start did not end within ${timeout} ms. It was still waiting for ${names.join(", ")}.`,
    "Look for a connection that does not answer, or a promise that never settles. If it is only slow, give it more time.",
  );
}

export function disposedMeanwhile(node: Node): Explanation {
  return explanation(
    "DISPOSED",
    `The container was disposed of while ${nodeName(node)} was being built.`,
    "Await what is being resolved before dispose().",
  );
}
