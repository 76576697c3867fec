/** A word, a punctuator, or a bracketed group, whose first and last items are its brackets. */
export type SourceToken = string | SourceToken[];

const TOKEN =
  /(\s+|\/\/.*|\/\*[^]*?\*\/)|(["'])(?:\\[^]|(?!\2)[^\\])*\2|[\w$#\xa1-\uffff]+|\.\.\.|=>|[!=]=+|\+\+|--|[^]/y;
const REST_OF_TEMPLATE = /(?:\\[^]|\$(?!\{)|[^\\`$])*(?:`|\$\{)/y;
const REST_OF_REGEXP = /(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\/\w*/y;
const BEFORE_OPERAND = /^(?:return|typeof|case|in|of|instanceof|void|delete|throw|do|else|yield|await)$/;
const BEFORE_CONDITION = /^(?:if|for|while|switch|catch|with)$/;

function isWord(token: SourceToken | undefined): token is string {
  return typeof token === "string" && /^[\w$#\xa1-\uffff]/.test(token);
}

export function isGroup(token: SourceToken | undefined, bracket: string): token is SourceToken[] {
  return Array.isArray(token) && token[0] === bracket;
}

function isKeyword(tokens: SourceToken[], index: number, keywords: RegExp): boolean {
  const token = tokens[index];
  return isWord(token) && keywords.test(token) && tokens[index - 1] !== ".";
}

/** Whether the token at `index` is the parenthesis of an `if`, a loop or the like. */
function isCondition(tokens: SourceToken[], index: number): boolean {
  return isKeyword(tokens, index - (tokens[index - 1] === "await" ? 2 : 1), BEFORE_CONDITION);
}

/** Whether a slash after these tokens divides. Otherwise it opens a regular expression. */
function endsWithOperand(tokens: SourceToken[]): boolean {
  const index = tokens.length - 1;
  const last = tokens[index];
  if (Array.isArray(last)) return last[0] !== "{" && !isCondition(tokens, index);
  return isWord(last) ? !isKeyword(tokens, index, BEFORE_OPERAND) : last === "++" || last === "--";
}

/**
 * Splits valid JavaScript into tokens, nested by their brackets. Comments are dropped, and every string,
 * regular expression and piece of template text becomes `0`, so nothing in them can be mistaken for code. Only
 * the name of the `member` that is sought is kept, since that may be written in quotes.
 */
export function tokenize(source: string, member = "constructor"): SourceToken[] {
  const outer: SourceToken[][] = [];
  let tokens: SourceToken[] = [];
  let position = 0;

  const read = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match;
  };
  const open = (bracket: string): void => {
    const group = [bracket];
    tokens.push(group);
    outer.push(tokens);
    tokens = group;
  };
  const readTemplate = (): void => {
    tokens.push("0");
    if (read(REST_OF_TEMPLATE)?.[0].endsWith("{")) open("${");
  };

  for (let match; (match = read(TOKEN));) {
    const [text, blank, quote] = match;
    if (blank) continue;
    if (quote) tokens.push(text.slice(1, -1) === member ? member : "0");
    else if (text === "`") readTemplate();
    else if (text === "/" && !endsWithOperand(tokens) && read(REST_OF_REGEXP)) tokens.push("0");
    else if ("([{".includes(text)) open(text);
    else {
      tokens.push(text);
      if (!")]}".includes(text)) continue;
      const inTemplate = tokens[0] === "${";
      tokens = outer.pop() ?? tokens;
      if (inTemplate) readTemplate();
    }
  }
  return outer[0] ?? tokens;
}

/**
 * Joins tokens with no needless space, writing `@` for each use of the given variable. The `this` and `arguments`
 * of inner functions are their own, so they become `0`.
 */
export function print(tokens: SourceToken[], variable?: string, isInner = false): string {
  const printed = tokens.map((token, index) => {
    const before = tokens[index - 1];
    if (Array.isArray(token)) {
      const isBody = token[0] === "{" && isGroup(before, "(") && !isCondition(tokens, index - 1);
      return print(token, variable, isInner || isBody);
    }
    if (isInner && (token === "arguments" || token === "this")) return "0";
    if (token === variable && before !== ".") return "@";
    return isWord(before) && isWord(token) ? ` ${token}` : token;
  });
  return printed.join("");
}

export function splitAtCommas(group: SourceToken[]): SourceToken[][] {
  const parts: SourceToken[][] = [[]];
  for (const token of group.slice(1, -1)) {
    if (token === ",") parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.filter((part) => part.length > 0);
}
