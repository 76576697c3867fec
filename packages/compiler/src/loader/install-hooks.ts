// Node has two ways to install hooks for `import`: `registerHooks`, in this thread, and the older `register`.
import Module, { type LoadFnOutput } from "node:module";
import { types } from "node:util";
import { type ImportHooks, isRequire } from "./import-hooks.js";

/**
 * The first versions of each line in which `registerHooks` works. Before them, it makes Node load every imported
 * CommonJS package with its imitation of `require`, and fails beside a loader that uses `register`.
 */
const SOUND_SINCE: Partial<Record<number, readonly [minor: number, patch: number]>> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

function hasSoundHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map((part) => parseInt(part));
  const since = SOUND_SINCE[major];
  return since ? (minor - since[0] || patch - since[1]) >= 0 : major > 25;
}

/** Node's thread for hooks runs each `--require` file again, and cannot require an ES module there. */
function breaksHooksThread(): boolean {
  const hasPreloads = /(?:^|\s)(?:-r|--require)\b/.test(
    [process.env.NODE_OPTIONS, ...process.execArgv].join(" "),
  );
  const required = Object.values(Module.createRequire(import.meta.url).cache);
  return hasPreloads && required.some((module) => types.isModuleNamespaceObject(module?.exports));
}

/** Before `SOUND_SINCE`, this is Node's own name for CommonJS that the real `require` loads. */
function withRealRequire({ resolve, load }: ImportHooks): ImportHooks {
  return {
    resolve,
    load(url, context, next) {
      const loaded = load(url, context, next) as LoadFnOutput;
      return loaded.format === "commonjs" && !isRequire(context)
        ? { ...loaded, format: "commonjs-sync" }
        : loaded;
    },
  };
}

/** Installs the hooks in this thread if Node can. Otherwise Node loads them in its own, from the module at `url`. */
export function hookImport(hooks: ImportHooks, url: string, data?: unknown): void {
  const { registerHooks } = Module as unknown as { registerHooks?: (hooks: ImportHooks) => void };
  if (registerHooks && hasSoundHooks()) registerHooks(hooks);
  else if (registerHooks && breaksHooksThread()) registerHooks(withRealRequire(hooks));
  else Module.register(url, { data });
}
