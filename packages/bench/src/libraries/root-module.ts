import { evaluate, type ServiceClass } from "../wiring/classes.js";
import type { Program } from "../wiring/library.js";
import { layOutModules } from "../wiring/module-layout.js";

type Lists = Partial<Record<"imports" | "providers" | "exports", ServiceClass[]>>;

/** Declares a program's modules with the given `@Module`, and gives one that imports them all. */
export function rootModule(
  { graph, classes }: Program,
  Module: (lists: Lists) => (target: ServiceClass) => unknown,
): ServiceClass {
  const layouts = layOutModules(graph);
  const modules = evaluate<ServiceClass[]>(
    `return [${layouts.map((_, n) => `class Module${n} {}`).join()}];`,
  );
  layouts.forEach(({ imports, providers, exports }, index) => {
    Module({
      imports: [...imports].map((other) => modules[other]!),
      providers: providers.map((name) => classes[name]!),
      exports: [...exports].map((name) => classes[name]!),
    })(modules[index]!);
  });
  class AppModule {}
  Module({ imports: modules })(AppModule);
  return AppModule;
}
