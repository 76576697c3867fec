import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

export const CORE = join(__dirname, "../..");

/** A user's folder, with the built package installed in it. */
export class Project implements Disposable {
  readonly folder = mkdtempSync(join(tmpdir(), "tenon-core-"));

  constructor(files: Record<string, string>) {
    mkdirSync(this.path("node_modules/@tenon"), { recursive: true });
    symlinkSync(CORE, this.path("node_modules/@tenon/core"), "junction");
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Runs Node here, and gives the JSON that the program printed. It must print no warning. */
  async run(...args: string[]) {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: this.folder });
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true });
  }
}
