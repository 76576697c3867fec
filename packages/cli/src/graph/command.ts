import { extname } from "node:path";
import { CommandError } from "../command-error.js";
import type { Inspection } from "../inspection.js";
import { inspectEntry, type LoadOptions } from "../load/inspect-entry.js";
import { deliver, mentionProblems } from "../output.js";
import { printableJson } from "../wording.js";
import { type Diagram, Diagrams } from "./diagram.js";
import { toDot } from "./formats/dot.js";
import { toHtml } from "./formats/html.js";
import { toMermaid } from "./formats/mermaid.js";
import { focusOn, withoutIdleModuleClasses, withoutNamesakeAliases } from "./select.js";

export const FORMATS = ["mermaid", "dot", "json", "svg", "html"] as const;

type Format = (typeof FORMATS)[number];

export interface GraphOptions extends LoadOptions {
  readonly format?: Format;
  readonly out?: string;
  readonly focus?: string;
  readonly modules?: boolean;
}

const FORMAT_BY_EXTENSION: Partial<Record<string, Format>> = {
  ".dot": "dot",
  ".gv": "dot",
  ".json": "json",
  ".svg": "svg",
  ".htm": "html",
  ".html": "html",
};

const OTHER_PICTURES = [".png", ".jpg", ".jpeg", ".gif", ".webp", ".pdf"];

function formatFor(out = ""): Format {
  const extension = extname(out).toLowerCase();
  if (OTHER_PICTURES.includes(extension)) {
    throw new CommandError(`tenon graph cannot make ${extension} files. For a picture, end --out in .svg.`);
  }
  return FORMAT_BY_EXTENSION[extension] ?? "mermaid";
}

async function render(inspection: Inspection, format: Format, modulesOnly: boolean): Promise<string> {
  const diagram = (): Diagram => {
    const diagrams = new Diagrams(inspection);
    return modulesOnly ? diagrams.ofModules() : diagrams.ofProviders(inspection.nodes);
  };
  switch (format) {
    case "mermaid":
      return toMermaid(diagram());
    case "dot":
      return toDot(diagram());
    case "svg":
      return (await import("./formats/svg.js")).toSvg(diagram());
    case "html":
      return toHtml({ inspection, modulesOnly });
    case "json": {
      const { name, modules } = inspection;
      return printableJson(modulesOnly ? { name, modules } : inspection);
    }
  }
}

export async function graph(entry: string, options: GraphOptions): Promise<void> {
  const { out, focus, modules = false } = options;
  const format = options.format ?? formatFor(out);
  const whole = withoutIdleModuleClasses(await inspectEntry(entry, options));
  if (modules && whole.modules.length === 0) {
    throw new CommandError(`${entry} exports a Container, which has no modules. Leave out --modules.`);
  }

  const shown = format === "json" ? whole : withoutNamesakeAliases(whole);
  const content = await render(focus === undefined ? shown : focusOn(shown, focus), format, modules);
  deliver(content, out, entry);
  mentionProblems(whole);
}
