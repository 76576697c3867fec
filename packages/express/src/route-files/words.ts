/** A run of characters between spaces, or an arrow. */
export interface Word {
  readonly text: string;
  /** Where in its line it starts. */
  readonly index: number;
}

/** What is wrong with a line, and where in it. Not an `Error`, whose stack would cost more than the parsing. */
export class Mistake {
  constructor(
    readonly index: number,
    readonly text: string,
  ) {}
}

const MAX_QUOTED = 60;

/** Characters that some editors show as the end of a line. In a comment, one could hide the rule after it. */
const DOUBTFUL_BREAK = /[\v\f\u0085\u2028\u2029]/;
const UNREADABLE = /[\p{C}\uFFFD](?<!\s)/u;

/** A word as a message shows it. */
export function quote({ text }: Pick<Word, "text">): string {
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;
}

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The words of a line, up to its comment. */
export function wordsOf(line: string): Word[] | Mistake {
  const [code] = line.split("#", 1) as [string];
  const unreadable = UNREADABLE.exec(code);
  if (unreadable) {
    const [character] = unreadable;
    const text =
      character === "\uFFFD"
        ? "This character is not valid UTF-8 or UTF-16. Save the file as UTF-8."
        : `The invisible character ${codeOf(character)} is here. Remove it.`;
    return new Mistake(unreadable.index, text);
  }

  const hiding = DOUBTFUL_BREAK.exec(line.slice(code.length).trimEnd());
  if (hiding) {
    const text = `${codeOf(hiding[0])} ends this comment in some editors and not in others. Use a line break.`;
    return new Mistake(code.length + hiding.index, text);
  }
  return Array.from(code.matchAll(/->|\S+?(?=->|\s|$)/g), ({ 0: text, index }) => ({ text, index }));
}
