import { createRequire, isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import { type NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { AS_TYPESCRIPT, isInstalled } from "../project.js";
import { isTypeScript } from "../syntax/origins.js";
import { type Format, manifestAbove } from "./format.js";
import { resolutionFlags } from "./node-flags.js";

type Fallback = () => string | undefined;

const DECLARATION = /\.d\.[cm]?ts$/;
const BUILT_FROM = { ".js": [".ts", ".tsx"], ".mjs": [".mts"], ".cjs": [".cts"] };

/** Whether an import goes through the `imports` or `exports` of the importer's own package. */
function isToOwnPackage(specifier: string, importer: string): boolean {
  if (specifier.startsWith("#")) return true;
  const { name } = manifestAbove(importer);
  return name !== undefined && `${specifier}/`.startsWith(`${name}/`);
}

/** The folders that a build may mirror: its `rootDir`, or else, as tsc tries them, each on the way to the importer. */
function rootsOf(tsconfig: string, importer: string): string[] {
  const { parseTsconfig } = createRequire(import.meta.url)("get-tsconfig") as typeof GetTsconfig;
  const project = dirname(tsconfig);
  const rootDir = parseTsconfig(tsconfig).compilerOptions?.rootDir;
  if (rootDir !== undefined) return [resolve(project, rootDir)];
  const steps = relative(project, importer).split(sep);
  return steps.map((_, depth) => join(project, ...steps.slice(0, depth)));
}

/**
 * Finds the file that Node would load from tsc's output, and gives its source: Node's conditions choose among
 * `imports` and `exports`, and the tsconfig supplies `paths` and the way back from `outDir`.
 */
export class Resolver {
  readonly #options: Record<Format, NapiResolveOptions>;
  readonly #resolvers: Record<Format, ResolverFactory>;
  readonly #sourceResolvers = new Map<string, ResolverFactory | undefined>();

  /** Without a tsconfig, each file has the one that covers it. */
  constructor(tsconfig?: string) {
    const { conditions, preservesSymlinks } = resolutionFlags();
    const optionsFor = (condition: string): NapiResolveOptions => ({
      conditionNames: [...conditions, condition],
      symlinks: !preservesSymlinks,
    });
    const settings = { ...AS_TYPESCRIPT, ...(tsconfig && { tsconfig: { configFile: resolve(tsconfig) } }) };
    this.#options = { module: optionsFor("import"), commonjs: optionsFor("require") };
    const module = new ResolverFactory({ ...settings, ...this.#options.module });
    this.#resolvers = {
      module,
      commonjs: module.cloneWithOptions({ ...settings, ...this.#options.commonjs }),
    };
  }

  /** The project's own file that an import means. `otherwise` is asked about one in TypeScript that leads nowhere. */
  find(specifier: string, importer: string, from: Format, otherwise?: Fallback): string | undefined {
    if (isBuiltin(specifier) || (isInstalled(importer) && !isTypeScript(importer))) return undefined;
    const file =
      this.#sourceOfBuilt(specifier, importer, from) ??
      this.#resolvers[from].resolveFileSync(importer, specifier).path;
    if (!file || DECLARATION.test(file)) return isTypeScript(importer) ? otherwise?.() : undefined;
    // Packages are Node's to find, but for the files of one that comes as TypeScript.
    return !isInstalled(file) || (isInstalled(importer) && isTypeScript(file)) ? file : undefined;
  }

  /** As `find`, but what JavaScript asks of JavaScript is left to Node, whose rules are stricter. */
  resolve(specifier: string, importer: string, from: Format, otherwise?: Fallback): string | undefined {
    const file = this.find(specifier, importer, from, otherwise);
    return file && [importer, file].some(isTypeScript) ? file : undefined;
  }

  #sourceOfBuilt(specifier: string, importer: string, from: Format): string | undefined {
    if (!isTypeScript(importer) || !isToOwnPackage(specifier, importer)) return undefined;
    const folder = dirname(importer);
    const key = `${from} ${folder}`;
    if (!this.#sourceResolvers.has(key)) this.#sourceResolvers.set(key, this.#sourceResolver(importer, from));
    const file = this.#sourceResolvers.get(key)?.sync(folder, specifier).path;
    return file && isTypeScript(file) ? file : undefined;
  }

  /** A resolver to which each file in `outDir` is another name for its source. */
  #sourceResolver(importer: string, from: Format): ResolverFactory | undefined {
    const found = this.#resolvers[from].findTsconfigSync(importer);
    const outDir = found?.tsconfig.compilerOptions.outDir;
    if (!outDir) return undefined;
    const roots = rootsOf(found.tsconfigFilePaths[0]!, importer);
    const alias = Object.entries(BUILT_FROM).map(([built, sources]): [string, string[]] => [
      join(outDir, `*${built}`),
      roots.flatMap((root) => sources.map((source) => join(root, `*${source}`))),
    ]);
    return new ResolverFactory({ ...this.#options[from], alias: Object.fromEntries(alias) });
  }
}
