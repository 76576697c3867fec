import tenon from "@tenon/compiler/esbuild";
import { build } from "esbuild";

const { warnings } = await build({
  entryPoints: ["src/main.ts"],
  outdir: "out",
  bundle: true,
  minify: true,
  sourcemap: true,
  platform: "node",
  format: "esm",
  target: "es2022",
  plugins: [tenon()],
});
process.exitCode = warnings.length;
