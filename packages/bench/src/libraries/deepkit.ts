import { InjectorContext, type Resolver } from "@deepkit/injector";
import { className } from "../wiring/classes.js";
import { deepkitType } from "../wiring/deepkit-type.js";
import { VALUE } from "../wiring/graphs.js";
import { Job, type Subject, type Wiring } from "../wiring/library.js";

const SCOPE = "request";
const LIFETIMES = { singleton: {}, request: { scope: SCOPE }, transient: { transient: true } };

/** It asks through resolvers and a setter that were looked up beforehand, which is many times faster than `get()`. */
export const deepkit: Subject = {
  imports: { [className(VALUE)]: Job },
  annotate: deepkitType,
  library:
    ({ graph, classes, use }) =>
    (): Wiring<Resolver<unknown>> => {
      const context = InjectorContext.forProviders([
        ...(use === "resolve" ? [] : [{ provide: Job, scope: SCOPE, useValue: undefined }]),
        ...graph.services.map(({ name, lifetime }) => ({ provide: classes[name]!, ...LIFETIMES[lifetime] })),
      ]);
      const keyOf = (name: string): Resolver<unknown> => context.resolve(undefined, classes[name]);
      if (use === "resolve") return { keyOf, serve: (resolver, job) => void (job.result = resolver()) };
      const setJob = context.setter<Job>(undefined, Job);
      return {
        keyOf,
        serve(resolver, job) {
          const { scope } = context.createChildScope(SCOPE);
          setJob(job, scope);
          job.result = resolver(scope);
        },
      };
    },
};
