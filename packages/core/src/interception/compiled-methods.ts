import { Source } from "../run/compiler/source.js";
import type { MethodRunner } from "./method-runner.js";
import type { Method } from "./methods.js";

/**
 * Does what each runner does, with source of its own for each method. Shared closures would see every class,
 * and V8 could inline none of their calls. It gives `undefined` where the runtime forbids generated code.
 */
export function compileMethods(runners: readonly MethodRunner[]): Method[] | undefined {
  if (!Source.isAllowed) return undefined;
  const source = new Source();
  // In the source, `i` is the array of interceptors, and `a0`... the arguments at each step.
  const functions = runners.map((runner) => {
    const { name, prototype, chain } = runner.method;
    const [self, key, from] = [runner, name, runner.lookup].map((each) => source.constant(each));
    const body = chain.reduceRight(
      (next, position, step) =>
        `return i[${position}].intercept({instance:this,class:${source.constant(runner.target)},method:${key},` +
        `args:a${step},proceed:(...g)=>{const a${step + 1}=g.length>0?g:a${step};${next}}})`,
      `const m=this?.[${key}];try{return ${source.constant(prototype)}[${key}].apply(this,a${chain.length})}` +
        `finally{if(this?.[${key}]!==m)${self}.interceptReplacement(this)}`,
    );
    const interceptors = `${from}.ofSingleton??this?.[${source.constant(runner.lookup.key)}]??${from}.search(this,${key})`;
    return `function(...a0){if(${self}.isWatched)return ${self}.run(this,a0);const i=${interceptors};${body}}`;
  });
  return source.toFunction<() => Method[]>("", `return[${functions.join()}]`)?.();
}
