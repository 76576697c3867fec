import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Node } from "oxc-parser";
import { parse, walk } from "../syntax/parse.js";

export type Format = "commonjs" | "module";

interface Manifest {
  readonly name?: string;
  readonly type?: string;
}

const manifests = new Map<string, Manifest>();

function readManifest(file: string): Manifest {
  try {
    return JSON.parse(readFileSync(file, "utf8").trim()) as Manifest;
  } catch (cause) {
    throw new Error(`${file} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** The nearest package.json, or an empty one. */
export function manifestAbove(path: string): Manifest {
  const folder = dirname(path);
  let manifest = manifests.get(folder);
  if (!manifest) {
    const file = join(folder, "package.json");
    manifest = existsSync(file) ? readManifest(file) : folder === path ? {} : manifestAbove(folder);
    manifests.set(folder, manifest);
  }
  return manifest;
}

/** Like tsc, this takes UTF-16 that starts with a byte order mark. */
export function readSource(file: string): string {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").replace(/^\ufeff/, "");
}

/** Node's rule: the extension decides, or else `"type"` in the nearest package.json. */
export function declaredFormat(file: string): Format | undefined {
  if (file.endsWith(".mts")) return "module";
  if (file.endsWith(".cts")) return "commonjs";
  const { type } = manifestAbove(file);
  return type === "module" || type === "commonjs" ? type : undefined;
}

function awaits(node: Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind === "await using";
  return node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
}

function hasModuleSyntax(file: string, importsCount: boolean): boolean {
  const source = readSource(file);
  if (!importsCount && !/\b(?:meta|await)\b/.test(source)) return false;
  let found = false;
  walk(parse(source, file), (node, path) => {
    found ||=
      (importsCount && path.length === 1 && /^(?:Import|Export\w+)Declaration$/.test(node.type)) ||
      (node.type === "MetaProperty" && node.meta.name === "import") ||
      (awaits(node) && !path.some(({ type }) => /Function(?:Declaration|Expression)$/.test(type)));
    return !found;
  });
  return found;
}

/**
 * Where nothing declares a format, tsc writes CommonJS and Node goes by syntax. So such a file is CommonJS unless
 * it has `import.meta` or a top-level `await`. What an ES module of that kind imports goes by syntax too.
 */
export function formatOf(file: string, isImportedBySuch = false): Format {
  try {
    return declaredFormat(file) ?? (hasModuleSyntax(file, isImportedBySuch) ? "module" : "commonjs");
  } catch (error) {
    // Bad syntax is the compiler's to report.
    if (error instanceof SyntaxError) return "commonjs";
    throw error;
  }
}
