// The files in the test folders of a checkout's published packages, and which of them each test relies on.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { publicPackages } from "../../scripts/workspace.mjs";

/** Maps paths such as "core/test/types.test.ts" to their text. */
export function readTestFolders(checkout) {
  const packages = join(checkout, "packages");
  const files = publicPackages()
    .map(({ name }) => join(packages, name, "test"))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    files.map((file) => [relative(packages, file).replaceAll(sep, "/"), readFileSync(file, "utf8")]),
  );
}

export const testsIn = (files) => [...files.keys()].filter((path) => path.endsWith(".test.ts"));

function withImports(files, paths) {
  const reached = new Set(paths);
  for (const path of reached) {
    for (const { fileName } of ts.preProcessFile(files.get(path), true, true).importedFiles) {
      const target = posix.join(path, "..", fileName);
      const found = [target, target.replace(/\.js$/, ".ts"), `${target}.ts`].find((each) => files.has(each));
      if (found) reached.add(found);
    }
  }
  return reached;
}

/**
 * The test, and what it imports. One that finds files by `__dirname` may also use any file of its package that
 * is not a test.
 */
function partsOf(files, test) {
  const imported = [...withImports(files, [test])];
  if (!imported.some((path) => files.get(path).includes("__dirname"))) return imported;
  const folder = `${test.split("/")[0]}/`;
  const others = [...files.keys()].filter((path) => path.startsWith(folder) && !path.endsWith(".test.ts"));
  return [...imported, ...others];
}

/** Whether `later` has the same test, so that running it again would show nothing new. */
export function isUnchanged(files, test, later) {
  return partsOf(files, test).every((path) => later.get(path) === files.get(path));
}
