import { Inject, Injectable, Module, Scope } from "@nestjs/common";
import { ContextIdFactory, NestFactory, REQUEST } from "@nestjs/core";
import type { ServiceClass } from "../wiring/classes.js";
import type { Library, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";
import { rootModule } from "./root-module.js";

const SCOPES = { singleton: Scope.DEFAULT, request: Scope.REQUEST, transient: Scope.TRANSIENT };

export const nest: Library = (program) => {
  const { graph, classes, use } = program;
  decorateAll(program, ({ lifetime }) => Injectable({ scope: SCOPES[lifetime] }), Inject(REQUEST));
  const root = rootModule(program, Module);
  const transient = graph.services.some(({ lifetime }) => lifetime === "transient");

  return async (): Promise<Wiring<ServiceClass>> => {
    const application = await NestFactory.createApplicationContext(root, {
      logger: false,
      abortOnError: false,
    });
    const keyOf = (name: string): ServiceClass => classes[name]!;
    if (transient) return { keyOf, serve: async (key, job) => (job.result = await application.resolve(key)) };
    if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = application.get(key)) };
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
