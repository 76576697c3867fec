import {
  Container,
  type ContainerOptions,
  Inject,
  inject,
  Injectable,
  type Provider,
  token,
} from "@tenon/core";
import { className, defineFactory, type ServiceClass } from "../wiring/classes.js";
import { type Service, VALUE } from "../wiring/graphs.js";
import type { Job, Program, Subject, Use, Wiring } from "../wiring/library.js";
import { decorateClass } from "./decorate.js";

const JOB = token<Job>("JOB");
const INJECT_JOB = Inject(JOB);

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
    async asyncRequest(key, job) {
      const scope = container.createScope({ provide: JOB, useValue: job });
      job.result = await scope.resolveAsync(key);
      await scope.dispose();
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

/** Decorates a service or writes its factory, as its style says, and gives what is to be registered. */
function declare(service: Service, { classes }: Program): Provider {
  const { name, needs, lifetime, style } = service;
  const Class = classes[name]!;
  if (style === "factory" || style === "async") {
    const tokens = needs.map((need) => classes[need] ?? JOB);
    return { provide: Class, scope: lifetime, useFactory: defineFactory(service, classes), inject: tokens };
  }

  const injectable = lifetime === "singleton" ? Injectable() : Injectable({ scope: lifetime });
  if (style === "fields") {
    for (const need of needs) {
      const decorators = [
        Inject(classes[need] ?? JOB),
        Reflect.metadata("design:type", classes[need] ?? Object),
      ];
      Reflect.decorate(decorators as PropertyDecorator[], Class.prototype as object, need, undefined);
    }
  }
  // A class without a constructor has no parameter types.
  if (style === "fields" || style === "inject") Reflect.decorate([injectable as ClassDecorator], Class);
  else decorateClass(service, classes, injectable, INJECT_JOB);
  return Class;
}

export function tenon(options: ContainerOptions, others: readonly Provider[] = []): Subject {
  return {
    imports: { inject, [className(VALUE)]: JOB },
    library(program) {
      const { graph, classes, use } = program;
      const providers = [...others, ...graph.services.map((service) => declare(service, program))];
      return (): Wiring<ServiceClass> => {
        const container = new Container(options);
        if (use !== "resolve" && use !== "undeclared") container.register({ provide: JOB, fromScope: true });
        for (const provider of providers) container.register(provider);
        return { keyOf: (name) => classes[name]!, serve: operations(container)[use] };
      };
    },
  };
}
