import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** It changes whenever this package is built or installed again. */
function buildStamp(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const scripts = readdirSync(here).filter((name) => name.endsWith(".js"));
  return scripts.map((name) => statSync(join(here, name)).ctimeMs).join();
}

const BUILD = buildStamp();
const folders = new Map<string, string | undefined>();

/** In the nearest `node_modules`, which is the project's own. A shared temporary folder would not be. */
function cacheAbove(folder: string): string | undefined {
  if (!folders.has(folder)) {
    const parent = dirname(folder);
    const modules = join(folder, "node_modules");
    if (existsSync(modules)) folders.set(folder, join(modules, ".cache", "tenon"));
    else folders.set(folder, parent === folder ? undefined : cacheAbove(parent));
  }
  return folders.get(folder);
}

function read(entry: string): string | undefined {
  try {
    return readFileSync(entry, "utf8");
  } catch {
    return undefined;
  }
}

function write(entry: string, text: string): void {
  try {
    // Another process may be reading, so the entry appears whole or not at all.
    const draft = `${entry}.${randomUUID()}`;
    mkdirSync(dirname(entry), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, entry);
  } catch {
    // On a read-only disk, the file is compiled at each start.
  }
}

export interface CacheEntry {
  /** The code that was stored when the file last had the same inputs. */
  readonly code: string | undefined;
  /** Stores the code, and gives it back. */
  store(code: string): string;
}

/** Each file has one entry, so the cache does not grow as files change. */
export function cacheEntry(file: string, inputs: string): CacheEntry {
  const folder = cacheAbove(dirname(file));
  const entry = folder && join(folder, digest(file));
  const key = digest(BUILD + inputs);
  const stored = entry && read(entry);
  return {
    code: stored?.startsWith(key) ? stored.slice(key.length) : undefined,
    store(code) {
      if (entry) write(entry, key + code);
      return code;
    },
  };
}
