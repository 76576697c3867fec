import { instance } from "@viz-js/viz";
import type { Diagram } from "../diagram.js";
import { toDot, UNMEASURED } from "./dot.js";

/** Graphviz repeats its internal ids in these, and a browser would show them as tooltips. */
const TITLES_AND_COMMENTS = /<title>.*?<\/title>\n|<!--[^]*?-->\n/g;

/** Fonts with the widths of Helvetica, which Graphviz lays the picture out for. */
const FONTS = "Helvetica,Arial,Liberation Sans,Arimo,sans-serif";

const TEXT = /<text ([^>]*font-size="([\d.]+)"[^>]*)>([^<]*)<\/text>/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#160": " " };

/** A step of Graphviz's JSON drawing instructions: "F" sets the font, "t" its style, and "T" writes text. */
interface Operation {
  readonly op: string;
  readonly size: number;
  readonly fontchar: number;
  readonly text: string;
  readonly width: number;
}

const labelKey = (size: number, bold: boolean, text: string): string => `${size} ${bold} ${text}`;

/** The room that Graphviz left for each label. */
function labelWidths(json: string): Map<string, number> {
  const widths = new Map<string, number>();
  JSON.parse(json, (key, value: unknown) => {
    if (key !== "_ldraw_") return value;
    let [size, bold] = [0, false];
    for (const step of value as Operation[]) {
      if (step.op === "F") size = step.size;
      if (step.op === "t") bold = step.fontchar % 2 === 1;
      if (step.op === "T") widths.set(labelKey(size, bold, step.text), step.width);
    }
  });
  return widths;
}

function decode(markup: string): string {
  return markup.replace(
    /&(#?\w+);/g,
    (_, name: string) => ENTITIES[name] ?? String.fromCodePoint(+name.slice(1)),
  );
}

/** Holds each label to the width that was left for it, so that it stays in its box in a wider font too. */
function withFixedWidths(svg: string, widths: ReadonlyMap<string, number>): string {
  return svg.replace(TEXT, (_, attributes: string, size: string, content: string) => {
    const text = decode(content);
    const width = UNMEASURED.test(text) ? 0 : widths.get(labelKey(+size, attributes.includes("bold"), text));
    const length = width ? ` textLength="${width.toFixed(1)}" lengthAdjust="spacingAndGlyphs"` : "";
    return `<text ${attributes.replace(/font-family="[^"]*"/, `font-family="${FONTS}"`)}${length}>${content}</text>`;
  });
}

let graphviz: ReturnType<typeof instance> | undefined;

export async function toSvg(diagram: Diagram, options?: { legend?: boolean }): Promise<string> {
  const { output, errors } = (await (graphviz ??= instance())).renderFormats(toDot(diagram, options), [
    "svg",
    "json",
  ]);
  if (!output) throw new Error(`Graphviz failed: ${errors.map(({ message }) => message).join("; ")}`);
  const svg = output.svg!.slice(output.svg!.indexOf("<svg")).replace(TITLES_AND_COMMENTS, "");
  return withFixedWidths(svg, labelWidths(output.json!));
}
