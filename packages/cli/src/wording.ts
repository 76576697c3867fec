/** Such as "1 problem" or "1,000 providers". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Such as "A, B and C". */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
}

/** Some of a finding's words, as paragraphs. */
export function paragraphsOf({
  what,
  detail,
  hint,
  fix,
}: Partial<Record<"what" | "detail" | "hint" | "fix", string>>): string {
  return [what, detail, [hint, fix].filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
}

// Control characters, line separators, direction overrides, and what XML forbids.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** One line in which nothing can steer a terminal or break a document: such characters are spelled out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Like `printable`, for a text of several lines. A line break within one of `names` is spelled out too. */
export function printableLines(text: string, names: readonly string[] = []): string {
  return names
    .filter((name) => name.includes("\n"))
    .sort((one, other) => other.length - one.length)
    .reduce((whole, name) => whole.replaceAll(name, () => printable(name)), text)
    .split(/\r?\n/)
    .map((line) => printable(line.replaceAll("\t", " ")))
    .join("\n");
}

/** JSON that is safe on a terminal. `JSON.stringify` alone leaves some control characters as they are. */
export function printableJson(value: unknown): string {
  return `${printableLines(JSON.stringify(value, undefined, 2))}\n`;
}

/** Text for HTML, XML and Graphviz's HTML-like labels. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"'[\]]/g, (char) => `&#${char.charCodeAt(0)};`);
}
