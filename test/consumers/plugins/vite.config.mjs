import tenon from "@tenon/compiler/vite";

export default {
  plugins: [tenon()],
  build: { outDir: "out", ssr: "src/main.ts", minify: true, sourcemap: true },
};
