import Module, { createRequire } from "node:module";
import { TYPESCRIPT_EXTENSIONS } from "../project.js";
import { compileSync } from "./compile.js";
import { ownFile } from "./resolve.js";

// Node 20 has no public hooks for require(). These two members are what every loader uses instead.
interface CompilingModule {
  _compile(code: string, file: string, format: "commonjs"): void;
}
interface Resolver {
  _resolveFilename: (
    request: string,
    parent?: Partial<NodeJS.Module>,
    isMain?: boolean,
    options?: { paths?: string[] },
  ) => string;
}

export function hookRequire(): void {
  const { extensions } = createRequire(import.meta.url);
  for (const extension of TYPESCRIPT_EXTENSIONS) {
    extensions[extension] = (module, file) =>
      (module as unknown as CompilingModule)._compile(compileSync(file), file, "commonjs");
  }
  const resolver = Module as unknown as Resolver;
  const resolveAsNode = resolver._resolveFilename.bind(Module);
  resolver._resolveFilename = (request, parent, isMain, options) => {
    const importer = options?.paths ? undefined : parent?.filename;
    const own = importer ? ownFile(request, importer, "require") : undefined;
    return own ?? resolveAsNode(request, parent, isMain, options);
  };
}
