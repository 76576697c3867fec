// Lets `require` load the TypeScript files of this folder, compiled with emitted metadata as a NestJS project is.
const { readFileSync } = require("node:fs");
const { transpile } = require("typescript");

const OPTIONS = {
  module: "commonjs",
  target: "es2022",
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};
require.extensions[".ts"] = (module, file) =>
  module._compile(transpile(readFileSync(file, "utf8"), OPTIONS, file), file);
