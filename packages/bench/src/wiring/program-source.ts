// Whole programs that load a library, wire a graph of singletons and resolve its root. They are
// generated so that nothing of the benchmark's own is loaded while the clock runs.
import { className, classSource, classTableSource } from "./classes.js";
import { deepkitType } from "./deepkit-type.js";
import type { Graph, Service } from "./graphs.js";

interface Template {
  /** What to take from each package. */
  readonly imports: Readonly<Record<string, string>>;
  /** The statement that follows each class. */
  readonly annotate?: (service: Service) => string;
  /** Statements that leave the root's instance in `root`. */
  readonly wire: (services: readonly Service[], root: string) => string;
}

const classList = (names: readonly string[]): string => names.map(className).join(", ");
const classesOf = (services: readonly Service[]): string => classList(services.map(({ name }) => name));

/** The call that `tsc` emits for a class with this decorator. */
export function decoratedWith(decorator: string): (service: Service) => string {
  return ({ name, needs }) =>
    `Reflect.decorate([${decorator}(), Reflect.metadata("design:paramtypes", [${classList(needs)}])], ${className(name)});`;
}

function each(
  services: readonly Service[],
  write: (name: string, Class: string, needs: string) => string,
): string {
  return services.map(({ name, needs }) => write(name, className(name), JSON.stringify(needs))).join("\n");
}

export const TEMPLATES = {
  tenon: {
    imports: { "@tenon/core": "Container, Injectable" },
    annotate: decoratedWith("Injectable"),
    wire: (services, root) =>
      `const root = new Container().register(${classesOf(services)}).resolve(${className(root)});`,
  },
  inversify: {
    imports: { "reflect-metadata": "", inversify: "Container, injectable" },
    annotate: decoratedWith("injectable"),
    wire: (services, root) => `const container = new Container();
      ${each(services, (_, Class) => `container.bind(${Class}).toSelf().inSingletonScope();`)}
      const root = container.get(${className(root)});`,
  },
  tsyringe: {
    imports: { "reflect-metadata": "", tsyringe: "container, singleton" },
    annotate: decoratedWith("singleton"),
    wire: (_, root) => `const root = container.resolve(${className(root)});`,
  },
  awilix: {
    imports: { awilix: "asClass, createContainer" },
    wire: (services, root) => `const root = createContainer({ injectionMode: "CLASSIC" }).register({
      ${each(services, (name, Class) => `${name}: asClass(${Class}, { lifetime: "SINGLETON" }),`)}
      }).resolve("${root}");`,
  },
  deepkit: {
    imports: { "@deepkit/injector": "InjectorContext" },
    annotate: deepkitType,
    wire: (services, root) =>
      `const root = InjectorContext.forProviders([${classesOf(services)}]).get(${className(root)});`,
  },
  inferdi: {
    imports: { "@inferdi/inferdi": "Container" },
    wire: (services, root) => `const root = new Container({ strict: false })
      ${each(services, (name, Class, needs) => `.registerClass("${name}", ${Class}, ${needs})`)}
      .get("${root}");`,
  },
  "typed-inject": {
    imports: { "typed-inject": "createInjector" },
    annotate: ({ name, needs }) => `${className(name)}.inject = ${JSON.stringify(needs)};`,
    wire: (services, root) => `const root = createInjector()
      ${each(services, (name, Class) => `.provideClass("${name}", ${Class})`)}
      .resolve("${root}");`,
  },
  nest: {
    imports: { "@nestjs/common": "Injectable, Module", "@nestjs/core": "NestFactory" },
    annotate: decoratedWith("Injectable"),
    wire: (services, root) => `class AppModule {}
      Module({ providers: [${classesOf(services)}] })(AppModule);
      const application = await NestFactory.createApplicationContext(AppModule, { logger: false });
      const root = application.get(${className(root)});`,
  },
} satisfies Record<string, Template>;

/** The program prints its time as JSON, after it has checked the result with the verifier at that URL. */
export function programSource(template: Template, graph: Graph, verifier: string): string {
  return [
    "async function main() {",
    "const began = process.hrtime.bigint();",
    ...Object.entries(template.imports).map(([from, names]) => `const { ${names} } = require("${from}");`),
    ...graph.services.flatMap((service) => [classSource(service), template.annotate?.(service) ?? []].flat()),
    template.wire(graph.services, graph.roots[0]!),
    "const time = Number(process.hrtime.bigint() - began);",
    `const { Verifier } = await import(${JSON.stringify(verifier)});`,
    `new Verifier(${JSON.stringify(graph)}, ${classTableSource(graph)}).verify([{ result: root }]);`,
    "console.log(JSON.stringify({ time }));",
    "}",
    "main();\n",
  ].join("\n");
}
