import type { Box } from "../src/graph/diagram.js";
import { printable } from "../src/wording.js";
import { byId, coloured, element } from "./dom.js";

/** A name that may break between its words, since a tile is narrower than some names are. */
export function wrappable(name: string): HTMLElement {
  const words = printable(name).split(/(?<=\p{Ll})(?=\p{Lu})/u);
  return element(
    "span",
    { className: "name" },
    words.flatMap((word) => [word, element("wbr", {}, [])]),
  );
}

/** A box on a board. It is a link to what it stands for. */
export function tile(
  { id, title, look, problem }: Omit<Box, "detail">,
  ...lines: (Node | string)[]
): HTMLElement {
  const children = [wrappable(title), ...lines, ...(problem ? [element("strong", {}, [problem])] : [])];
  const made = element("a", { className: problem ? "tile faulty" : "tile", href: `#${id}` }, children);
  made.dataset.id = id;
  return coloured(made, look);
}

/** Fades every tile within `root` but those with these ids. Without ids, it fades none. */
export function lightTiles(root: HTMLElement, ids: readonly string[] | undefined): void {
  const lit = new Set(ids);
  for (const each of root.querySelectorAll<HTMLElement>(".tile")) {
    each.classList.toggle("faded", ids !== undefined && !lit.has(each.dataset.id!));
  }
}

/** Calls back with true while the pointer or the keyboard's focus is on the target, and with false after. */
export function whilePointedAt(target: HTMLElement, react: (pointed: boolean) => void): void {
  for (const type of ["pointerenter", "focus"]) target.addEventListener(type, () => react(true));
  for (const type of ["pointerleave", "blur"]) target.addEventListener(type, () => react(false));
}

/** The scrolling sheet that takes the place of the canvas for views that are too large for a diagram. */
export class Board {
  readonly #sheet = byId("board");

  /** Without content, the canvas is shown. */
  show(content: HTMLElement | undefined): void {
    this.#sheet.hidden = !content;
    for (const id of ["canvas", "zoom"]) byId(id).toggleAttribute("hidden", content !== undefined);
    this.#sheet.replaceChildren(content ?? "");
    this.#sheet.scrollTo(0, 0);
    lightTiles(this.#sheet, undefined);
  }

  /** Lights up the tiles that a search found. */
  mark(ids: readonly string[]): void {
    lightTiles(this.#sheet, ids);
  }
}
