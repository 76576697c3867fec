import { compileFunction } from "node:vm";
import type { Graph, Service } from "./graphs.js";

export type ServiceClass = new (...dependencies: unknown[]) => object;
export type Classes = Readonly<Record<string, ServiceClass>>;

const DISPOSER = "disposals = 0; onDispose() { this.disposals++; }";
const WORK = "work(job) { job.result = this; return job; }";

export function className(name: string): string {
  return name[0]!.toUpperCase() + name.slice(1);
}

/** Parameters are named for what they take, which is how Awilix finds it. */
function dependenciesSource({ needs, style }: Service): string {
  const each = (write: (need: string) => string): string => needs.map(write).join(" ");
  if (style === "fields") return each((need) => `${need};`);
  if (style === "inject") return each((need) => `${need} = inject(${className(need)});`);
  return `constructor(${needs.join(", ")}) { ${each((need) => `this.${need} = ${need};`)} }`;
}

export function classSource(service: Service): string {
  const members = [dependenciesSource(service), service.disposable && DISPOSER, service.intercepted && WORK];
  return `class ${className(service.name)} { ${members.filter(Boolean).join(" ")} }`;
}

/** Runs source text with the given names in scope, and gives what it returns. */
export function evaluate<T>(source: string, scope: Record<string, unknown> = {}): T {
  const run = compileFunction(`"use strict";\n${source}`, Object.keys(scope));
  return (run as (...values: unknown[]) => T)(...Object.values(scope));
}

/** An object literal of the declared classes, each under the name of its service. */
export function classTableSource({ services }: Graph): string {
  return `{\n${services.map(({ name }) => `${name}: ${className(name)},\n`).join("")}}`;
}

/**
 * A class for each service, by its name. Each has source of its own: classes made by one function
 * would share their type feedback, which no application's classes do.
 */
export function defineClasses(
  graph: Graph,
  imports?: Record<string, unknown>,
  annotate?: (service: Service) => string,
): Classes {
  const sources = graph.services.map((service) => classSource(service) + (annotate?.(service) ?? ""));
  return evaluate(`${sources.join("\n")}\nreturn ${classTableSource(graph)};`, imports);
}

/** A function that builds the service from its dependencies, also with source of its own. */
export function defineFactory({ name, needs, style }: Service, classes: Classes): () => object {
  const [Class, parameters] = [className(name), needs.join(", ")];
  const modifier = style === "async" ? "async " : "";
  return evaluate(`return ${modifier}(${parameters}) => new ${Class}(${parameters});`, {
    [Class]: classes[name],
  });
}
