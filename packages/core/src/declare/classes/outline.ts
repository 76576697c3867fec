import type { AbstractClass } from "../token.js";
import { classChain, levelsOf } from "./chain.js";
import { parametersOf, type Reading } from "./parameters.js";
import { constructorIn, declaredName, hasClassSyntax, signatureOf, sourceOf } from "./source.js";
import { type SourceToken, tokenize } from "./tokenizer.js";

// What other packages ask of a class, so that none of them reads its source.

/** What reflection does not say of a class. */
export interface ClassOutline {
  /** Whether it was written with `class`. */
  readonly hasClassSyntax: boolean;
  /** The name in its source, whatever it was given afterwards. */
  readonly declaredName: string | undefined;
  /** Itself or an ancestor, if a module calls that one's constructor with no arguments because nothing describes them. */
  readonly undescribed: AbstractClass | undefined;
}

/** Reads a class as a container does. */
export function readClass(target: AbstractClass): ClassOutline {
  const reading: Reading = { levels: levelsOf(target), buildsUndecorated: true };
  parametersOf(reading);
  return {
    hasClassSyntax: hasClassSyntax(target),
    declaredName: declaredName(target),
    undescribed: reading.undescribed,
  };
}

/**
 * Whether an instance of a class may have a method, which may also be a field or come from a getter. It builds
 * nothing, and so says no only where it is sure.
 */
export function mayHaveMethod(target: AbstractClass, key: string | symbol): boolean {
  if (key === "constructor") return false;
  const chain = classChain(target);
  const isOnPrototype = chain.some(({ prototype }) => {
    const member = Object.getOwnPropertyDescriptor(prototype ?? {}, key);
    return member?.get !== undefined || typeof member?.value === "function";
  });
  return isOnPrototype || chain.some((each) => mayAddField(each, key));
}

/**
 * A class may add a field that its body or constructor names, or that a method sets. It may add any field if its
 * constructor takes them from another object, or returns one.
 */
function mayAddField(target: AbstractClass, key: string | symbol): boolean {
  if (typeof key === "symbol" || signatureOf(target).isHidden) return true;
  const tokens = tokenize(sourceOf(target), key);
  const members = tokens.at(-1) as SourceToken[];
  const body = flatten(constructorIn(tokens)?.[1] ?? []);
  const names = (list: SourceToken[]): boolean =>
    list.some((token, at) => token === key && list[at - 1] !== ".");
  const isSet = flatten(members).some((token, at, all) => token === key && isAssignedAt(all, at));
  return names(members) || names(body) || isSet || body.includes("return") || body.includes("assign");
}

/** As in `this.list = ...`, or a compiler's `define(this, "list", ...)`. */
function isAssignedAt(tokens: string[], at: number): boolean {
  if (tokens[at - 1] === ",") return tokens[at - 2] === "this";
  return tokens[at - 1] === "." && /^(?:\?\?|\|\|)?=(?!=)/.test(tokens.slice(at + 1, at + 4).join(""));
}

function flatten(tokens: SourceToken[]): string[] {
  return tokens.flatMap((token) => (Array.isArray(token) ? flatten(token) : token));
}
