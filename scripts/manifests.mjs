// Fills in each published package's `exports`, and the fields that repeat it, from the keys of `exports`; and
// the root's fields for an install from git.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryFields, wrongFields } from "./entry-points.mjs";
import { gitInstallFields } from "./git-install.mjs";
import { manifestOf, publicPackages, root } from "./workspace.mjs";

for (const { folder, manifest } of publicPackages()) {
  if (wrongFields(join(root, folder), manifest).length === 0) continue;
  const fields = entryFields(join(root, folder), manifest);
  const entries = Object.entries(manifest).flatMap(([field, value]) => {
    if (field === "exports") return Object.entries(fields);
    return field in fields ? [] : [[field, value]];
  });
  const file = join(folder, "package.json");
  writeFileSync(join(root, file), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
  console.log(`Rewrote ${file}.`);
}

const rootManifest = { ...manifestOf(root), ...gitInstallFields() };
writeFileSync(join(root, "package.json"), `${JSON.stringify(rootManifest, null, 2)}\n`);
