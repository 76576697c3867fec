import Module, { register } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isTypeScript, TYPESCRIPT_EXTENSIONS } from "../source-kind.js";
import { Project, type ProjectSettings } from "./project.js";

// Node 20 has no public hooks for require(). These two members are what every loader uses instead.
interface CompilingModule {
  _compile(code: string, file: string): void;
}
interface Resolver {
  _resolveFilename: (request: string, parent?: Partial<NodeJS.Module>, ...rest: unknown[]) => string;
}

function hookRequire(project: Project): void {
  for (const extension of TYPESCRIPT_EXTENSIONS) {
    require.extensions[extension] = (module, file) =>
      (module as unknown as CompilingModule)._compile(project.compile(file), file);
  }
  const resolver = Module as unknown as Resolver;
  const resolveAsNode = resolver._resolveFilename.bind(Module);
  resolver._resolveFilename = (request, parent, ...rest) => {
    const importer = parent?.filename;
    const own = importer && isTypeScript(importer) ? project.resolve(request, importer) : undefined;
    return resolveAsNode(own ?? request, parent, ...rest);
  };
}

/** Lets this process load TypeScript the way the entry's tsconfig describes it. */
export function registerTypeScript(settings: ProjectSettings, isImported: boolean): void {
  hookRequire(new Project(settings, "commonjs"));
  // These hooks start a thread with a second compiler in it, which CommonJS never needs.
  if (isImported) {
    register(pathToFileURL(join(__dirname, "import-hooks.js")), { data: settings });
  }
}
