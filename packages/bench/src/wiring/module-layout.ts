import { type Graph, times } from "./graphs.js";

export interface ModuleLayout {
  readonly imports: Set<number>;
  readonly providers: string[];
  readonly exports: Set<string>;
}

/** Each module's lists: it imports and exports exactly what its services' dependencies call for. */
export function layOutModules({ services }: Graph): ModuleLayout[] {
  const homes = new Map(services.map(({ name, module = 0 }) => [name, module]));
  const layouts = times((services.at(-1)?.module ?? 0) + 1, (): ModuleLayout => ({
    imports: new Set(),
    providers: [],
    exports: new Set(),
  }));
  for (const { name, needs, module = 0 } of services) {
    layouts[module]!.providers.push(name);
    for (const need of needs) {
      const home = homes.get(need) ?? module;
      if (home === module) continue;
      layouts[module]!.imports.add(home);
      layouts[home]!.exports.add(need);
    }
  }
  return layouts;
}
