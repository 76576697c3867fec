import "reflect-metadata";
import { container, inject, injectable, Lifecycle } from "tsyringe";
import type { ServiceClass } from "../wiring/classes.js";
import { VALUE } from "../wiring/graphs.js";
import type { Job, Library, Use, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";

function operation(use: Use): Wiring<ServiceClass>["serve"] {
  if (use === "resolve") return (key, job) => void (job.result = container.resolve(key));
  if (use === "request") {
    let current: Job;
    container.register(VALUE, { useFactory: () => current });
    return (key, job) => {
      current = job;
      job.result = container.resolve(key);
    };
  }
  return (key, job) => {
    const child = container.createChildContainer();
    if (use === "child") child.registerInstance(VALUE, job);
    else child.register(VALUE, { useFactory: () => job });
    job.result = child.resolve(key);
    return child.dispose();
  };
}

export const tsyringe: Library = (program) => {
  const { graph, classes, use } = program;
  const lifecycles = {
    singleton: Lifecycle.Singleton,
    // A plain request is one `resolve()` with its value in a variable, which is faster than a child container.
    request: use === "request" ? Lifecycle.ResolutionScoped : Lifecycle.ContainerScoped,
  };
  decorateAll(program, () => injectable(), inject(VALUE));
  return (): Wiring<ServiceClass> => {
    // There is one root container, which tests empty.
    container.reset();
    for (const { name, lifetime } of graph.services) {
      // A transient class needs no registration, and resolves sooner without one.
      if (lifetime === "transient") continue;
      const Class = classes[name]!;
      container.register(Class, { useClass: Class }, { lifecycle: lifecycles[lifetime] });
    }
    return { keyOf: (name) => classes[name]!, serve: operation(use) };
  };
};
