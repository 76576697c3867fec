import "reflect-metadata";
import type { Classes } from "../wiring/classes.js";
import { type Service, VALUE } from "../wiring/graphs.js";
import type { Program } from "../wiring/library.js";

type InjectValue = (target: object, key: undefined, index: number) => void;

/** Makes the calls that `tsc` emits for a decorated class, with `injectValue` on the request's value. */
export function decorateClass(
  { name, needs }: Service,
  classes: Classes,
  injectable: unknown,
  injectValue: unknown,
): void {
  const types = needs.map((need) => classes[need] ?? Object);
  const decorators = [injectable, Reflect.metadata("design:paramtypes", types)];
  const index = needs.indexOf(VALUE);
  if (index >= 0) {
    decorators.splice(1, 0, (target: object) => (injectValue as InjectValue)(target, undefined, index));
  }
  Reflect.decorate(decorators as ClassDecorator[], classes[name]!);
}

export function decorateAll(
  { graph, classes }: Program,
  injectable: (service: Service) => unknown,
  injectValue: unknown,
): void {
  for (const service of graph.services) decorateClass(service, classes, injectable(service), injectValue);
}
