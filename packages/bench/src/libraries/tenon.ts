import { Container, type ContainerOptions, Inject, Injectable, token } from "@tenon/core";
import { dispose, type ServiceClass } from "../wiring/classes.js";
import type { Job, Library, Use, Wiring } from "../wiring/library.js";
import { decorateAll } from "./decorate.js";

const JOB = token<Job>("JOB");

function operations(container: Container): Record<Use, Wiring<ServiceClass>["serve"]> {
  return {
    resolve(key, job) {
      job.result = container.resolve(key);
    },
    request(key, job) {
      const scope = container.createScope({ provide: JOB, useValue: job });
      job.result = scope.resolve(key);
      return scope.dispose();
    },
    undeclared(key, job) {
      const scope = container.createScope();
      scope.register({ provide: JOB, useValue: job });
      job.result = scope.resolve(key);
      return scope.dispose();
    },
    hold(key, job) {
      const scope = container.createScope({ provide: JOB, useValue: job });
      job.result = scope.resolve(key);
      job.scope = scope;
    },
  };
}

export function tenon(options: ContainerOptions): Library {
  return (program) => {
    const { graph, classes, use } = program;
    decorateAll(
      program,
      ({ lifetime }) => (lifetime === "singleton" ? Injectable() : Injectable({ scope: lifetime })),
      Inject(JOB),
    );
    return (): Wiring<ServiceClass> => {
      const container = new Container(options);
      if (use === "request" || use === "hold") container.register({ provide: JOB, fromScope: true });
      for (const { name, disposable } of graph.services) {
        const Class = classes[name]!;
        if (disposable) container.register({ provide: Class, useClass: Class, dispose });
        else container.register(Class);
      }
      return { keyOf: (name) => classes[name]!, serve: operations(container)[use] };
    };
  };
}
