import type { AbstractClass } from "../token.js";
import { isGroup, print, type SourceToken, splitAtCommas, tokenize } from "./tokenizer.js";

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
  /** How many arguments of its own it passes before them. */
  readonly supplied?: number;
  /** Whether it has another constructor make an instance, where a subclass would run its parent on `this`. */
  readonly delegates?: boolean;
  /** Whether it keeps a parameter in a field just as it came. */
  readonly stores?: boolean;
  /** Whether it uses a required parameter without ever asking if it was given. */
  readonly trusts?: boolean;
}

const INHERITED: Signature = { defaults: [], required: 0, forwards: "all" };
export const EMPTY: Signature = { defaults: [], required: 0 };

// These patterns match the output of `print`, in which `@` is the list of further arguments.
const REARRANGES = /@\.(?:(?:un)?shift|splice|pop|reverse)\(/;
const SPREADS = /(?:new [\w$.]+\(|\.call\(this,)\.\.\.@\)/;
/** `Base.apply(this, @)`, `Reflect.construct(Base, @)` and compilers' helpers, which may copy the list first. */
const APPLIES =
  /(?:(?<![\w$.])(?!this\.)[\w$.]+(?<!\.call)\((?:this,)?[a-z_$][\w$.]*,|\[(?:this|null|void 0)\][.,])(?:[\w$.]+\(|\[\][.,])*@[,)]/i;
/** The same helpers, once a minifier has inlined them. */
const APPLIES_INLINE = /[ ,;{(][\w$]+=@[,;]|[\w$][,=]function\([\w$]+\)\{if\(Array\.isArray[^}]*\}\(@\)/;
const CONSTRUCTS = /new [\w$.]+\(\.\.\.@|construct\(|\.bind\.apply\(/;
/** Only code with one of these can use such a helper to run a constructor. */
const MAY_APPLY = /\breturn\b|(?<!assign)\.apply\(|construct\(/;
// In these, `@` is one parameter.
const TESTS = /@(?:\?|\|\||&&|[!=]=)|(?:==|!=?|typeof|\.\.\.|if\(|assign\([^()]*)@/;
/** A parent or a method that is handed the parameter answers for it. */
const HANDS_ON = /(?:super|this\.[\w$]+)\([^()]*\)/g;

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

/** Whether a class's name is written in its source. A decorator's subclass is given its name afterwards. */
export function declaresName(target: AbstractClass): boolean {
  return /^\w+ ([\w$]+)/.exec(sourceOf(target))?.[1] === target.name;
}

/** Whether a function is a Proxy or is bound. Its source is then hidden, and unlike a built-in's has no name. */
export function isOpaque(target: AbstractClass): boolean {
  return /^function (?:ProxyObject)?\(\) \{\s*\[native code\]/.test(sourceOf(target));
}

type Forwarding = Pick<Signature, "forwards" | "supplied" | "delegates">;

/** What the constructor of a subclass does with `list`, its further arguments. */
function forwardingToSuper(body: SourceToken[], list: string): Forwarding {
  const start = body.findIndex((token) => /\bsuper\b/.test(print([token])));
  const upToSuper = print(body.slice(0, start + 2), list);
  const given = body[start] === "super" ? splitAtCommas(body[start + 1] as SourceToken[]) : [];
  const firstUse = given.map((argument) => print(argument, list)).findIndex((code) => /@|^\.\.\./.test(code));
  const endsWithList = firstUse >= 0 && firstUse === given.length - 1 && upToSuper.endsWith("...@)");
  if ((endsWithList || upToSuper.includes("super(...@)")) && !REARRANGES.test(upToSuper)) {
    return { forwards: "all", supplied: Math.max(firstUse, 0) };
  }
  return /@|super\(\.\.\./.test(upToSuper) ? { forwards: "unclear" } : {};
}

/** The same for a function, or for a class that has no parent. */
function forwardingByCall(body: SourceToken[], list: string | undefined, name: string): Forwarding {
  // A function that calls itself with `new` only lets its callers leave `new` out.
  const code = print(body, list).replaceAll(`new ${name}(`, "(");
  const ignoresThis = !/\bthis\b/.test(code);
  if (!list) return { delegates: ignoresThis && /\breturn new /.test(code) };
  const applies = MAY_APPLY.test(code) && (APPLIES.test(code) || APPLIES_INLINE.test(code));
  const passesAll = (applies || SPREADS.test(code)) && !REARRANGES.test(code);
  return {
    forwards: passesAll ? "all" : "unclear",
    delegates: CONSTRUCTS.test(code) || (ignoresThis && /\breturn\b/.test(code)),
  };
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
  const names = parameters.map((parameter) => print(parameter.slice(0, 1)));
  const defaults = names.map(
    (own, index) =>
      parameters[index]!.includes("=") ||
      has(`(${own}===void 0){${own}=`, `${own}===void 0&&(${own}=`, `void 0===${own}&&(${own}=`),
  );
  const required = [...defaults, true].indexOf(true);
  for (let index = names.length; has(`arguments[${index}]`); index++) {
    defaults.push(has(`arguments[${index}]!==`, `!==arguments[${index}]`));
  }

  const takesAny = names.length === 0 && !defaults[0] && /\barguments\b/.test(code);
  const list = rest ?? (takesAny ? "arguments" : undefined);
  const stores = [...code.matchAll(/\.[\w$]+=([\w$]+)[;,)}]/g)].some((match) => names.includes(match[1]!));
  const trusts = names.slice(0, required).some((own) => {
    const uses = print(body, own);
    return !TESTS.test(uses) && uses.replace(HANDS_ON, "").includes("@");
  });
  const forwarding = isSubclass ? list && forwardingToSuper(body, list) : forwardingByCall(body, list, name);
  return { defaults, required, hasRest: !!rest, stores, trusts, ...forwarding };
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
  const parameters = tokens.at(-2);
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
