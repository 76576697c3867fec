// Bundles a published package into a file for each entry point. What entry points share goes into chunks, so
// that each class and each piece of state exists once.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { build } from "rolldown";
import { entryPointsOf, hasBrowserBuild } from "./entry-points.mjs";

const browserFiles = {
  name: "browser-files",
  async resolveId(source, importer) {
    const resolved = await this.resolve(source, importer);
    const standIn = resolved?.id.replace(/\.ts$/, ".browser.ts");
    // A stand-in may import the file that it replaces.
    return standIn && standIn !== importer && existsSync(standIn) ? standIn : resolved;
  },
};

/** LIBRARY_IMPORTS in entry-points.mjs says why. */
const pointToCommonJs = {
  name: "point-to-commonjs",
  intro: ({ isEntry, name }) => (isEntry ? `import "#commonjs/${name}";` : ""),
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "empty.mjs", source: "export {};\n" });
  },
};

/**
 * The bundler declares classes with `var`, which V8 must take for something that may change. As constants they
 * are folded into optimised code, and `instanceof` costs next to nothing.
 */
const constantClasses = {
  name: "constant-classes",
  renderChunk: (code) => ({ code: code.replace(/^var (?=[\w$]+ = class\b)/gm, "const "), map: null }),
};

/**
 * Without `useDefineForClassFields`, a static field is compiled to a static block. React Native's Babel preset
 * refuses those, and bundlers never drop a class that has one. So it is made a field again, on the same line.
 */
const staticFields = {
  name: "static-fields",
  renderChunk(chunk, { fileName }) {
    const code = chunk.replace(/^(\t+)static \{\n\1\tthis(?:\.|(?=\[))(.*;)\n\1\}$/gm, "\n$1static $2\n");
    if (/^\t+static \{/m.test(code)) {
      this.error(
        `${fileName} has a static block, which React Native refuses. Use static fields of one line.`,
      );
    }
    return { code, map: null };
  },
};

/**
 * Jest loads the CommonJS build, and refuses `import()` unless Node is given a flag. So a late import of one of
 * the package's own dependencies becomes a `require`. That of a peer stays, since it asks for the application's copy.
 */
function requireDependencies({ dependencies = {} }) {
  const replace = (call, name) =>
    name in dependencies
      ? `Promise.resolve(require("${name}")).then((all) => ({ ...all, default: all }))`
      : call;
  return {
    name: "require-dependencies",
    renderChunk: (code) => ({ code: code.replace(/\bimport\("([^"]+)"\)/g, replace), map: null }),
  };
}

/** For Node, all that the main entry point needs is one chunk, since each file and each call between files costs. */
function mainChunk(folder) {
  const main = join(folder, "src/index.ts");
  const isNeededByMain = (id, graph, seen = new Set()) =>
    id === main ||
    (!seen.has(id) &&
      seen.add(id) &&
      graph.getModuleInfo(id)?.importers.some((importer) => isNeededByMain(importer, graph, seen)));
  return {
    groups: [
      { debugName: "main", name: (id, graph) => (id !== main && isNeededByMain(id, graph) ? "main" : null) },
    ],
  };
}

function buildsOf(folder, manifest) {
  if (manifest.type === "module") return [{ dir: "dist", format: "esm", extension: "js", platform: "node" }];
  const esm = { format: "esm", extension: "mjs", platform: "neutral" };
  return [
    {
      dir: "dist/cjs",
      format: "cjs",
      extension: "js",
      platform: "node",
      plugins: [requireDependencies(manifest)],
    },
    { dir: "dist/esm", ...esm, plugins: [pointToCommonJs] },
    ...(hasBrowserBuild(folder) ? [{ dir: "dist/browser", ...esm, plugins: [browserFiles] }] : []),
  ];
}

/** The declarations in the same folder are the compiler's, and stay. */
function removeScripts(dir) {
  if (!existsSync(dir)) return;
  for (const file of readdirSync(dir, { recursive: true })) {
    if (/\.m?js(\.map)?$/.test(file)) rmSync(join(dir, file));
  }
}

export async function bundle(folder, manifest) {
  const input = Object.fromEntries(entryPointsOf(manifest).map(({ name }) => [name, `./src/${name}.ts`]));
  for (const { dir, format, extension, platform, plugins } of buildsOf(folder, manifest)) {
    removeScripts(join(folder, dir));
    await build({
      cwd: folder,
      input,
      platform,
      plugins: [plugins, constantClasses, staticFields],
      external: (id) => !id.startsWith(".") && !isAbsolute(id),
      tsconfig: join(folder, "tsconfig.build.json"),
      transform: { target: "es2022" },
      onLog(level, log, report) {
        report(level === "warn" ? "error" : level, log);
      },
      output: {
        dir: join(folder, dir),
        format,
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `chunk-[name].${extension}`,
        ...(format === "cjs" && Object.keys(input).length > 1 && { codeSplitting: mainChunk(folder) }),
        exports: "named",
        esModule: true,
        generatedCode: { symbols: false },
        strict: format === "cjs",
        minifyInternalExports: false,
        comments: { jsdoc: false },
        sourcemap: true,
      },
    });
  }
}
