import { compileFunction } from "node:vm";
import type { Graph, Service } from "./graphs.js";

export type ServiceClass = new (...dependencies: unknown[]) => object;
export type Classes = Readonly<Record<string, ServiceClass>>;

export function className(name: string): string {
  return name[0]!.toUpperCase() + name.slice(1);
}

/** Parameters are named for what they take, which is how Awilix finds it. */
export function classSource({ name, needs, disposable }: Service): string {
  const fields = needs.map((need) => `this.${need} = ${need};`).join(" ");
  const disposal = disposable ? "disposals = 0; dispose() { this.disposals++; }" : "";
  return `class ${className(name)} { constructor(${needs.join(", ")}) { ${fields} } ${disposal} }`;
}

/** Runs source text with the given names in scope, and gives what it returns. */
export function evaluate<T>(source: string, scope: Record<string, unknown> = {}): T {
  const run = compileFunction(`"use strict";\n${source}`, Object.keys(scope));
  return (run as (...values: unknown[]) => T)(...Object.values(scope));
}

/**
 * A class for each service, by its name. Each has source of its own: classes made by one function
 * would share their type feedback, which no application's classes do.
 */
export function defineClasses({ services }: Graph): Classes {
  return evaluate(`return {\n${services.map((each) => `${each.name}: ${classSource(each)},\n`).join("")}};`);
}

/** The disposer of a disposable service, for the libraries that take one. */
export function dispose(instance: object): void {
  (instance as { dispose(): void }).dispose();
}
