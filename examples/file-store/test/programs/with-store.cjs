const { createApplication, Module } = require("@tenon/modules");
const { z } = require("zod");
const { binary, FileStoreModule, json, storeOf } = require("../../dist/store/index.js");

class Store extends storeOf(z.object({ "count.json": json(z.int()), "large.bin": binary() })) {}

/** Runs `work` on a store in the directory that the command line names, and then closes it. */
module.exports = async function withStore(work) {
  class AppModule {}
  const options = {
    store: Store,
    directory: process.argv[2],
    staleLockAge: Number(process.argv[3] ?? 10_000),
  };
  Module({ imports: [FileStoreModule.register(options)] })(AppModule);
  const application = await createApplication(AppModule);
  await work(application.get(Store));
  await application.close();
};
