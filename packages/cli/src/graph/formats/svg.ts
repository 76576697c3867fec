import { instance } from "@viz-js/viz";
import type { Diagram } from "../diagram.js";
import { toDot } from "./dot.js";

/** Graphviz repeats its internal ids in these, and a browser would show them as tooltips. */
const TITLES_AND_COMMENTS = /<title>.*?<\/title>\n|<!--[^]*?-->\n/g;

let graphviz: ReturnType<typeof instance> | undefined;

export async function toSvg(diagram: Diagram, options?: { legend?: boolean }): Promise<string> {
  const svg = (await (graphviz ??= instance())).renderString(toDot(diagram, options), {
    format: "svg",
  });
  return svg.slice(svg.indexOf("<svg")).replace(TITLES_AND_COMMENTS, "");
}
