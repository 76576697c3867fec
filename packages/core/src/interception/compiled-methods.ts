import type { Class } from "../declare/token.js";
import { Source } from "../run/compiler/source.js";
import type { InterceptedMethod, Lookup, Method } from "./methods.js";

/**
 * Does what `plainMethod` does, with source of its own for each method. Shared closures would see every class,
 * and V8 could inline none of their calls. It gives `undefined` where the runtime forbids generated code.
 */
export function compileMethods(
  target: Class,
  methods: readonly InterceptedMethod[],
  lookup: Lookup,
): Method[] | undefined {
  if (!Source.isAllowed) return undefined;
  const source = new Source();
  const from = source.constant(lookup);
  // In the source, `i` is the array of interceptors, and `a0`... the arguments at each step.
  const functions = methods.map(({ name, prototype, chain }) => {
    const key = source.constant(name);
    const call = chain.reduceRight(
      (next, position, step) =>
        `i[${position}].intercept({instance:this,class:${source.constant(target)},method:${key},args:a${step},` +
        `proceed:(...g)=>{const a${step + 1}=g.length>0?g:a${step};return ${next}}})`,
      `${source.constant(prototype)}[${key}].apply(this,a${chain.length})`,
    );
    const interceptors = `${from}.ofSingleton??this?.[${source.constant(lookup.key)}]??${from}.search(this,${key})`;
    return `function(...a0){const i=${interceptors};return ${call}}`;
  });
  return source.toFunction<() => Method[]>("", `return[${functions.join()}]`)?.();
}
