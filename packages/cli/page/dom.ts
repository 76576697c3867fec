import { type Look, LOOKS } from "../src/graph/looks.js";
import { printable } from "../src/wording.js";

export function byId<T extends Element = HTMLElement>(id: string): T {
  return document.querySelector<T>(`#${id}`)!;
}

/** Strings become text nodes, so a name is never parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  children: readonly (Node | string)[],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const child of children) made.append(child);
  return made;
}

/** The pieces that are there, on one line. */
export function joined(...pieces: (string | false | undefined)[]): string {
  return printable(pieces.filter(Boolean).join(" · "));
}

export function byName<T extends { name: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

export function coloured<T extends HTMLElement>(target: T, look: Look): T {
  target.style.setProperty("--fill", LOOKS[look].fill);
  target.style.setProperty("--line", LOOKS[look].line);
  return target;
}
