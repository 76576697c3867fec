import tenon from "@tenon/compiler/rollup";
import esbuild from "rollup-plugin-esbuild";

export default {
  input: "src/main.ts",
  external: ["@tenon/core"],
  output: { dir: "out", sourcemap: true },
  onwarn: (warning, report) => warning.code === "CIRCULAR_DEPENDENCY" || report(warning),
  plugins: [tenon(), esbuild({ target: "es2022" })],
};
