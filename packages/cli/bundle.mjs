// Makes the parts that `tenon graph --format html` puts into its one file, and the command's copies of
// the loader, the transform and of what reads routes.
import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const d3Licence = readFileSync(
  join(createRequire(import.meta.url).resolve("d3-zoom"), "../../LICENSE"),
  "utf8",
);

buildSync({
  absWorkingDir: here,
  entryPoints: ["page/main.ts", "page/page.css"],
  outdir: "dist/page",
  bundle: true,
  minify: true,
  target: "es2022",
  banner: { js: `/*! Includes d3-zoom and the d3 modules that it uses.\n\n${d3Licence}*/` },
  // Viz.js mentions import.meta.url, but carries its WebAssembly inline and never loads from there.
  define: { "import.meta.url": '""' },
});
copyFileSync(join(here, "page/page.html"), join(here, "dist/page/page.html"));

// Tenon's packages are on no registry, so the command cannot count on @tenon/compiler being installed beside it.
buildSync({
  absWorkingDir: here,
  entryPoints: ["src/load/loader.ts", "src/load/typescript/transform.ts"],
  outdir: "dist/load",
  bundle: true,
  platform: "node",
  alias: { "@tenon/compiler": "../compiler/src" },
  external: ["magic-string", "oxc-parser", "oxc-resolver"],
  define: { "import.meta.url": "__filename" },
});

// Nor on @tenon/http, which a project may have only inside @tenon/express. Copies of it read each other's decorators.
buildSync({
  absWorkingDir: here,
  entryPoints: ["src/routes/http.ts"],
  outdir: "dist/routes",
  bundle: true,
  platform: "node",
  external: ["@tenon/core"],
});
