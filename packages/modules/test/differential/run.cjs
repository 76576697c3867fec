// Runs scenario files once on each framework and prints what they gave as JSON. NestJS is ESM-only, so this
// cannot happen inside Jest. The files are compiled with emitted metadata and loaded afresh for each framework.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");

const nest = { ...require("@nestjs/common"), ...require("@nestjs/core"), ...require("@nestjs/testing") };
const tenon = { ...require("@tenon/modules"), ...require("../../../testing") };
nest.Logger.overrideLogger(false);

const FRAMEWORKS = {
  nest: {
    ...nest,
    createApplication: (root) =>
      nest.NestFactory.createApplicationContext(root, { logger: false, abortOnError: false }),
  },
  tenon,
  nestDecoratorsOnTenon: { ...nest, createApplication: tenon.createApplication, Test: tenon.Test },
};

const compiled = new Map();
require.extensions[".ts"] = (module, fileName) => {
  const compilerOptions = {
    module: "commonjs",
    target: "es2022",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  if (!compiled.has(fileName)) {
    compiled.set(fileName, ts.transpile(readFileSync(fileName, "utf8"), compilerOptions, fileName));
  }
  module._compile(compiled.get(fileName), fileName);
};

async function main(files) {
  const results = {};
  for (const [framework, exports] of Object.entries(FRAMEWORKS)) {
    for (const fileName of compiled.keys()) delete require.cache[fileName];
    Object.assign(require("./framework.ts"), exports);
    for (const file of files) require(join(__dirname, file));
    for (const { name, run, ...rest } of require("./scenario.ts").scenarios) {
      results[name] ??= { ...rest, values: {}, errors: {} };
      try {
        results[name].values[framework] = await run();
      } catch (error) {
        results[name].errors[framework] = String(error?.stack);
      }
    }
  }
  process.stdout.write(JSON.stringify(results));
}

void main(process.argv.slice(2));
