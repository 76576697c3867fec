import type { AbstractClass } from "../token.js";
import { appliesList, defaultsFrom, restVariableIn, setsDefault } from "./es5.js";
import { isGroup, print, type SourceToken, splitAtCommas, tokenize } from "./tokenizer.js";

// Source text answers only what reflection cannot: whether a class has a constructor of its own, which
// parameters have defaults, and whether it passes its arguments on.

/** A constructor's parameters, whether it is a class or was compiled to a function. */
export interface Signature {
  /** For each parameter but a rest parameter, whether it has a default value. */
  readonly defaults: readonly boolean[];
  readonly hasRest?: boolean;
  /** Whether its further arguments reach another constructor: `"all"` of them in order, or in an `"unclear"` way. */
  readonly forwards?: "all" | "unclear" | undefined;
  /** How many arguments of its own it passes before them. */
  readonly supplied?: number;
  /** Whether it returns what another constructor makes, and has no use for `this`. */
  readonly delegates?: boolean;
  /** Whether the engine shows no source, so that only the function's `length` is known. */
  readonly isHidden?: boolean;
}

export const INHERITED: Signature = { defaults: [], forwards: "all" };
export const EMPTY: Signature = { defaults: [] };

const signatures = /* @__PURE__ */ new WeakMap<object, Signature>();

export function sourceOf(target: object): string {
  return Function.prototype.toString.call(target);
}

/** Whether a function was written with `class`, and so cannot be called. */
export function hasClassSyntax(target: object): boolean {
  return (
    Object.getOwnPropertyDescriptor(target, "prototype")?.writable === false &&
    /^class\b/.test(sourceOf(target))
  );
}

/** The name that is written in a class's source. A decorator's subclass is given its name afterwards. */
export function declaredName(target: AbstractClass): string | undefined {
  return /^\w+ (?!extends\b)([\w$]+)/.exec(sourceOf(target))?.[1];
}

/** The parameters and body of a class's own constructor, or of a function. */
export function constructorIn(
  tokens: SourceToken[],
): [parameters: SourceToken[], body: SourceToken[]] | undefined {
  const members = tokens[0] === "class" ? (tokens.at(-1) as SourceToken[]) : undefined;
  const index = members?.findIndex(
    (token, at) =>
      token === "constructor" &&
      isGroup(members[at + 2], "{") &&
      members[at - 1] !== "static" &&
      members[at - 1] !== "function",
  );
  const [parameters, body] = members ? members.slice(index! + 1) : tokens.slice(-2);
  return index !== -1 && isGroup(parameters, "(") && isGroup(body, "{") ? [parameters, body] : undefined;
}

/**
 * A constructor passes its arguments on if it spreads their list, `@` in the code, unchanged and last: into `super`
 * or, if it has none, into `new` or a call on `this`.
 */
function forwardingIn(code: string, isSubclass: boolean): Pick<Signature, "forwards" | "supplied"> {
  const isChanged = (text: string): boolean => /@\.(?:(?:un)?shift|splice|pop|reverse)\(/.test(text);
  const calls = isSubclass ? /\bsuper(?=\()/g : /new [\w$.]+(?=\()|\.call(?=\(this,)/g;
  for (const { 0: callee, index } of code.matchAll(calls)) {
    const before = code.slice(0, index);
    const given = splitAtCommas(tokenize(code.slice(index + callee.length))[0] as SourceToken[])
      .slice(callee === ".call" ? 1 : 0)
      .map((each) => print(each));
    const supplied = given.findIndex((each) => /@|^\.\.\./.test(each));
    if (given[supplied] === "...@" && supplied === given.length - 1 && !isChanged(before))
      return { forwards: "all", supplied };
    if (isSubclass) return supplied >= 0 || before.includes("@") ? { forwards: "unclear" } : {};
  }
  return { forwards: !isSubclass && !isChanged(code) && appliesList(code) ? "all" : "unclear" };
}

function readConstructor(
  group: SourceToken[],
  body: SourceToken[],
  name: string,
  isSubclass: boolean,
): Signature {
  const parameters = splitAtCommas(group);
  const plain = print(body);
  const rest = parameters.at(-1)?.[0] === "..." ? print(parameters.pop()!.slice(1)) : restVariableIn(plain);
  const defaults = [
    ...parameters.map((each) => each.includes("=") || setsDefault(plain, print(each.slice(0, 1)))),
    ...defaultsFrom(plain, parameters.length),
  ];
  const takesAny = defaults.length === 0 && /\barguments\b/.test(plain);
  const list = rest ?? (takesAny ? "arguments" : undefined);
  // A function that calls itself with `new` only lets its callers leave `new` out.
  const code = print(body, list).replaceAll(`new ${name}(`, "(");
  const delegates = !isSubclass && !/\bthis\b/.test(code) && code.includes(list ? "return" : "return new ");
  return { defaults, hasRest: !!rest, delegates, ...(list && forwardingIn(code, isSubclass)) };
}

function readSignature(target: AbstractClass, source: string): Signature {
  const tokens = tokenize(source);
  const body = tokens.at(-1);
  // In place of source, engines show a body such as `[native code]` or `[bytecode]`, and bytenode shows blanks.
  if (!isGroup(body, "{") || /^\{\[[\w ]+\]\}$/.test(print(body))) {
    // A Proxy or a bound function looks like a built-in that has no name.
    const isBuiltIn = /^function (?!ProxyObject\()\w+\(\) \{\s*\[native/.test(source);
    return { defaults: Array<boolean>(target.length).fill(false), isHidden: !isBuiltIn };
  }
  const isSubclass = tokens.includes("extends");
  const own = constructorIn(tokens);
  return own ? readConstructor(...own, print([tokens[1]!]), isSubclass) : isSubclass ? INHERITED : EMPTY;
}

/** Reading source is slow, so this is asked only where emitted metadata leaves something open. */
export function signatureOf(target: AbstractClass): Signature {
  const source = sourceOf(target);
  if (source.startsWith("class") && !source.includes("constructor")) {
    if (!source.includes("extends")) return EMPTY;
    if (Object.hasOwn(Object.getPrototypeOf(target) as object, "prototype")) return INHERITED;
  }
  let signature = signatures.get(target);
  if (!signature) signatures.set(target, (signature = readSignature(target, source)));
  return signature;
}
