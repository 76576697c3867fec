import type { Token } from "@tenon/core";
import type { Edit } from "@tenon/core/extension";
import { isRecord } from "../declare/values.js";
import type { Entry, ModuleNode } from "../scan/module-node.js";
import type { Layout } from "./layout.js";
import { asCode } from "./words.js";

// How a module comes to see a provider that another has. No way here makes a second instance of it.

/** One addition to a list. Its words follow "Add". */
export interface Step {
  readonly words: string;
  readonly edit: Edit;
}

/** What must be exported, and then which module must be imported. */
export interface Exposure {
  readonly exports: readonly Step[];
  /** Absent if the exports are enough. */
  readonly gate?: ModuleNode;
  /** Whether importing the gate's class is enough. Otherwise it takes the very object that makes it dynamic. */
  readonly isPlain?: boolean;
}

export function exportStep(layout: Layout, module: ModuleNode, value: unknown, like?: Entry): Step {
  const edit = layout.add(module, "exports", value, like);
  return {
    words: `${asCode(value)} to the exports of ${module.className}`,
    edit: { ...edit, like: like && layout.site(like) },
  };
}

/** Whether writing a module's class under `imports` gives this very module. A package may keep a class to itself. */
function canBeNamed(layout: Layout, module: ModuleNode): boolean {
  if (module.dynamic) return false;
  return layout.isOwn(module) || layout.importsOf(module).some(({ entry }) => layout.isOwn(entry.module));
}

/** Whether a module's class, without its dynamic part, exports a token and has only aliases. `ConfigModule` does. */
function onlyPassesOn({ declaration: { providers, exports } }: ModuleNode, token: Token): boolean {
  return (
    Array.isArray(providers) &&
    providers.every((provider) => isRecord(provider) && "useExisting" in provider) &&
    Array.isArray(exports) &&
    exports.includes(token)
  );
}

/** The fewest changes that let `consumer` see a module that it cannot name, through the modules that import it. */
function throughImporters(layout: Layout, owner: ModuleNode, consumer: ModuleNode): Exposure | undefined {
  const view = layout.viewOf(consumer);
  const reached = new Map<ModuleNode, Step[]>([[owner, []]]);
  const ways: Exposure[] = [];
  for (const [module, exports] of reached) {
    if (view.has(module)) ways.push({ exports });
    else if (canBeNamed(layout, module) && !layout.leadsTo(module, consumer))
      ways.push({ exports, gate: module });
    else if (canBeNamed(layout, module)) continue;
    for (const { entry: place } of layout.importsOf(module)) {
      const importer = place.module;
      if (reached.has(importer)) continue;
      if (importer.reExports.includes(module)) reached.set(importer, exports);
      else if (layout.isOwn(importer))
        reached.set(importer, [...exports, exportStep(layout, importer, module.type, place)]);
    }
  }
  const cost = ({ exports, gate }: Exposure): number => exports.length + (gate ? 1 : 0);
  return ways.sort((one, other) => cost(one) - cost(other))[0];
}

/** How `consumer` can see the provider that `owner` has. If no module can pass it on, the gate is `owner` itself. */
export function exposure(layout: Layout, token: Token, owner: ModuleNode, consumer: ModuleNode): Exposure {
  const exports = owner.exports.has(token)
    ? []
    : [exportStep(layout, owner, token, layout.entryOf(owner, token))];
  if (layout.viewOf(consumer).has(owner)) return { exports };
  if (canBeNamed(layout, owner) || onlyPassesOn(owner, token)) return { exports, gate: owner, isPlain: true };
  const way = throughImporters(layout, owner, consumer);
  return way ? { ...way, exports: [...exports, ...way.exports], isPlain: true } : { exports, gate: owner };
}
