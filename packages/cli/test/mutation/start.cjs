// Starts a built application on its own framework, and prints the names of the classes that were built.
// Usage: node start.cjs <file of the root module> [--nest]
const { createRequire } = require("node:module");
const { pathToFileURL } = require("node:url");

const [file, nest] = process.argv.slice(2);
const load = createRequire(file);
globalThis.built = [];

async function main() {
  require("reflect-metadata");
  await import(pathToFileURL(file));
  const exported = load(file);
  const root = exported.default ?? Object.values(exported).find((each) => typeof each === "function");
  const application = nest
    ? await (
        await load("@nestjs/core").NestFactory.create(root, { logger: false, abortOnError: false })
      ).init()
    : await load("@tenon/modules").createApplication(root);
  await application.close();
  console.log(JSON.stringify(globalThis.built));
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
