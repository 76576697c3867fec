import { defineConfig } from "vite";

export default defineConfig({
  // These are linked from the workspace, where Vite cannot resolve a package's import of its own name.
  resolve: { dedupe: ["@tenon/core", "@tenon/react"] },
  build: { outDir: "dist/site" },
});
