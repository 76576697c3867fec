import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Inspection } from "../../inspection.js";
import { escapeMarkup } from "../../wording.js";

/** What the page's script is given. */
export interface PageData {
  readonly inspection: Inspection;
  readonly modulesOnly: boolean;
}

function asset(name: string): string {
  return readFileSync(join(__dirname, "../../page", name), "utf8");
}

/** One file with everything in it. Its policy lets it run its own script and fetch nothing. */
export function toHtml(data: PageData): string {
  const script = asset("main.js");
  const parts: Record<string, string> = {
    title: escapeMarkup(data.inspection.name),
    hash: createHash("sha256").update(script).digest("base64"),
    style: `<style>${asset("page.css")}</style>`,
    data: `<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`,
    script: `<script>${script}</script>`,
  };
  // In one pass, so that a name which looks like a placeholder is never read as one.
  return asset("page.html").replace(/(?:<!-- )?\{\{(\w+)\}\}(?: -->)?/g, (_, name: string) => parts[name]!);
}
