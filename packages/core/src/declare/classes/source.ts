import type { AbstractClass } from "../token.js";

const TEXT_AND_COMMENTS = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1/g;

/**
 * The parameters of a class's own constructor as written, without anything in brackets; `undefined` if it
 * has none of its own. Reflection cannot tell an empty constructor from none, nor which parameters have
 * defaults. It is slow, so it is asked only where metadata leaves that open.
 */
export function ownParameters(target: AbstractClass): string[] | undefined {
  const source = Function.prototype.toString.call(target).replace(TEXT_AND_COMMENTS, "0");
  let depth = 0;
  let list: string | undefined;
  for (const { 0: piece, index } of source.matchAll(/(?<![.\w$#])constructor\s*\(|[^]/g)) {
    if ("([{".includes(piece)) depth++;
    else if (")]}".includes(piece)) depth--;
    else if (piece.length > 1 && ++depth === 2) list = "";
    else if (list !== undefined && depth === 2) list += piece;

    if (list !== undefined && depth === 1) {
      // Compilers write a constructor that passes everything on when they move field initialisers into one.
      const passed = /^\)\s*\{[^}]*?super\(\s*(\.\.\.[\w$]+)\s*\)/.exec(source.slice(index))?.[1];
      return passed === (list.trim() || "...arguments") ? undefined : list.split(",");
    }
  }
  return undefined;
}

/** Whether a function was written with `class`, and so cannot be called. */
export function hasClassSyntax(target: object): boolean {
  return (
    Object.getOwnPropertyDescriptor(target, "prototype")?.writable === false &&
    /^class\b/.test(Function.prototype.toString.call(target))
  );
}
