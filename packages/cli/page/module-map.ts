import { select } from "d3-selection";
import type { Diagram } from "../src/graph/diagram.js";
import { groupBy } from "../src/graph/links.js";
import { lightTiles, tile, whilePointedAt } from "./board.js";
import { element } from "./dom.js";

/** More arrows than this at one module would hide the tiles. Its neighbours are lit all the same. */
const MOST_ARROWS = 16;

/** For each module, the length of the longest chain of imports below it. An import that closes a cycle is skipped. */
function levelsOf({ boxes, arrows }: Diagram): Map<string, number> {
  const imports = groupBy(arrows, ({ from }) => from);
  const levels = new Map<string, number>();
  const entered = new Set<string>();
  const stack = boxes.map(({ id }) => id).reverse();
  while (stack.length > 0) {
    const id = stack.at(-1)!;
    const imported = (imports.get(id) ?? []).map(({ to }) => to);
    if (!entered.has(id)) {
      entered.add(id);
      stack.push(...imported.filter((each) => !entered.has(each)));
    } else {
      if (!levels.has(id))
        levels.set(id, Math.max(-1, ...imported.map((each) => levels.get(each) ?? -1)) + 1);
      stack.pop();
    }
  }
  return levels;
}

/** A curve from one tile to another, between their nearest edges. */
function curve(from: HTMLElement, to: HTMLElement): string {
  const down = to.offsetTop > from.offsetTop;
  const [x1, x2] = [from, to].map((each) => each.offsetLeft + each.offsetWidth / 2);
  const y1 = from.offsetTop + (down ? from.offsetHeight : 0);
  const y2 = to.offsetTop + (down ? 0 : to.offsetHeight);
  const bend = down ? 36 : -36;
  return `M${x1},${y1} C${x1},${y1 + bend} ${x2},${y2 - bend} ${x2},${y2}`;
}

/** Modules as tiles, each above all that it imports. Arrows are drawn for one module at a time. */
export function moduleMap(diagram: Diagram): HTMLElement {
  const { boxes, arrows } = diagram;
  const levels = levelsOf(diagram);
  const tiles = new Map(boxes.map((box) => [box.id, tile(box, element("small", {}, [box.detail]))]));
  const sorted = boxes.toSorted(
    (a, b) => levels.get(b.id)! - levels.get(a.id)! || a.title.localeCompare(b.title),
  );
  const rows = [...groupBy(sorted, ({ id }) => levels.get(id)).values()].map((row) =>
    element(
      "div",
      { className: "tiles level" },
      row.map(({ id }) => tiles.get(id)!),
    ),
  );
  const map = element("div", { className: "module-map" }, rows);

  const overlay = select(map).append("svg");
  overlay
    .append("marker")
    .attr("id", "arrowhead")
    .attr("viewBox", "0 -3 6 6")
    .attr("refX", 5)
    .attr("orient", "auto")
    .attr("markerWidth", 5)
    .attr("markerHeight", 5)
    .append("polygon")
    .attr("points", "0,-3 6,0 0,3");

  for (const [id, each] of tiles) {
    whilePointedAt(each, (pointed) => {
      const sides = (["from", "to"] as const).map((end) =>
        arrows.filter((arrow) => pointed && arrow[end] === id),
      );
      lightTiles(map, pointed ? [id, ...sides.flat().flatMap(({ from, to }) => [from, to])] : undefined);
      overlay
        .selectAll("path")
        .data(sides.filter((side) => side.length <= MOST_ARROWS).flat())
        .join("path")
        .attr("class", ({ from }) => (from === id ? "imports" : "imported"))
        .attr("d", ({ from, to }) => curve(tiles.get(from)!, tiles.get(to)!));
    });
  }
  return map;
}
