import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Class } from "@tenon/core";
import { BUILT_IN_CLASSES } from "@tenon/modules/nest";
import { CommandError } from "../command-error.js";
import { manifestIn } from "../load/manifests.js";

/** The copy of NestJS that would start the application. */
export interface InstalledNest {
  readonly major: number;
  readonly Reflector: unknown;
  /** Whether NestJS gives this class to every module. */
  isBuiltIn(type: Class): boolean;
  /** Whether `@nestjs/core` exports a value. */
  exports(value: unknown): boolean;
}

function locateCore(entry: string): string {
  try {
    return createRequire(realpathSync(entry)).resolve("@nestjs/core");
  } catch {
    throw new CommandError(
      `--nest needs the application's own @nestjs/core, which cannot be found from ${entry}. ` +
        "Install the project's dependencies, or leave out --nest.",
    );
  }
}

export async function installedNest(entry: string): Promise<InstalledNest> {
  const file = locateCore(entry);
  const namespace = (await import(pathToFileURL(file).href)) as { default?: object };
  const core = (namespace.default ?? namespace) as Record<string, unknown>;
  return {
    major: parseInt(manifestIn(dirname(file))?.version ?? ""),
    Reflector: core.Reflector,
    // Older versions supply some classes that they do not export. Only those go by name.
    isBuiltIn: (type) => BUILT_IN_CLASSES.includes(type.name) && (core[type.name] ?? type) === type,
    exports: (value) => Object.values(core).includes(value),
  };
}
