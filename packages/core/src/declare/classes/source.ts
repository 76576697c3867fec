import type { AbstractClass } from "../token.js";
import { isCondition, isGroup, isWord, type SourceToken, tokenize } from "./tokenizer.js";

/** What a constructor's source says and reflection does not, whether it is a class or was compiled to a function. */
export interface Signature {
  /** For each parameter but a rest parameter, whether it has a default value. */
  readonly defaults: readonly boolean[];
  /** How many parameters come before the first default value. */
  readonly required: number;
  readonly hasRest?: boolean;
  /**
   * Whether further arguments reach another constructor: `"all"` of them, in order, or in some `"unclear"`
   * way. A subclass that has no constructor forwards all.
   */
  readonly forwards?: "all" | "unclear" | undefined;
  /** Whether it has another constructor make an instance, where a subclass would run its parent on `this`. */
  readonly delegates?: boolean;
  /** Whether it keeps a parameter in a field just as it came. */
  readonly stores?: boolean;
}

const INHERITED: Signature = { defaults: [], required: 0, forwards: "all" };
export const EMPTY: Signature = { defaults: [], required: 0 };

// These patterns match the output of `print`, in which `@` is the list of further arguments.
const REARRANGES = /@\.(?:(?:un)?shift|splice|pop|reverse)\(/;
const SPREADS = /(?:new [\w$.]+\(|\.call\(this,)\.\.\.@\)/;
/** `Base.apply(this, @)`, `Reflect.construct(Base, @)` and compilers' helpers, which may copy the list first. */
const APPLIES =
  /(?:(?<![\w$.])(?!this\.)[\w$.]+(?<!\.call)\((?:this,)?[a-z_$][\w$.]*,|\[(?:this|null|void 0)\][.,])(?:[\w$.]+\(|\[\][.,])*@[,)]|=@[,;]/i;
const CONSTRUCTS = /new [\w$.]+\(\.\.\.@|construct\(|\.bind\.apply\(/;

const signatures = new WeakMap<object, Signature>();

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

/** Whether a function is a Proxy or is bound. Its source is then hidden, and unlike a built-in's has no name. */
export function isOpaque(target: AbstractClass): boolean {
  return /^function (?:ProxyObject)?\(\) \{\s*\[native code\]/.test(sourceOf(target));
}

/** Joins tokens with no needless space. An inner function's `this` and `arguments` are its own, so they are left out. */
function print(tokens: SourceToken[], list?: string, isInner = false): string {
  const printed = tokens.map((token, index) => {
    const before = tokens[index - 1];
    if (Array.isArray(token)) {
      const isBody = token[0] === "{" && isGroup(before, "(") && !isCondition(tokens, index - 1);
      return print(token, list, isInner || isBody);
    }
    const text =
      isInner && (token === "arguments" || token === "this")
        ? "0"
        : token === list && before !== "."
          ? "@"
          : token;
    return isWord(before) && isWord(text) ? ` ${text}` : text;
  });
  return printed.join("");
}

function splitAtCommas(group: SourceToken[]): SourceToken[][] {
  const parts: SourceToken[][] = [[]];
  for (const token of group.slice(1, -1)) {
    if (token === ",") parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** What becomes of the list of further arguments in the constructor of a subclass. */
function forwardingToSuper(body: SourceToken[], list: string): Signature["forwards"] {
  const last = body.map((token) => /\bsuper\b/.test(print([token]))).indexOf(true);
  const upToSuper = print(body.slice(0, last + 2), list);
  if (upToSuper.includes("super(...@)") && !REARRANGES.test(upToSuper)) return "all";
  return /@|super\(\.\.\./.test(upToSuper) ? "unclear" : undefined;
}

function readConstructor(
  group: SourceToken[],
  body: SourceToken[],
  name: string,
  isSubclass: boolean,
): Signature {
  const parameters = splitAtCommas(group);
  const code = print(body);
  const written = parameters.at(-1)?.[0] === "..." ? parameters.pop()![1] : undefined;
  // For ES5, compilers copy `arguments` into an array, and test for `undefined` in place of a default value.
  const rest = written ? print([written]) : /([\w$]+)\[[\w$-]+\]=arguments\[[a-z_$]/i.exec(code)?.[1];
  const has = (...texts: string[]): boolean => texts.some((text) => code.includes(text));
  const defaults = parameters.map(([first, ...more]) => {
    const own = print([first!]);
    return (
      more.includes("=") ||
      has(`(${own}===void 0){${own}=`, `${own}===void 0&&(${own}=`, `void 0===${own}&&(${own}=`)
    );
  });
  const required = [...defaults, true].indexOf(true);
  for (let read; has((read = `arguments[${defaults.length}]`));)
    defaults.push(has(`${read}!==`, `!==${read}`));

  const takesAny = parameters.length === 0 && !defaults[0] && /\barguments\b/.test(code);
  const list = rest ?? (takesAny ? "arguments" : undefined);
  // A function that calls itself with `new` lets its callers leave `new` out.
  const marked = print(body, list).replaceAll(`new ${name}(`, "(");
  let forwards: Signature["forwards"];
  if (list && isSubclass) forwards = forwardingToSuper(body, list);
  else if (list && (SPREADS.test(marked) || APPLIES.test(marked)) && !REARRANGES.test(marked))
    forwards = "all";
  else if (list && defaults.length * parameters.length === 0) forwards = "unclear";

  const stores = parameters.some(([first]) => /\.[\w$]+=@[;,)}]/.test(print(body, print([first!]))));
  const isFactory = (list ? /\breturn\b/ : /\breturn new /).test(marked) && !/\bthis\b/.test(code);
  const delegates = !isSubclass && (isFactory || (!!list && CONSTRUCTS.test(marked)));
  return { defaults, required, hasRest: !!rest, forwards, delegates, stores };
}

function readSignature(target: AbstractClass, source: string): Signature {
  if (/\{\s*\[native code\]\s*\}$/.test(source)) {
    const required = target.length;
    const forwards = required === 0 && isOpaque(target) ? "unclear" : undefined;
    return { defaults: Array<boolean>(required).fill(false), required, forwards };
  }
  const tokens = tokenize(source);
  const body = tokens.at(-1) as SourceToken[];
  const name = print([tokens[1]!]);
  if (tokens[0] !== "class") return readConstructor(tokens.at(-2) as SourceToken[], body, name, false);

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
    return Object.getPrototypeOf(target) === Function.prototype ? EMPTY : INHERITED;
  }
  let signature = signatures.get(target);
  if (!signature) signatures.set(target, (signature = readSignature(target, source)));
  return signature;
}
