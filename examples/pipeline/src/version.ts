import { readFileSync } from "node:fs";
import { join } from "node:path";
import { satisfies, valid, validRange } from "semver";

const manifest = readFileSync(join(__dirname, "../package.json"), "utf8");

export const TOOL_VERSION = (JSON.parse(manifest) as { version: string }).version;

/** Why this tool is not the one that is wanted, if it is not. A plain `1.0.0` means `^1.0.0`. */
export function versionMismatch(wanted: unknown): string | undefined {
  if (typeof wanted !== "string" || !validRange(wanted)) {
    return `${JSON.stringify(wanted)} is not a version. Write one such as ${TOOL_VERSION}.`;
  }
  const range = valid(wanted) ? `^${wanted}` : wanted;
  return satisfies(TOOL_VERSION, range)
    ? undefined
    : `It needs pipeline ${range}, and this is ${TOOL_VERSION}.`;
}
