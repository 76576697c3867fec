import { createRequire } from "node:module";
import type { AbstractClass } from "@tenon/core";
import { listOf } from "@tenon/modules/nest";
import { manifestIn } from "../load/manifests.js";
import { originOf } from "../locate/origin.js";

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
function setUpOf(declared: object, exported: readonly unknown[]): string | undefined {
  const classes = [...new Set(exported)].filter((each) => typeof each === "function") as AbstractClass[];
  const only = (test: (type: AbstractClass) => boolean): string | undefined => {
    const [first, second] = classes.filter(test);
    return second ? undefined : first?.name;
  };
  const exporter = only((type) => [listOf({ module: type }, "exports")].flat().includes(declared));
  const root = only((type) => "forRoot" in type);
  if (root) {
    const plain = exporter ? `${exporter} where it is needed, and ` : "";
    return `Import ${plain}${root}.forRoot(...) in the root module.`;
  }
  const registered = only((type) => "registerAsync" in type);
  const module = registered ? `${registered}.register(...)` : exporter;
  return module && `Import ${module} where it is needed.`;
}

/** The installed package that declares a class or a function. A workspace's linked packages are the application's own. */
export function packageOf(declared: object): InstalledPackage | undefined {
  const file = originOf(declared)?.file ?? "";
  const [folder, path] = IN_PACKAGE.exec(file) ?? [];
  if (!folder) return undefined;
  const name = path!.replace("\\", "/");
  return {
    name,
    get setUp() {
      return setUpOf(declared, loadedExports(name, folder, file));
    },
  };
}
