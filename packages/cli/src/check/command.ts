import { diffOf } from "../fix/diff.js";
import { mend } from "../fix/mend.js";
import { rewritesOf, writeAll } from "../fix/write.js";
import { withoutIdleModuleClasses } from "../graph/select.js";
import type { Inspection, Step } from "../inspection.js";
import { type EntrySession, openEntry } from "../load/entry-session.js";
import type { LoadOptions } from "../load/inspect-entry.js";
import { locate } from "../locate/locate.js";
import { type Overlay, Project } from "../source/project.js";
import { count, printableLines } from "../wording.js";
import { editsReport, jsonReport, passes, tally, textReport } from "./report.js";

export interface CheckOptions extends LoadOptions {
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

export async function check(entry: string, options: CheckOptions): Promise<void> {
  const { json, strict = false } = options;
  const session = openEntry(entry, { ...options, facts: true });
  const result = await run(session, options).finally(() => session.close());
  const { inspection, edits, preview } = result;
  process.exitCode = passes(inspection, strict) ? 0 : 1;
  process.stdout.write(
    json ? jsonReport(inspection, strict, { edits, diff: preview?.diff }) : textOf(result, strict),
  );
}
