import { asClass, asFunction, asValue, createContainer, InjectionMode, Lifetime } from "awilix";
import { VALUE } from "../wiring/graphs.js";
import type { Library, Wiring } from "../wiring/library.js";

const LIFETIMES = { singleton: Lifetime.SINGLETON, request: Lifetime.SCOPED, transient: Lifetime.TRANSIENT };

export const awilix: Library =
  ({ graph, classes, use }) =>
  (): Wiring<string> => {
    const container = createContainer({ injectionMode: InjectionMode.CLASSIC });
    for (const { name, lifetime } of graph.services) {
      container.register(name, asClass(classes[name]!, { lifetime: LIFETIMES[lifetime] }));
    }
    const keyOf = (name: string): string => name;
    if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = container.resolve(key)) };
    return {
      keyOf,
      serve(key, job) {
        const value = use === "scopeFactory" ? asFunction(() => job) : asValue(job);
        const scope = container.createScope().register(VALUE, value);
        job.result = scope.resolve(key);
        return scope.dispose();
      },
    };
  };
