import type { Results } from "../results.js";
import { LIBRARIES, type LibraryId, type Suite } from "../suite.js";
import { formatAmount } from "./units.js";

const PANEL_WIDTH = 450;
const LABEL_WIDTH = 175;
const PLOT_WIDTH = 205;
const ROW = 20;
const MARGIN = 20;
const HEADER = 62;

interface Panel {
  readonly title: string;
  readonly rows: readonly { readonly library: LibraryId; readonly time: number }[];
}

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function colourOf(library: LibraryId): string {
  if (library.startsWith("tenon")) return library === "tenon" ? "#0b62d6" : "#7fb0f0";
  return library === "hand" || library === "map" ? "#24292f" : "#9aa3ad";
}

function heightOf({ rows }: Panel): number {
  return (rows.length + 3) * ROW;
}

/** Dots and not bars, because a logarithmic axis has no zero for a bar to start from. */
function drawPanel({ title, rows }: Panel): string[] {
  const powers = rows.map(({ time }) => Math.log10(time));
  const lowest = Math.floor(Math.min(...powers));
  const highest = Math.floor(Math.max(...powers)) + 1;
  const xOf = (power: number): number =>
    Math.round(LABEL_WIDTH + ((power - lowest) / (highest - lowest)) * PLOT_WIDTH);
  const bottom = rows.length * ROW + 10;

  const parts = [text(0, 0, title, 'font-size="14" font-weight="bold"')];
  for (let power = lowest; power <= highest; power++) {
    const label = formatAmount(10 ** power, "time");
    parts.push(
      `<path d="M${xOf(power)} 10V${bottom}" stroke="#e1e5ea"/>`,
      text(xOf(power), bottom + 13, label, 'font-size="10" text-anchor="middle" fill="#57606a"'),
    );
  }
  rows.forEach(({ library, time }, index) => {
    const [x, y] = [xOf(powers[index]!), (index + 1) * ROW];
    const weight = library === "tenon" ? 'font-weight="bold"' : "";
    parts.push(
      text(LABEL_WIDTH - 10, y + 4, LIBRARIES[library], `text-anchor="end" ${weight}`),
      `<path d="M${LABEL_WIDTH} ${y}H${x}" stroke="#c4cad1" stroke-dasharray="1 3"/>`,
      `<circle cx="${x}" cy="${y}" r="5" fill="${colourOf(library)}"/>`,
      text(x + 9, y + 4, formatAmount(time, "time"), weight),
    );
  });
  return parts;
}

/** An SVG of a suite's charted scenarios, two to a line, or nothing if none was measured. */
export function chartOf(suite: Suite, results: Results): string | undefined {
  const panels = suite.scenarios
    .filter(({ id }) => suite.chart?.includes(id))
    .map(({ id, columns, libraries }): Panel => {
      const rows = libraries.flatMap((library) => {
        const time = results.figure(id, library, "time");
        return time === undefined ? [] : [{ library, time }];
      });
      return { title: columns.time!, rows: rows.sort((a, b) => a.time - b.time) };
    })
    .filter(({ rows }) => rows.length > 0);
  if (panels.length === 0) return undefined;

  const parts = [];
  let top = HEADER;
  for (let first = 0; first < panels.length; first += 2) {
    const line = panels.slice(first, first + 2);
    for (const [column, panel] of line.entries()) {
      parts.push(
        `<g transform="translate(${MARGIN + column * PANEL_WIDTH} ${top})">`,
        ...drawPanel(panel),
        "</g>",
      );
    }
    top += Math.max(...line.map(heightOf));
  }
  const [width, height] = [2 * PANEL_WIDTH + MARGIN, top - ROW];
  const caption = "Time per operation. Further left is faster; each grid line is ten times the one before.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#24292f">`,
    `<title>${caption}</title>`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    text(MARGIN, 28, caption, 'font-size="13" fill="#57606a"'),
    ...parts,
    "</svg>\n",
  ].join("\n");
}
