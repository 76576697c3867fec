import { join } from "node:path";
import ts from "typescript";
import { foldersAbove, manifestIn, rangeIn } from "../manifests.js";

/** The major version of TypeScript that the entry's project asks for, or else has installed. */
function majorVersionFor(entry: string): number | undefined {
  for (const folder of foldersAbove(entry)) {
    const major =
      rangeIn(folder, "typescript")?.match(/^[~^]?(\d+)[^|]*$/)?.[1] ??
      manifestIn(join(folder, "node_modules/typescript"))?.version;
    if (major) return parseInt(major);
  }
  return undefined;
}

/** Spells out the defaults that TypeScript 6 changed, for a project that an earlier version builds. */
export function withProjectDefaults(options: ts.CompilerOptions, entry: string): ts.CompilerOptions {
  if ((majorVersionFor(entry) ?? 6) >= 6) return options;
  const { module = ts.ModuleKind.CommonJS, strict = false, target } = options;
  const isForNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    strict,
    alwaysStrict: strict,
    esModuleInterop: isForNode || module === ts.ModuleKind.Preserve,
    useDefineForClassFields: target === undefined ? isForNode : target >= ts.ScriptTarget.ES2022,
    ...options,
  };
}
