// Files are polled. That also works in a container's mounted folder, and when a build deletes a folder and makes it anew.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

const SHORTEST_PAUSE = 50;
/** Polling takes at most one part in this many of the time. */
const IDLE_RATIO = 30;
const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|json)$/;

/** What tells one state of each file from another. A file that does not exist has none. */
export type Stamps = ReadonlyMap<string, number | undefined>;

function stampOf(file: string): number | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })?.ctimeMs;
  } catch {
    return undefined;
  }
}

export function stampsOf(files: Iterable<string>): Stamps {
  return new Map(Array.from(files, (file) => [file, stampOf(file)]));
}

/** The sources in a folder and below it, without packages and hidden folders. */
export function sourcesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return SOURCE.test(path) ? [path] : [];
      return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : sourcesIn(path);
    });
  } catch {
    // It has just been deleted, or is not the user's to read.
    return [];
  }
}

function differ(one: Stamps, other: Stamps): boolean {
  return one.size !== other.size || [...one].some(([file, stamp]) => other.get(file) !== stamp);
}

/** The state of the files when a check began. Of a file that was not known then, only its time can tell. */
export interface Beginning {
  readonly time: number;
  readonly stamps: Stamps;
}

/** Waits until the files are not as they were at the beginning, and then until they have come to rest. */
export async function untilChanged(list: () => Iterable<string>, { time, stamps }: Beginning): Promise<void> {
  let last = stampsOf(list());
  const now = Date.now();
  let hasChanged = [...last].some(([file, stamp]) =>
    stamps.has(file) ? stamps.get(file) !== stamp : stamp !== undefined && stamp >= time && stamp <= now,
  );
  for (let pause = SHORTEST_PAUSE; ;) {
    await setTimeout(hasChanged ? SHORTEST_PAUSE : pause);
    const start = performance.now();
    const next = stampsOf(list());
    pause = Math.max(SHORTEST_PAUSE, (performance.now() - start) * IDLE_RATIO);
    if (differ(last, next)) hasChanged = true;
    else if (hasChanged) return;
    last = next;
  }
}
