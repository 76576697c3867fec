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
import { scopedServicesOf, type Service, VALUE } from "../wiring/graphs.js";
import type { Job, Program, Subject, Use, Wiring } from "../wiring/library.js";
import { decorateClass } from "./decorate.js";

const JOB = token<Job>("JOB");
const INJECT_JOB = Inject(JOB);

function operations(container: Container): Record<Exclude<Use, "child">, Wiring<ServiceClass>["serve"]> {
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
    scopeFactory(key, job) {
      const scope = container.createScope({ provide: JOB, useFactory: () => job });
      job.result = scope.resolve(key);
      return scope.dispose();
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

/** Each request's services are singletons of a child container, which is given their classes. */
function withChildren(options: ContainerOptions, program: Program): () => Wiring<ServiceClass[]> {
  const { graph, classes } = program;
  for (const service of graph.services) declare({ ...service, lifetime: "singleton" }, program);
  const shared = graph.services.filter(({ lifetime }) => lifetime === "singleton");
  return () => {
    const container = new Container(options).register(...shared.map(({ name }) => classes[name]!));
    return {
      keyOf: (root) => scopedServicesOf(graph, root).map(({ name }) => classes[name]!),
      serve(services, job) {
        const child = container.createChild({ provide: JOB, useValue: job }, ...services);
        job.result = child.resolve(services.at(-1)!);
        return child.dispose();
      },
    };
  };
}

export function tenon(options: ContainerOptions): Subject {
  return {
    imports: { inject, [className(VALUE)]: JOB },
    library(program) {
      const { graph, classes, use } = program;
      if (use === "child") return withChildren(options, program);
      const providers = graph.services.map((service) => declare(service, program));
      return (): Wiring<ServiceClass> => {
        const container = new Container(options);
        if (use !== "resolve") container.register({ provide: JOB, fromScope: true });
        for (const provider of providers) container.register(provider);
        return { keyOf: (name) => classes[name]!, serve: operations(container)[use] };
      };
    },
  };
}
