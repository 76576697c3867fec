import "reflect-metadata";
import { container, inject, injectable, Lifecycle } from "tsyringe";
import type { ServiceClass } from "../wiring/classes.js";
import { VALUE } from "../wiring/graphs.js";
import type { Job, Library, Use, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";

type Serve = Wiring<ServiceClass>["serve"];

/** How a request is scoped: by a child container, or by one `resolve()` with its value in a variable. */
type Scoping = "child" | "resolution";

function operation(use: Use, scoping: Scoping): Serve {
  if (use === "resolve") return (key, job) => void (job.result = container.resolve(key));
  if (scoping === "resolution") {
    let current: Job;
    container.register(VALUE, { useFactory: () => current });
    return (key, job) => {
      current = job;
      job.result = container.resolve(key);
    };
  }
  return (key, job) => {
    const child = container.createChildContainer().registerInstance(VALUE, job);
    job.result = child.resolve(key);
    return use === "hold" ? (job.scope = child) : child.dispose();
  };
}

export function tsyringe(scoping: Scoping): Library {
  const lifecycles = {
    singleton: Lifecycle.Singleton,
    request: scoping === "child" ? Lifecycle.ContainerScoped : Lifecycle.ResolutionScoped,
  };
  return (program) => {
    const { graph, classes, use } = program;
    decorateAll(program, () => injectable(), inject(VALUE));
    return (): Wiring<ServiceClass> => {
      for (const { name, lifetime } of graph.services) {
        // A transient class needs no registration, and resolves sooner without one.
        if (lifetime === "transient") continue;
        const Class = classes[name]!;
        container.register(Class, { useClass: Class }, { lifecycle: lifecycles[lifetime] });
      }
      return { keyOf: (name) => classes[name]!, serve: operation(use, scoping) };
    };
  };
}
