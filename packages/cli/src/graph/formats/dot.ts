import { escapeMarkup, printable } from "../../wording.js";
import { type Arrow, arrowColour, arrowLabel, type Box, type Diagram } from "../diagram.js";
import { groupBy } from "../links.js";
import { COLOURS, LOOKS } from "../looks.js";

/** One of the few fonts whose widths Graphviz has built in. A list of names would be measured as Times. */
const FONT = "fontname=Helvetica";

/** Graphviz knows the widths of ASCII alone, and takes other characters for narrower than they are. */
export const UNMEASURED = /[^ -~·]/;
const SQUARE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}]/u;

const ARROWHEADS = { interceptor: "odiamond", guard: "teenormal" } as const;

/** Above this many arrows, Graphviz's careful layout gets too slow. */
const CROWDED = 400;
const HASTY_LAYOUT = "nslimit=1, nslimit1=1, mclimit=0.1, splines=line";

/** Graphviz expands backslash sequences even inside HTML-like labels. */
function escape(content: string): string {
  return escapeMarkup(printable(content).replaceAll("\\", "\\\\"));
}

/** Graphviz rejects an empty font element. */
function text(content: string, attributes: string, bold = false): string {
  const escaped = escape(content) || " ";
  return `<font ${attributes}>${bold ? `<b>${escaped}</b>` : escaped}</font>`;
}

function table(rows: readonly string[], spacing: number): string {
  const body = rows.map((row) => `<tr>${row}</tr>`).join("");
  return `<<table border="0" cellspacing="${spacing}" cellpadding="1">${body}</table>>`;
}

/** A cell with room for its text in any font. */
function cell(content: string, size: number, colour: string = COLOURS.text, bold = false): string {
  const ems = [...printable(content)].reduce((sum, char) => sum + (SQUARE.test(char) ? 1.3 : 0.75), 0);
  const room = UNMEASURED.test(content) ? ` align="left" width="${Math.ceil(ems * size)}"` : "";
  return `<td${room}>${text(content, `point-size="${size}" color="${colour}"`, bold)}</td>`;
}

function boxLine({ id, title, detail, look, problem }: Box): string {
  const rows = [
    cell(title, 13),
    cell(detail, 10, COLOURS.detail),
    ...(problem ? [cell(problem, 10, COLOURS.problem, true)] : []),
  ];
  const label = table(rows, 0);
  const outline = problem ? `color="${COLOURS.problem}", penwidth=2.5` : `color="${LOOKS[look].line}"`;
  return `${id} [id="${id}", fillcolor="${LOOKS[look].fill}", ${outline}, label=${label}];`;
}

function arrowLine(arrow: Arrow): string {
  const { from, to, lazy, optional, role } = arrow;
  const label = arrowLabel(arrow);
  const colour = arrowColour(arrow);
  const attributes = [
    `class="from-${from} to-${to}"`,
    (lazy || optional) && `style=${lazy ? "dashed" : "dotted"}`,
    label && `label=< ${escape(label)} >`,
    (role === "interceptor" || role === "guard") &&
      `arrowhead=${ARROWHEADS[role]}, arrowsize=1, fontcolor="${COLOURS[role]}"`,
    colour && `color="${colour}", penwidth=2`,
  ];
  return `${from} -> ${to} [${attributes.filter(Boolean).join(", ")}];`;
}

function clusterLines(name: string, boxes: readonly Box[], index: number): string[] {
  const label = text(name, `point-size="12" color="${COLOURS.detail}"`, true);
  return [
    `subgraph cluster_${index} {`,
    `  graph [style="rounded,filled", fillcolor="${COLOURS.groupFill}", color="${COLOURS.groupLine}"];`,
    `  graph [labelloc=t, labeljust=l, margin=10, label=<${label}>];`,
    ...boxes.map((box) => `  ${boxLine(box)}`),
    "}",
  ];
}

function legendLines({ boxes }: Diagram): string[] {
  const used = new Set<string>(boxes.map(({ look }) => look));
  const cells = Object.entries(LOOKS)
    .filter(([look]) => used.has(look))
    .map(
      ([look, { fill, line }]) =>
        `<td border="1" cellpadding="4" bgcolor="${fill}" color="${line}">${text(look, 'point-size="11"')}</td>`,
    );
  return cells.length > 1 ? [`graph [labelloc=b, label=${table([cells.join("")], 6)}];`] : [];
}

function ungrouped({ group, ...box }: Box): Box {
  return group === undefined ? box : { ...box, detail: `${box.detail} · ${group}` };
}

export function toDot(diagram: Diagram, { legend = true } = {}): string {
  // Arrows from above would cross the titles of the groups, so there each box names its own.
  const boxes = diagram.downward ? diagram.boxes.map(ungrouped) : diagram.boxes;
  const groups = [...groupBy(boxes, ({ group }) => group)];
  // Where arrows far outnumber boxes, they need more room between the columns to be told apart.
  const gap = diagram.arrows.length > 1.75 * diagram.boxes.length ? 1.2 : 0.5;
  const lines = [
    `graph [rankdir=${diagram.downward ? "TB" : "LR"}, ranksep=${diagram.downward ? 0.4 : gap}, nodesep=0.25, pad=0.2, ${FONT}];`,
    ...(diagram.arrows.length > CROWDED ? [`graph [${HASTY_LAYOUT}];`] : []),
    `node [shape=box, style="rounded,filled", margin="0.12,0.04", fontcolor="${COLOURS.text}", ${FONT}];`,
    `edge [color="${COLOURS.arrow}", arrowsize=0.7, fontsize=10, fontcolor="${COLOURS.detail}", ${FONT}];`,
    ...groups.flatMap(([name, boxes], index) =>
      name === undefined ? boxes.map(boxLine) : clusterLines(name, boxes, index),
    ),
    ...diagram.arrows.map(arrowLine),
    ...(legend ? legendLines(diagram) : []),
  ];
  return `digraph tenon {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
