import type { Entry } from "./log.js";
import { oneLine } from "./markdown.js";

const LONGEST = 80;

/** The code span that follows `label` at the start of a line. */
function quoted(text: string, label: string): string | undefined {
  return new RegExp(`^${label} (\`+)(.*)\\1`, "m").exec(text)?.[2];
}

function localTime(time: Date): string {
  if (Number.isNaN(time.getTime())) return "";
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 19)
    .replace("T", " ");
}

/** An entry's number, time, page and first words, between tabs. What an entry written by hand lacks stays empty. */
export function summary({ number, text }: Entry): string {
  const time = localTime(new Date(/^- Recorded: (\S+)/m.exec(text)?.[1] ?? ""));
  const address = quoted(text, "- Address:") ?? "";
  const page = address.replace(/^\s*https?:\/\/[^/]*/, "");
  const click = quoted(text, String.raw`\d+\. [\d.]+ s: Clicked`);
  const firstLine = text.split("\n").slice(1).map(oneLine).find(Boolean) ?? "";
  const words = quoted(text, "Said:") ?? (click ? `No transcript. Clicked ${oneLine(click)}` : firstLine);
  return [number, time, ...[page, words].map((each) => oneLine(each).slice(0, LONGEST))].join("\t");
}
