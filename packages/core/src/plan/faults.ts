import { FORWARD_REF_FIX } from "../declare/classes/describe.js";
import { injectableOptions } from "../declare/classes/annotations.js";
import type { Namespace } from "../declare/namespace.js";
import { displayName } from "../declare/display-name.js";
import { isClass } from "../declare/record.js";
import { nameOf, type Token } from "../declare/token.js";
import { type ErrorCode, messageOf } from "../errors.js";
import type { Layer } from "./layer.js";
import { visibleIn } from "./lookup.js";
import { suggest } from "./near-matches.js";
import type { Fault, Node } from "./node.js";

// The wording of everything that can be wrong with a graph.

function fault(code: ErrorCode, what: string, fix: string, onward?: readonly Node[]): Fault {
  return { code, what, fix, onward };
}

export function providerName(node: Node): string {
  return displayName(node.registration ? node.record.token : node.value);
}

export function missingProvider(
  layer: Layer,
  token: Token,
  namespace: Namespace | undefined,
  holder?: Node,
): Fault {
  const name = displayName(token);
  const mayDecorate = layer.settings.autoRegister && isClass(token) && !injectableOptions(token);
  const usualFix = isClass(token)
    ? `Register ${name}${mayDecorate ? ", or decorate it with @Injectable()" : ""}.`
    : `Register { provide: ${name}, useValue: ... }, or fromScope: true if each request supplies it.`;
  const fixes = [
    suggest(
      token,
      visibleIn(layer).map(({ record }) => record.token),
    ),
    namespace?.explainMissing?.(token) ?? usualFix,
  ];
  const needed = holder ? `, which ${providerName(holder)} needs` : "";
  return fault("MISSING_PROVIDER", `Nothing provides ${name}${needed}.`, fixes.filter(Boolean).join("\n"));
}

export function outOfReach(singleton: Node, missing: Node): string {
  const [holder, name] = [providerName(singleton), providerName(missing)];
  return (
    `A child or scope has ${name}, but the singleton ${holder} only sees the container that registered it. ` +
    `Register ${name} there, or make ${holder} request-scoped or transient.`
  );
}

export function unsupplied(node: Node): Fault {
  const name = providerName(node);
  return fault(
    "MISSING_PROVIDER",
    `This scope was not given ${name}.`,
    `Pass it when the scope opens: createScope({ provide: ${name}, useValue: ... }).`,
  );
}

export function noToken(value: unknown, holder: Node | undefined): Fault {
  const what = `${holder ? `A dependency of ${providerName(holder)}` : "What was asked for"} is ${nameOf(value)}, which is no token.`;
  const fix =
    value === undefined ? FORWARD_REF_FIX : "Use a class, token(), a string, a symbol or an object.";
  return fault(holder && value === undefined ? "UNKNOWN_PARAMETER_TYPE" : "INVALID_TOKEN", what, fix);
}

export function noClass(value: unknown): Fault {
  return fault(
    "INVALID_TOKEN",
    `${nameOf(value)} is not a class.`,
    "Give create() and factory() the class to build.",
  );
}

export function brokenForwardRef(cause: unknown): Fault {
  const fix = "Write forwardRef(() => Other), and resolve only after both files have loaded.";
  return { ...fault("INVALID_TOKEN", `A forwardRef could not be read: ${messageOf(cause)}`, fix), cause };
}

export function notSingle(token: Token): Fault {
  const name = displayName(token);
  return fault(
    "INVALID_PROVIDER",
    `${name} has multi providers, but one was asked for.`,
    `Ask for all(${name}).`,
  );
}

export function notMulti(token: Token): Fault {
  const name = displayName(token);
  return fault(
    "INVALID_PROVIDER",
    `all(${name}) found a single provider.`,
    `Give multi: true to every provider of ${name}.`,
  );
}

export function noConsumer(holder: Node | undefined): Fault {
  return fault(
    "INVALID_PROVIDER",
    "Only a transient has one consumer() to be told about.",
    `Give ${holder ? providerName(holder) : "the provider"} scope: "transient".`,
  );
}

export function notAssisted(holder: Node | undefined): Fault {
  const name = holder ? providerName(holder) : "Class";
  return fault(
    "INVALID_PROVIDER",
    `${name} has an assisted parameter, which only a caller can give.`,
    `Leave it unregistered, and inject factory(${name}) or call create(${name}, ...).`,
  );
}

export function circular(node: Node, onward: readonly Node[]): Fault {
  const named = [node, ...onward].find((step) => step.registration)!;
  return fault(
    "CIRCULAR_DEPENDENCY",
    `${providerName(named)} depends on itself.`,
    "Move what they share into another provider, or inject one link as lazy() and call it after construction.",
    onward,
  );
}

export function captive(singleton: Node, onward: readonly Node[]): Fault {
  const [holder, held] = [providerName(singleton), providerName(onward.at(-1)!)];
  return fault(
    "CAPTIVE_DEPENDENCY",
    `${holder} is a singleton, so it would keep the first request's ${held}.`,
    `Make ${holder} request-scoped, or inject current(${held}) and call it when needed.`,
    onward,
  );
}

export function noScope(node: Node): Fault {
  return fault(
    "NO_REQUEST_SCOPE",
    `${providerName(node)} is request-scoped, but this container is no request scope.`,
    "Resolve it from container.createScope(), or inside runInScope().",
  );
}

export function tooDeep(limit: number): Fault {
  return fault(
    "GRAPH_TOO_DEEP",
    `A chain of dependencies is deeper than the limit of ${limit}, or than the stack allows.`,
    "Shorten it, or cut it with lazy().",
  );
}
