import type { Token } from "@tenon/core";
import type { Edit, Site } from "@tenon/core/extension";
import { append } from "../groups.js";
import { type Entry, type ImportEntry, type ModuleNode, withReExports } from "../scan/module-node.js";
import type { Visibility } from "../visibility/visibility.js";
import { reachable } from "../walk.js";

/** The installed package that declares a class or a factory; `undefined` for the application's own. */
export type PackageOf = (declared: object) =>
  | {
      readonly name: string;
      /** How to import its module, as a sentence, if that is known. */
      readonly setUp?: string | undefined;
    }
  | undefined;

type EntrySite = Site & { kind: "entry" };

/** Says where an application's modules and providers are written, and which of them its author can change. */
export class Layout {
  /** A running application does not know where its classes come from, and takes them all for its own. */
  readonly knowsPackages: boolean;
  readonly packageOf: PackageOf;
  readonly #imports = new Map<ModuleNode, ImportEntry[]>();
  #built: Set<unknown> | undefined;
  #lastView: { module: ModuleNode; view: ReadonlySet<ModuleNode> } | undefined;

  constructor(
    readonly visibility: Visibility,
    packageOf?: PackageOf,
  ) {
    this.knowsPackages = !!packageOf;
    this.packageOf = packageOf ?? (() => undefined);
    for (const { importEntries } of visibility.modules)
      for (const each of importEntries) append(this.#imports, each.module, each);
  }

  isOwn({ type }: ModuleNode): boolean {
    return this.packageOf(type) === undefined;
  }

  /** The entries that import a module, in scan order. */
  importsOf(module: ModuleNode): readonly ImportEntry[] {
    return this.#imports.get(module) ?? [];
  }

  /** The imports that lead to a module, from its own to the first that stands in one of the application's `@Module`s. */
  wayTo(module: ModuleNode): ImportEntry[] {
    const way = new Set<ImportEntry>();
    for (
      let step = this.importsOf(module)[0];
      step && !way.has(step) && step.module !== this.visibility.modules[0];
    ) {
      way.add(step);
      const { dynamic, module: importer } = step.entry;
      step = dynamic || !this.isOwn(importer) ? this.importsOf(importer)[0] : undefined;
    }
    return [...way];
  }

  /** The modules whose exports a module sees. */
  viewOf(module: ModuleNode): ReadonlySet<ModuleNode> {
    // Problems come module by module.
    if (this.#lastView?.module !== module)
      this.#lastView = { module, view: withReExports([...module.imports, ...module.globals.modules]) };
    return this.#lastView.view;
  }

  /** Whether a chain of imports leads from one module to another. */
  leadsTo(from: ModuleNode, to: ModuleNode): boolean {
    return reachable([from], ({ imports }) => imports).has(to);
  }

  /** Whether some provider builds a class, under whatever token. */
  isBuilt(type: unknown): boolean {
    this.#built ??= new Set(
      this.visibility.modules
        .flatMap(({ providers }) => [...providers.values()].flat())
        .flatMap(({ provider }) => ("useClass" in provider ? provider.useClass : [])),
    );
    return this.#built.has(type);
  }

  /** The entry of a module's provider. The module's own class has none. */
  entryOf(module: ModuleNode, token: unknown): Entry | undefined {
    return module.providers.get(token as Token)?.at(-1)?.place;
  }

  site({ module, list, index, dynamic, value }: Entry): EntrySite {
    const site = { kind: "entry", module: module.type, list, index, value } as const;
    if (!dynamic) return site;
    // A chain of dynamic modules may be long, and is seldom followed to its end.
    const get = (): EntrySite | undefined => this.#via(module);
    return Object.defineProperty({ ...site, dynamic: module.dynamic }, "via", { get, enumerable: true });
  }

  #via(module: ModuleNode): EntrySite | undefined {
    const first = module === this.visibility.modules[0] ? undefined : this.importsOf(module)[0];
    return first && this.site(first.entry);
  }

  /** An entry, or else a module's class, and then the imports that lead to it. */
  sites(module: ModuleNode, place?: Entry): Site[] {
    const own: Site = place ? this.site(place) : { kind: "class", class: module.type };
    return [own, ...this.wayTo(module).map((step) => this.site(step.entry))];
  }

  /** The edit that adds to a module's list. It goes to the dynamic module's if `beside` stands there. */
  add(module: ModuleNode, list: Entry["list"], value: unknown, beside?: Entry): Edit & { kind: "add" } {
    return {
      kind: "add",
      module: module.type,
      list,
      value,
      via: beside?.dynamic ? this.#via(module) : undefined,
    };
  }
}
