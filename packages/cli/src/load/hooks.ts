// Connects Node's two module systems, in the entry's process, to the command's sources.
import Module, { type LoadFnOutput } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  hookImport,
  hookRequire,
  type ImportHooks,
  importHooks,
  isInstalled,
  isTypeScript,
  Resolver,
  type Sources,
} from "./loader.js";
import { MAIN_PIPE, type SourceServer, sourcesThrough } from "./source-channel.js";

export interface HookSettings {
  readonly tsconfig: string | undefined;
  /** Without it, TypeScript is left to Node or to a preloaded loader. */
  readonly compiles: boolean;
}

interface LoadingModule {
  load(file: string): void;
  _compile(code: string, ...rest: unknown[]): unknown;
}

const main = sourcesThrough(MAIN_PIPE);

function sourcesFrom(server: SourceServer, tsconfig: string | undefined): Sources {
  const resolver = new Resolver(tsconfig);
  return {
    compile: (file, format) => server.compile(file, format),
    // Some projects lean on what only tsc does, such as the "types" condition, or a tsconfig in UTF-16.
    resolve: (...request) => resolver.resolve(...request, () => server.resolve(...request)),
  };
}

/** Tells the command of each of the user's files that is not compiled, and loads the text that it has for one. */
function withOverlay({ resolve, load }: ImportHooks, server: SourceServer, compiles: boolean): ImportHooks {
  return {
    resolve,
    load(url, context, next) {
      const file = url.startsWith("file:") ? fileURLToPath(url) : undefined;
      const isRead = file && !isInstalled(file) && !(compiles && isTypeScript(file));
      const source = isRead ? server.read(file) : undefined;
      const loaded = load(url, context, next);
      if (source === undefined) return loaded;
      const replace = (found: LoadFnOutput): LoadFnOutput =>
        found.format === "module" ? { ...found, source } : found;
      return (
        loaded instanceof Promise ? loaded.then(replace) : replace(loaded as LoadFnOutput)
      ) as typeof loaded;
    },
  };
}

const AS_NODE: ImportHooks = {
  resolve: (specifier, context, next) => next(specifier, context),
  load: (url, context, next) => next(url, context),
};

export function hooksFor({ tsconfig, compiles }: HookSettings, server: SourceServer): ImportHooks {
  return withOverlay(compiles ? importHooks(sourcesFrom(server, tsconfig)) : AS_NODE, server, compiles);
}

/** Reading packages' source maps would add a tenth to the load, and nothing is ever located in a package. */
function withoutSourceMap(code: string): string {
  const lastLine = code.trimEnd().lastIndexOf("\n") + 1;
  return code.startsWith("//# sourceMappingURL=", lastLine) ? code.slice(0, lastLine) : code;
}

/** As `withOverlay` does for `import`. */
export function overlayRequire(): void {
  const prototype = Module.prototype as unknown as LoadingModule;
  const loadAsNode = Reflect.get(prototype, "load");
  prototype.load = function (file) {
    if (!isTypeScript(file)) {
      const source = isInstalled(file) ? undefined : main.read(file)?.replace(/^\ufeff/, "");
      const compile = this._compile.bind(this);
      this._compile = (code, ...rest) =>
        compile(source ?? (isInstalled(file) ? withoutSourceMap(code) : code), ...rest);
    }
    loadAsNode.call(this, file);
  };
}

export function compileRequired({ tsconfig }: HookSettings): void {
  hookRequire(sourcesFrom(main, tsconfig));
}

export function hookImported(settings: HookSettings): void {
  hookImport(hooksFor(settings, main), pathToFileURL(join(__dirname, "hooks-thread.js")).href, settings);
}
