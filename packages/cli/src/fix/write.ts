// Writes all of the edited files, or none.
import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { CommandError } from "../command-error.js";
import { shownPath } from "../locate/place.js";
import { decode, encodeLike } from "../source/encoding.js";
import type { Project } from "../source/project.js";

export interface Rewrite {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

const ANY_WRITER = 0o222;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function refusal(path: string, reason: string): CommandError {
  return new CommandError(`${shownPath(path)} ${reason}. No file was changed.`);
}

export function rewritesOf({ overlay, originals }: Project): Rewrite[] {
  return [...overlay.keys()].sort().map((path) => {
    const [before, text] = [originals.get(path)!, overlay.get(path)!];
    const after = encodeLike(before, text);
    if (decode(after) !== text) throw refusal(path, "is not in UTF-8, and its encoding cannot hold the edit");
    return { path, before, after };
  });
}

/** Runs a step on a file, and names that file if it fails. */
function attempt<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw refusal(path, `cannot be written (${(error as NodeJS.ErrnoException).code ?? String(error)})`);
  }
}

/** Writes a file's content beside it, with its permissions and owner, so that a rename can put it in its place. */
function stage(path: string, content: Buffer, staged: string[]): string {
  const { mode, uid, gid } = statSync(path);
  // Root may write to any file.
  if ((mode & ANY_WRITER) === 0) throw refusal(path, "is read-only");
  accessSync(path, constants.W_OK);
  const copy = join(dirname(path), `.tenon-${randomUUID()}`);
  staged.push(copy);
  writeFileSync(copy, content, { flag: "wx", mode, flush: true });
  const made = statSync(copy);
  if (made.uid !== uid || made.gid !== gid) chownSync(copy, uid, gid);
  chmodSync(copy, mode);
  return copy;
}

/** Both versions of every file are on disk before the first is replaced, so a full disk cannot stop the way back. */
export async function writeAll(rewrites: readonly Rewrite[]): Promise<void> {
  const staged: string[] = [];
  const undo: (() => void)[] = [];
  let signal: NodeJS.Signals | undefined;
  const postpone = (received: NodeJS.Signals): void => void (signal = received);
  for (const each of SIGNALS) process.on(each, postpone);
  try {
    const copies = rewrites.map(({ path, before, after }) =>
      attempt(path, () => ({ old: stage(path, before, staged), next: stage(path, after, staged) })),
    );
    rewrites.forEach(({ path, before }, index) =>
      attempt(path, () => {
        if (!readFileSync(path).equals(before))
          throw refusal(path, "has changed since it was read; run --fix again");
        renameSync(copies[index]!.next, path);
        undo.push(() => renameSync(copies[index]!.old, path));
      }),
    );
    // A signal's listener runs in a later turn of the event loop, which may be the one after the next.
    await setImmediate();
    await setImmediate();
    if (!signal) undo.length = 0;
  } finally {
    for (const step of undo) step();
    for (const copy of staged) rmSync(copy, { force: true });
    for (const each of SIGNALS) process.off(each, postpone);
    if (signal) process.kill(process.pid, signal);
  }
}
