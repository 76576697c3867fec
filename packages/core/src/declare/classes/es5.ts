// ES5 has no rest parameter, default value or spread. These recognise what tsc, swc and Babel write in their place,
// minified or not. They read the output of `print`, in which `@` is the list of further arguments.

/** The array that `arguments` is copied into, in place of a rest parameter. */
export function restVariableIn(code: string): string | undefined {
  return /([\w$]+)\[[\w$-]+\]=arguments\[[a-z_$]/i.exec(code)?.[1];
}

/** tsc gives a parameter its default value after a test for `undefined`. */
export function setsDefault(code: string, name: string): boolean {
  const tests = [`(${name}===void 0){`, `${name}===void 0&&(`, `void 0===${name}&&(`];
  return tests.some((test) => code.includes(`${test}${name}=`));
}

/** Babel and swc read `arguments` for every parameter from the first with a default on. Says which of those have one. */
export function defaultsFrom(code: string, first: number): boolean[] {
  const defaults = [];
  for (let index = first; code.includes(`arguments[${index}]`); index++)
    defaults.push(code.includes(`arguments[${index}]!==`) || code.includes(`!==arguments[${index}]`));
  return defaults[0] ? defaults : [];
}

/** `Base.apply(this, @)`, `construct(Base, @)` or `[this].concat(@)`, perhaps with a copy of the list. */
const APPLIED =
  /(?:(?<![\w$.])(?!this\.)[\w$.]+(?<!\.call)\((?:this,)?[a-z_$][\w$.]*,|\[(?:this|null|void 0)\][.,])(?:[\w$.]+\(|\[\][.,])*@[,)]/i;
/** The helper for such a call, or for the copy, once a minifier has inlined it. */
const INLINED = /[ ,;{(][\w$]+=@[,;]|[\w$][,=]function\([\w$]+\)\{if\(Array\.isArray[^}]*\}\(@\)/;

/** Whether the list becomes all the arguments of another constructor. */
export function appliesList(code: string): boolean {
  return (
    /\breturn\b|(?<!assign)\.apply\(|construct\(/.test(code) && (APPLIED.test(code) || INLINED.test(code))
  );
}
