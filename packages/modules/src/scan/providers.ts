import { type Class, type Container, type Problem, TenonError, type Token } from "@tenon/core";
import { isDynamicModule, listOf } from "../declare/module.js";
import type { Provider } from "../declare/provider.js";
import { isClass, isForwardRef, isRecord } from "../declare/values.js";
import { isNestEnhancer } from "../nest/tokens.js";
import { entriesOf } from "./entries.js";
import * as mistakes from "./mistakes.js";
import type { ModuleNode } from "./module-node.js";
import { type ProviderObject, toCoreProvider } from "./translate-provider.js";

/** Where each provider was listed, in case core refuses it. */
export type Places = Map<ProviderObject, mistakes.Place>;

function isToken(value: unknown): value is Token {
  if (isRecord(value)) return !("~word" in value) && !isForwardRef(value);
  return ["string", "symbol", "function"].includes(typeof value);
}

export function isMulti(provider: ProviderObject): boolean {
  return "multi" in provider && provider.multi === true;
}

/** Stands in for a token whose mistake has been reported, so that its consumers are not reported too. */
export function addPlaceholder(module: ModuleNode, token: unknown): void {
  if (isToken(token) && !module.providers.has(token)) {
    module.providers.set(token, [{ provide: token, useValue: undefined, namespace: module }]);
  }
}

/** The last entry for a token wins, unless entries are `multi`. Core refuses a mix of the two. */
function add(module: ModuleNode, provider: ProviderObject): void {
  const earlier = module.providers.get(provider.provide);
  if (earlier && (isMulti(provider) || isMulti(earlier[0]!))) earlier.push(provider);
  else module.providers.set(provider.provide, [provider]);
}

/** A class with exports was surely meant to be imported. A module may list its own class, though. */
function isMisplacedModule(type: Class, { type: own }: ModuleNode): boolean {
  return type !== own && listOf(type, "exports") !== undefined;
}

/** Fills in a module's providers and controllers. */
export function readProviders(module: ModuleNode, places: Places, problems: Problem[]): void {
  add(module, toCoreProvider(module.type, module));
  for (const list of ["providers", "controllers"] as const) {
    for (const entry of entriesOf(module, list, problems)) {
      const { value } = entry;
      const isObject = list === "providers" && isRecord(value) && "provide" in value;
      if (!isObject && (!isClass(value) || isMisplacedModule(value, module))) {
        problems.push(mistakes.mistakeAt(entry, mistakes.noProvider(value, list)));
      } else if (isObject && isNestEnhancer(value.provide)) {
        problems.push(mistakes.mistakeAt(entry, mistakes.enhancer(value.provide)));
      } else {
        const provider = toCoreProvider(value as Provider, module);
        places.set(provider, entry);
        add(module, provider);
        if (list === "controllers") module.controllers.add(value as Class);
      }
    }
  }
}

function exportedToken(entry: unknown, unwrapped: ReadonlyMap<unknown, unknown>): unknown {
  const value = unwrapped.get(entry) ?? (isForwardRef(entry) ? entry.forwardRef() : entry);
  if (isRecord(value) && "provide" in value) return value.provide;
  return isDynamicModule(value) ? value.module : value;
}

/** Fills in a module's exports. Exporting a module class passes on every form of it that is imported. */
export function readExports(
  module: ModuleNode,
  unwrapped: ReadonlyMap<unknown, unknown>,
  problems: Problem[],
): void {
  const entries = entriesOf(module, "exports", problems);
  if (entries.length === 0) return;
  const importedClasses = new Set<unknown>([...module.imports].flatMap((imported) => imported.classes));
  const exported = new Set<unknown>();
  for (const entry of entries) {
    let token;
    try {
      token = exportedToken(entry.value, unwrapped);
    } catch (cause) {
      problems.push(mistakes.mistakeAt(entry, mistakes.failedImport(cause)));
      continue;
    }
    exported.add(token);
    if (!isToken(token)) {
      problems.push(mistakes.mistakeAt(entry, mistakes.noExport(token)));
    } else if (module.providers.has(token)) {
      module.exports.add(token);
    } else if (!importedClasses.has(token)) {
      problems.push(mistakes.mistakeAt(entry, mistakes.notProvided(module, token)));
      addPlaceholder(module, token);
      module.exports.add(token);
    }
  }
  module.reExports = [...module.imports].filter(({ classes }) => classes.some((type) => exported.has(type)));
}

/** Hands a module's providers to core, one at a time so that every refusal is heard. */
export function registerProviders(
  module: ModuleNode,
  container: Container,
  places: Places,
  problems: Problem[],
): void {
  for (const providers of module.providers.values()) {
    for (const provider of providers) {
      try {
        container.register(provider as never);
      } catch (error) {
        const place = places.get(provider);
        if (!(error instanceof TenonError) || !place) throw error;
        problems.push(mistakes.refusedAt(place, error));
        if (providers.length === 1 && isToken(provider.provide)) {
          const multi = isMulti(provider);
          container.register({ provide: provider.provide, useValue: undefined, multi, namespace: module });
        }
      }
    }
  }
}
