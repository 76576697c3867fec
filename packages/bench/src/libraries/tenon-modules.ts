import { createApplication, Inject, Injectable, Module, REQUEST } from "@tenon/modules";
import type { ServiceClass } from "../wiring/classes.js";
import type { Library, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";
import { rootModule } from "./root-module.js";

/** An application of singletons in modules. */
export const tenonModules: Library = (program) => {
  decorateAll(program, () => Injectable(), Inject(REQUEST));
  const root = rootModule(program, Module);

  return async (): Promise<Wiring<ServiceClass>> => {
    const application = await createApplication(root);
    return {
      keyOf: (name) => program.classes[name]!,
      serve: (key, job) => void (job.result = application.get(key)),
    };
  };
};
