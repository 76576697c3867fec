// Judges random applications with the command's rules and with NestJS itself, and prints both verdicts as JSON.
// Usage: node compare.cjs <folder of @tenon/cli> <first seed> <last seed>
require("reflect-metadata");
const { join, resolve } = require("node:path");
const { setImmediate } = require("node:timers/promises");
const { ContextIdFactory, ModuleRef, ModulesContainer, NestFactory } = require("@nestjs/core");
const { Injector } = require("@nestjs/core/injector/injector.js");
const { ExpressAdapter } = require("@nestjs/platform-express");
const declare = require("./declare.cjs");
const describe = require("./describe.cjs");

const [cli, first, last] = process.argv.slice(2);
const { inspectNest } = require(join(resolve(cli), "dist/nest/inspect-nest.js"));

/** On some cycles NestJS waits for ever. Nothing here waits for input or a timer, so turns of the event loop tell. */
async function unlessStuck(promise) {
  let isSettled = false;
  const watched = promise.finally(() => (isSettled = true));
  watched.catch(() => {});
  for (let turn = 0; turn < 2000 && !isSettled; turn++) await setImmediate();
  if (!isSettled) throw new Error("NestJS never finished.");
  return watched;
}

const OPTIONS = { logger: false, abortOnError: false };
const label = (module, name) => `${module}.${name}`;

/** Starts the application, and then builds what NestJS leaves for the first request. */
async function askNest(root) {
  let stage = "create";
  try {
    const application = await unlessStuck(NestFactory.create(root, new ExpressAdapter(), OPTIONS));
    stage = "init";
    await unlessStuck(application.init());
    stage = "request";
    const perRequest = [];
    const newContext = () => {
      const context = ContextIdFactory.create();
      application.registerRequestByContextId({}, context);
      return context;
    };
    for (const module of application.get(ModulesContainer).values()) {
      if (!/^Module\d/.test(module.name)) continue;
      for (const wrapper of module.middlewares.values()) {
        if (wrapper.isDependencyTreeStatic() && !wrapper.isTransient) continue;
        await unlessStuck(
          new Injector().loadPerContext(wrapper.instance, module, module.middlewares, newContext()),
        );
      }
      for (const [token, wrapper] of [...module.providers, ...module.controllers]) {
        const isStatic = wrapper.isDependencyTreeStatic();
        if (isStatic && !wrapper.isTransient) continue;
        const name = wrapper.metatype?.name;
        if (!isStatic && !wrapper.isTransient && /^(provider|controller)/.test(name))
          perRequest.push(label(module.name, name));
        await unlessStuck(module.providers.get(ModuleRef).instance.resolve(token, newContext()));
      }
    }
    await application.close();
    return { perRequest: perRequest.sort() };
  } catch (error) {
    return { stage, refusal: error.message };
  }
}

async function askCommand(modules) {
  let built = 0;
  const root = declare(modules, () => built++);
  const { problems, nodes } = await inspectNest("Root", root, __filename);
  const perRequest = nodes.filter(
    (node) => node.scope === "request" && /^(provider|controller)/.test(node.class),
  );
  return {
    built,
    problems: problems.map(({ message }) => message),
    perRequest: perRequest.map((node) => label(node.namespace, node.class)).sort(),
  };
}

async function main() {
  // NestJS loads parts of itself on first use, which would look like being stuck.
  await (
    await NestFactory.create(
      declare(describe(0).modules, () => {}),
      new ExpressAdapter(),
      OPTIONS,
    )
  ).init();
  const results = [];
  for (let seed = Number(first); seed <= Number(last); seed++) {
    const { modules, change, role } = describe(seed);
    const command = await askCommand(modules);
    results.push({ seed, change, role, command, nest: await askNest(declare(modules, () => {})) });
  }
  process.stdout.write(JSON.stringify(results), () => process.exit());
}

// When one provider fails, NestJS leaves the rejections of the others unhandled.
process.on("unhandledRejection", () => {});
main().catch((error) => {
  console.error(error);
  process.exit(1);
});
