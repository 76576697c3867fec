import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const MAIN = join(__dirname, "../dist/main.js");

/** A file whose resources begin on line 4. */
export function config(...resources: string[]) {
  return [
    "version: 1.0.0",
    "namespace: shop",
    "resources:",
    ...resources.map((line) => `  ${line}`),
    "",
  ].join("\n");
}

export const DEMO = "demo: { module: website-static, src: websites/demo, options: {} }";

const roots: string[] = [];
afterEach(() => roots.splice(0).forEach((root) => rmSync(root, { recursive: true })));

/** A user's repository in a temporary folder, in which the built command runs. */
export function repository(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "pipeline-")));
  roots.push(root);
  const repo = {
    root,
    write(more) {
      for (const [path, content] of Object.entries<string | Buffer>(more)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), content);
      }
    },
    read: (path) => readFileSync(join(root, path), "utf8"),
    run: (...args) => spawnSync(process.execPath, [MAIN, ...args], { cwd: root, encoding: "utf8" }),
    build() {
      const { status, stdout, stderr } = repo.run("build");
      if (status !== 0) throw new Error(stderr);
      return stdout;
    },
    /** What a build that must fail says. It must also leave every file alone. */
    failure() {
      const before = repo.snapshot();
      const { status, stderr } = repo.run("build");
      expect(status).not.toBe(0);
      expect(repo.snapshot()).toEqual(before);
      return stderr;
    },
    /** Every folder, and every file with its content and the time of its last change. */
    snapshot(folder = ".") {
      const entries = readdirSync(join(root, folder), { withFileTypes: true }).filter(
        ({ name }) => name !== "node_modules",
      );
      return Object.fromEntries(
        entries.map((entry) => {
          const path = join(folder, entry.name);
          return [
            entry.name,
            entry.isDirectory() ? repo.snapshot(path) : [repo.read(path), statSync(join(root, path)).mtimeMs],
          ];
        }),
      );
    },
    installTenon() {
      mkdirSync(join(root, "node_modules/@tenon"), { recursive: true });
      symlinkSync(
        join(__dirname, "../node_modules/@tenon/modules"),
        join(root, "node_modules/@tenon/modules"),
      );
    },
  };
  repo.write(files);
  return repo;
}
