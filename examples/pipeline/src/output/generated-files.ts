import { mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Injectable } from "@tenon/modules";
import { sync as writeAtomically } from "write-file-atomic";
import { BUILD_FOLDER, CI_FILE, Repository } from "../repository.js";

export interface File {
  readonly content: Buffer;
  readonly executable?: boolean;
}

/** Files by their paths in the repository. */
export type Files = ReadonlyMap<string, File>;

/** Lists what the last build wrote, so that the next removes only that, and never Terraform's own files. */
const MANIFEST = `${BUILD_FOLDER}/generated.txt`;

function same(a: File | undefined, b: File | undefined): boolean {
  if (!a || !b) return a === b;
  return a.content.equals(b.content) && Boolean(a.executable) === Boolean(b.executable);
}

@Injectable()
export class GeneratedFiles {
  constructor(private readonly repository: Repository) {}

  /** Makes these the generated files, wholly or not at all. It gives a line for each file that changed. */
  replaceWith(files: Files): string[] {
    const owned = new Set([CI_FILE, MANIFEST, ...this.readManifest()]);
    const listing = [...files.keys()].filter((path) => path !== CI_FILE).sort();
    const wanted = new Map(files).set(MANIFEST, {
      content: Buffer.from(listing.map((path) => `${path}\n`).join("")),
    });

    const changes = [...new Set([...owned, ...wanted.keys()])]
      .sort()
      .map((path) => ({ path, before: this.read(path), after: wanted.get(path) }))
      .filter(({ before, after }) => !same(before, after));
    const foreign = changes.filter(({ path, before }) => before && !owned.has(path)).map(({ path }) => path);
    if (foreign.length > 0) {
      throw new Error(
        `The build would overwrite files that it did not write. Move them away: ${foreign.join(", ")}`,
      );
    }

    const done: typeof changes = [];
    try {
      for (const change of changes) {
        this.write(change.path, change.after);
        done.unshift(change);
      }
    } catch (error) {
      for (const { path, before } of done) this.write(path, before);
      throw error;
    }
    return changes.map(({ path, after }) => `${after ? "wrote" : "removed"} ${path}`);
  }

  private readManifest(): string[] {
    const lines = this.repository.read(MANIFEST)?.toString().split(/\r?\n/) ?? [];
    return lines.filter(
      (path) => path.startsWith(`${BUILD_FOLDER}/`) && this.repository.locate(path) === path,
    );
  }

  private read(path: string): File | undefined {
    const content = this.repository.read(path);
    return content && { content, executable: (statSync(this.repository.absolute(path)).mode & 0o100) !== 0 };
  }

  private write(path: string, file: File | undefined): void {
    const absolute = this.repository.absolute(path);
    if (file) {
      mkdirSync(dirname(absolute), { recursive: true });
      writeAtomically(absolute, file.content, { mode: file.executable ? 0o755 : 0o644, fsync: false });
      return;
    }
    rmSync(absolute);
    for (let folder = dirname(absolute); readdirSync(folder).length === 0; folder = dirname(folder))
      rmdirSync(folder);
  }
}
