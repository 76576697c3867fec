export default {
  build: { outDir: "out", minify: true },
  test: { globals: true },
};
