import { createRequire } from "node:module";
import type { AbstractClass } from "@tenon/core";
import { isModule } from "@tenon/modules/extension";
import { manifestIn } from "../load/manifests.js";
import { fileOf } from "../locate/origin.js";

const IN_PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

interface InstalledPackage {
  readonly name: string;
  /** How to import its module, as a sentence. */
  readonly setUp: string | undefined;
}

/** What a package exports, if that can be had without running any more of it. */
function loadedExports(name: string, folder: string, file: string): unknown[] {
  try {
    const require = createRequire(file);
    const main = require.resolve(name);
    const isLoadedEsm =
      manifestIn(folder)?.type === "module" && !require.cache[file] && !main.endsWith(".cjs");
    return Object.values((isLoadedEsm ? require(name) : require.cache[main]?.exports) as object);
  } catch {
    return [];
  }
}

/** By NestJS's convention, `forRoot` sets a package up for a whole application, and `register` for one module. */
function setUpOf(exported: readonly unknown[]): string | undefined {
  const classes = [...new Set(exported)].filter((each) => typeof each === "function") as AbstractClass[];
  const only = (candidates: AbstractClass[]): string | undefined =>
    candidates.length === 1 ? candidates[0]!.name : undefined;
  const root = only(classes.filter((each) => "forRoot" in each));
  if (root) return `Import ${root}.forRoot() in the root module.`;
  const registered = only(
    classes.filter((each) => "register" in each && ("registerAsync" in each || isModule(each))),
  );
  if (registered) return `Import ${registered}.register() where it is needed.`;
  const plain = only(classes.filter(isModule));
  return plain && `Import ${plain} where it is needed.`;
}

const packages = new Map<string, InstalledPackage>();

/** The installed package that declares a class or a function. A workspace's linked packages are the application's own. */
export function packageOf(declared: object): InstalledPackage | undefined {
  const file = fileOf(declared) ?? "";
  const [folder, path] = IN_PACKAGE.exec(file) ?? [];
  if (!folder) return undefined;
  if (!packages.has(folder)) {
    const name = path!.replace("\\", "/");
    packages.set(folder, {
      name,
      get setUp() {
        return setUpOf(loadedExports(name, folder, file));
      },
    });
  }
  return packages.get(folder);
}
