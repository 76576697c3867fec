import { asClass, asValue, createContainer, InjectionMode, Lifetime } from "awilix";
import { dispose } from "../wiring/classes.js";
import { VALUE } from "../wiring/graphs.js";
import type { Library, Wiring } from "../wiring/library.js";

const LIFETIMES = { singleton: Lifetime.SINGLETON, request: Lifetime.SCOPED, transient: Lifetime.TRANSIENT };

export const awilix: Library =
  ({ graph, classes, use }) =>
  (): Wiring<string> => {
    const container = createContainer({ injectionMode: InjectionMode.CLASSIC });
    for (const { name, lifetime, disposable } of graph.services) {
      const resolver = asClass(classes[name]!, { lifetime: LIFETIMES[lifetime] });
      container.register(name, disposable ? resolver.disposer(dispose) : resolver);
    }
    const keyOf = (name: string): string => name;
    if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = container.resolve(key)) };
    return {
      keyOf,
      serve(key, job) {
        const scope = container.createScope().register(VALUE, asValue(job));
        job.result = scope.resolve(key);
        return use === "hold" ? (job.scope = scope) : scope.dispose();
      },
    };
  };
