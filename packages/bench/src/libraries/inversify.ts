import { Container, type ContainerOptions, inject, injectable } from "inversify";
import type { ServiceClass } from "../wiring/classes.js";
import { VALUE } from "../wiring/graphs.js";
import type { Job, Library, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";

/**
 * A request is one `get()` with `inRequestScope()`, its value passed through a variable. That opens
 * and disposes of nothing, but a child container would plan the graph again for every request.
 */
export function inversify(options: ContainerOptions): Library {
  return (program) => {
    const { graph, classes, use } = program;
    decorateAll(program, () => injectable(), inject(VALUE));
    return (): Wiring<ServiceClass> => {
      const container = new Container(options);
      for (const { name, lifetime } of graph.services) {
        const binding = container.bind(classes[name]!).toSelf();
        if (lifetime === "singleton") binding.inSingletonScope();
        else if (lifetime === "request") binding.inRequestScope();
      }
      const keyOf = (name: string): ServiceClass => classes[name]!;
      if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = container.get(key)) };

      let current: Job;
      container.bind(VALUE).toDynamicValue(() => current);
      return {
        keyOf,
        serve(key, job) {
          current = job;
          job.result = container.get(key);
        },
      };
    };
  };
}
