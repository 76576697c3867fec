import type { AbstractClass } from "../token.js";
import { isGroup, print, type SourceToken, splitAtCommas, tokenize } from "./tokenizer.js";

// Source text answers only what reflection cannot: whether a class has a constructor of its own, which
// parameters have defaults, and whether it passes its arguments on.

/** A constructor's parameters, whether it is a class or was compiled to a function. */
export interface Signature {
  /** For each parameter but a rest parameter, whether it has a default value. */
  readonly defaults: readonly boolean[];
  readonly hasRest?: boolean | undefined;
  /**
   * Whether further arguments reach another constructor: `"all"` of them, in order; as a `"changed"` list that is
   * spread into `super`; or in some `"unclear"` way. A subclass that has no constructor forwards all.
   */
  readonly forwards?: "all" | "changed" | "unclear" | undefined;
  /** How many arguments of its own it passes before them. */
  readonly supplied?: number;
  /** Whether it has another constructor make an instance, where a subclass would run its parent on `this`. */
  readonly delegates?: boolean;
  /** Whether the engine shows no source, so that only the function's `length` is known. */
  readonly isHidden?: boolean;
}

export const INHERITED: Signature = { defaults: [], forwards: "all" };
export const EMPTY: Signature = { defaults: [] };

// These match the output of `print`, in which `@` is the list of further arguments.
const REARRANGES = /@\.(?:(?:un)?shift|splice|pop|reverse)\(/;
/** What compilers write for a spread in ES5: `Base.apply(this, @)` or a helper, which a minifier may have inlined. */
const APPLIES =
  /(?:(?<![\w$.])(?!this\.)[\w$.]+(?<!\.call)\((?:this,)?[a-z_$][\w$.]*,|\[(?:this|null|void 0)\][.,])(?:[\w$.]+\(|\[\][.,])*@[,)]|[ ,;{(][\w$]+=@[,;]|[\w$][,=]function\([\w$]+\)\{if\(Array\.isArray[^}]*\}\(@\)/i;

const signatures = /* @__PURE__ */ new WeakMap<object, Signature>();

function sourceOf(target: object): string {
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

/** The arguments of the call whose bracket opens at `start`. */
function argumentsAt(code: string, start: number): string[] {
  return splitAtCommas(tokenize(code.slice(start))[0] as SourceToken[]).map((each) => print(each));
}

/** How many arguments come before the list, in a call that ends by spreading it; otherwise `undefined`. */
function countBeforeList(given: string[]): number | undefined {
  const first = given.findIndex((each) => /@|^\.\.\./.test(each));
  return given[first] === "...@" && first === given.length - 1 ? first : undefined;
}

type Forwarding = Pick<Signature, "forwards" | "supplied" | "delegates">;

function forwardingToSuper(code: string): Forwarding {
  const start = code.search(/(?<=\bsuper)\(/);
  const given = start < 0 ? [] : argumentsAt(code, start);
  const before = start < 0 ? code : code.slice(0, start);
  const supplied = countBeforeList(given);
  if (supplied !== undefined && !REARRANGES.test(before)) return { forwards: "all", supplied };
  if (given[0]?.startsWith("...")) return { forwards: "changed" };
  return (before + given.join()).includes("@") ? { forwards: "unclear" } : {};
}

/** The same for a function, or for a class that has no parent. */
function forwardingByCall(code: string, hasList: boolean): Forwarding {
  const returnsOther = !/\bthis\b/.test(code) && /\breturn\b/.test(code);
  if (!hasList) return { delegates: returnsOther && code.includes("return new ") };
  const delegates = returnsOther || /construct\(|\.bind\.apply\(/.test(code);
  if (REARRANGES.test(code)) return { forwards: "unclear", delegates };
  for (const { 0: callee, index } of code.matchAll(/new [\w$.]+(?=\()|\.call(?=\(this,)/g)) {
    const isNew = callee !== ".call";
    const supplied = countBeforeList(argumentsAt(code, index + callee.length).slice(isNew ? 0 : 1));
    if (supplied !== undefined) return { forwards: "all", supplied, delegates: delegates || isNew };
  }
  const applies = /\breturn\b|(?<!assign)\.apply\(|construct\(/.test(code) && APPLIES.test(code);
  return { forwards: applies ? "all" : "unclear", delegates };
}

function readConstructor(
  group: SourceToken[],
  body: SourceToken[],
  name: string,
  isSubclass: boolean,
): Signature {
  const parameters = splitAtCommas(group);
  const code = print(body);
  const has = (...texts: string[]): boolean => texts.some((text) => code.includes(text));

  // For ES5, compilers copy `arguments` into an array in place of a rest parameter, and test for `undefined`
  // in place of a default value. Babel and swc also take such parameters out of the list.
  const rest =
    parameters.at(-1)?.[0] === "..."
      ? print(parameters.pop()!.slice(1))
      : /([\w$]+)\[[\w$-]+\]=arguments\[[a-z_$]/i.exec(code)?.[1];
  const defaults = parameters.map((parameter) => {
    const own = print(parameter.slice(0, 1));
    return (
      parameter.includes("=") ||
      has(`(${own}===void 0){${own}=`, `${own}===void 0&&(${own}=`, `void 0===${own}&&(${own}=`)
    );
  });
  for (let index = parameters.length; has(`arguments[${index}]`); index++)
    defaults.push(has(`arguments[${index}]!==`, `!==arguments[${index}]`));

  const takesAny = parameters.length === 0 && !defaults[0] && /\barguments\b/.test(code);
  const list = rest ?? (takesAny ? "arguments" : undefined);
  const marked = print(body, list);
  // A function that calls itself with `new` only lets its callers leave `new` out.
  const forwarding = isSubclass
    ? list && forwardingToSuper(marked)
    : forwardingByCall(marked.replaceAll(`new ${name}(`, "("), !!list);
  return { defaults, hasRest: !!rest, ...forwarding };
}

function readSignature(target: AbstractClass, source: string): Signature {
  const tokens = tokenize(source);
  const [parameters, body] = [tokens.at(-2), tokens.at(-1)];
  // In place of source, engines show a body such as `[native code]` or `[bytecode]`, and bytenode shows blanks.
  if (!isGroup(body, "{") || /^\{\[[\w ]+\]\}$/.test(print(body))) {
    // A Proxy or a bound function looks like a built-in that has no name.
    const isBuiltIn = /^function (?!ProxyObject\()\w+\(\) \{\s*\[native/.test(source);
    return { defaults: Array<boolean>(target.length).fill(false), isHidden: !isBuiltIn };
  }
  const name = print([tokens[1]!]);
  // An arrow function has no such list, and is no constructor.
  if (tokens[0] !== "class")
    return isGroup(parameters, "(") ? readConstructor(parameters, body, name, false) : EMPTY;

  const isSubclass = tokens.includes("extends");
  const index = body.findIndex(
    (token, at) =>
      token === "constructor" &&
      isGroup(body[at + 2], "{") &&
      body[at - 1] !== "static" &&
      body[at - 1] !== "function",
  );
  if (index < 0) return isSubclass ? INHERITED : EMPTY;
  return readConstructor(
    body[index + 1] as SourceToken[],
    body[index + 2] as SourceToken[],
    name,
    isSubclass,
  );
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
