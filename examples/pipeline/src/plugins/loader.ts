import { existsSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Injectable } from "@tenon/modules";
import { resolve as resolveImport } from "import-meta-resolve";
import { messageOf } from "../messages.js";
import { CONFIG_FILE, Repository } from "../repository.js";
import { Plugin } from "./plugin.js";

/** The modules that come with the tool. A package of the same name in the repository comes first. */
const SHIPPED = new Map([["website-static", require.resolve("../modules/website-static.js")]]);

function attempt(resolve: () => string): string | undefined {
  try {
    return resolve();
  } catch {
    return undefined;
  }
}

@Injectable()
export class PluginLoader {
  readonly #byFile = new Map<string, Promise<Plugin>>();

  constructor(private readonly repository: Repository) {}

  /** The plugin that a `module` key names. However it is spelled, one file is one plugin. */
  async load(specifier: string): Promise<Plugin> {
    const file = this.find(specifier);
    if (!this.#byFile.has(file)) this.#byFile.set(file, this.import(specifier, file));
    return this.#byFile.get(file)!;
  }

  private find(specifier: string): string {
    const from = this.repository.absolute(CONFIG_FILE);
    const name = specifier.replaceAll("\\", "/");
    // `require` also finds folders and leaves out extensions, but misses a package that only has ES modules.
    const file =
      attempt(() => createRequire(from).resolve(name)) ??
      attempt(() => fileURLToPath(resolveImport(name, pathToFileURL(from).href))) ??
      SHIPPED.get(name);
    if (file && !isBuiltin(name) && existsSync(file)) return file;

    if (name.startsWith("."))
      throw new Error(`There is no module at ${name}, from the root of the repository.`);
    if (existsSync(this.repository.absolute(name)))
      throw new Error(`A path begins with a dot. Write ./${name}.`);
    const shipped = [...SHIPPED.keys()].join(", ");
    throw new Error(`Cannot find the package ${name}. Install it in the repository, or use ${shipped}.`);
  }

  private async import(specifier: string, file: string): Promise<Plugin> {
    let exported: Record<string, unknown>;
    try {
      exported = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
    } catch (error) {
      throw new Error(`${specifier} failed to load: ${messageOf(error)}`, { cause: error });
    }
    // The exports of a CommonJS file are the properties of its default export.
    const common = exported.default as Record<string, unknown> | undefined;
    return Plugin.from(specifier, {
      main: common?.default ?? common,
      validate: exported.validate ?? common?.validate,
      versionCompatibility: exported.versionCompatibility ?? common?.versionCompatibility,
    });
  }
}
