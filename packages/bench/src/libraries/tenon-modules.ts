import { ContextIdFactory, createApplication, Inject, Injectable, Module, REQUEST } from "@tenon/modules";
import type { ServiceClass } from "../wiring/classes.js";
import type { Library, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";
import { rootModule } from "./root-module.js";

/** A request is either a scope, as the Express adapter opens it, or the same calls that Nest gets. */
export function tenonModules(requests: "scope" | "contextId"): Library {
  return (program) => {
    const { classes, use } = program;
    decorateAll(
      program,
      ({ lifetime }) => (lifetime === "singleton" ? Injectable() : Injectable({ scope: lifetime })),
      Inject(REQUEST),
    );
    const root = rootModule(program, Module);

    return async (): Promise<Wiring<ServiceClass>> => {
      const application = await createApplication(root);
      const keyOf = (name: string): ServiceClass => classes[name]!;
      if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = application.get(key)) };
      if (requests === "scope") {
        return {
          keyOf,
          serve(key, job) {
            const scope = application.createScope({ provide: REQUEST, useValue: job });
            job.result = scope.resolve(key);
            return scope.dispose();
          },
        };
      }
      return {
        keyOf,
        async serve(key, job) {
          const id = ContextIdFactory.create();
          application.registerRequestByContextId(job, id);
          job.result = await application.resolve(key, id);
        },
      };
    };
  };
}
