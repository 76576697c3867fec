import { diffOf } from "../fix/diff.js";
import { mend } from "../fix/mend.js";
import { rewritesOf, writeAll } from "../fix/write.js";
import { withoutIdleModuleClasses } from "../graph/select.js";
import type { Inspection, Step } from "../inspection.js";
import { EntrySession } from "../load/entry-session.js";
import type { LoadOptions } from "../load/inspect-entry.js";
import { locate } from "../locate/locate.js";
import { type Overlay, Project } from "../source/project.js";
import { count, printableLines } from "../wording.js";
import { githubReport } from "./formats/github.js";
import { lineReport } from "./formats/line.js";
import { sarifReport } from "./formats/sarif.js";
import { editsReport, jsonReport, passes, tally, textReport } from "./report.js";
import { watch } from "./watch.js";

export const CHECK_FORMATS = ["text", "line", "github", "sarif", "json"] as const;
type CheckFormat = (typeof CHECK_FORMATS)[number];

const FOR_TOOLS = { line: lineReport, github: githubReport, sarif: sarifReport };

export interface CheckOptions extends LoadOptions {
  readonly format?: CheckFormat;
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly fix?: boolean;
  readonly dryRun?: boolean;
}

/** The application as it now is on disk, and what `--fix` did or would do. */
interface Result {
  readonly inspection: Inspection;
  readonly edits?: readonly Step[];
  /** Under `--dry-run`: the diff, and what the check would say after it. */
  readonly preview?: { readonly diff: string; readonly inspection: Inspection };
}

async function run(session: EntrySession, { fix, dryRun }: CheckOptions): Promise<Result> {
  const inspect = async (overlay?: Overlay): Promise<Inspection> =>
    withoutIdleModuleClasses(await session.inspect({ overlay, quiet: overlay !== undefined }));
  const [inspection, project] = [await inspect(), new Project(session)];
  if (!fix && !dryRun) return locate(inspection, project);

  const { before, after } = await mend(project, inspection, inspect);
  const [edits, rewrites] = [after.steps, rewritesOf(after.project)];
  if (!dryRun) await writeAll(rewrites);
  if (!dryRun || edits.length === 0) return { inspection: after.inspection, edits };
  return {
    inspection: before.inspection,
    edits,
    preview: { diff: diffOf(rewrites), inspection: after.inspection },
  };
}

function textOf({ inspection, edits = [], preview }: Result, strict: boolean): string {
  const { isTTY } = process.stdout;
  const coloured = isTTY && process.stdout.hasColors();
  if (!preview) return editsReport(edits, coloured) + textReport(inspection, strict, coloured);
  // Through a pipe the diff stays exact, so that it can be applied.
  const diff = isTTY ? printableLines(preview.diff) : preview.diff;
  return `${diff}\nNo file was changed. ${count(edits.length, "edit")} would leave ${tally(preview.inspection)}.\n`;
}

function print(result: Result, entry: string, format: CheckFormat, strict: boolean): void {
  const { inspection, edits = [], preview } = result;
  if (format === "text") process.stdout.write(textOf(result, strict));
  else if (format === "json")
    process.stdout.write(jsonReport(inspection, strict, { edits: result.edits, diff: preview?.diff }));
  else {
    // These formats have room for findings alone.
    process.stderr.write(preview ? printableLines(preview.diff) : editsReport(edits, false));
    process.stdout.write(FOR_TOOLS[format](inspection, strict, entry));
  }
}

export async function check(entry: string, options: CheckOptions): Promise<void> {
  const { json, strict = false, format = json ? "json" : "text" } = options;
  const session = new EntrySession(entry, { ...options, facts: true });
  const checkOnce = async (): Promise<Inspection> => {
    const result = await run(session, options);
    print(result, entry, format, strict);
    return result.inspection;
  };
  try {
    if (options.watch) {
      const status = format === "text" || format === "line" ? process.stdout : process.stderr;
      await watch({ entry, session, status, check: async () => `Found ${tally(await checkOnce())}` });
    } else process.exitCode = passes(await checkOnce(), strict) ? 0 : 1;
  } finally {
    session.close();
  }
}
