import { parseArgs } from "node:util";

/** In NODE_OPTIONS, spaces part the words unless they are in double quotes. */
function wordsOf(options: string): string[] {
  return (options.match(/(?:"(?:\\.|[^"\\])*"|[^ "])+/g) ?? []).map((word) => word.replaceAll('"', ""));
}

/** How this process was told to resolve. Node has no way to ask that for `require`. */
export function resolutionFlags(): { conditions: string[]; preservesSymlinks: boolean } {
  const { values } = parseArgs({
    args: [...wordsOf(process.env.NODE_OPTIONS ?? ""), ...process.execArgv],
    options: { conditions: { type: "string", short: "C", multiple: true } },
    strict: false,
  });
  return {
    conditions: [
      "node",
      ...(process.features.require_module ? ["module-sync"] : []),
      ...(values["no-addons"] ? [] : ["node-addons"]),
      ...(values.conditions ?? []).map(String),
    ],
    preservesSymlinks: "preserve-symlinks" in values || process.env.NODE_PRESERVE_SYMLINKS === "1",
  };
}
