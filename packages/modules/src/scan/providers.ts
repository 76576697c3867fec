import { type Class, type Container, type Problem, TenonError, type Token } from "@tenon/core";
import { isDynamicModule, isForImport } from "../declare/module.js";
import { isForwardRef, isRecord } from "../declare/values.js";
import { translateClass } from "../nest/classes.js";
import { isNestEnhancer } from "../nest/tokens.js";
import { entriesOf, type Entry } from "./entries.js";
import * as mistakes from "./mistakes.js";
import type { Listing, ModuleNode, Place } from "./module-node.js";
import { type ProviderObject, toCoreProvider } from "./translate-provider.js";

function isToken(value: unknown): value is Token {
  if (isRecord(value)) return !("~word" in value) && !isForwardRef(value);
  return ["string", "symbol", "function"].includes(typeof value);
}

export function isMulti({ provider }: Listing): boolean {
  return "multi" in provider && provider.multi === true;
}

/** Stands in for a token whose mistake has been reported, so that its consumers are not reported too. */
export function addPlaceholder(module: ModuleNode, token: unknown): void {
  if (isToken(token) && !module.providers.has(token)) {
    add(module, { provide: token, useValue: undefined, namespace: module });
  }
}

/** The last entry for a token wins, unless entries are `multi`. Core refuses a mix of the two. */
function add(module: ModuleNode, provider: ProviderObject, place?: Place): void {
  const listing = { provider, place };
  const earlier = module.providers.get(provider.provide);
  if (earlier && (isMulti(listing) || isMulti(earlier[0]!))) earlier.push(listing);
  else module.providers.set(provider.provide, [listing]);
}

function addClass(module: ModuleNode, type: Class, place?: Place): mistakes.Mistake | undefined {
  const keys = Reflect.getOwnMetadataKeys(type);
  if (type !== module.type && isForImport(keys)) return mistakes.noProvider(type, "providers");
  translateClass(type, keys);
  add(module, { provide: type, useClass: type, namespace: module }, place);
  if (place?.list === "controllers") module.controllers.add(type);
}

function addEntry(entry: Entry): mistakes.Mistake | undefined {
  const { module, list, value } = entry;
  if (typeof value === "function") return addClass(module, value as Class, entry);
  if (list === "controllers" || !isRecord(value) || !("provide" in value))
    return mistakes.noProvider(value, list);
  if (isNestEnhancer(value.provide)) return mistakes.enhancer(value.provide);
  add(module, toCoreProvider(value as never, module), entry);
}

/** Fills in a module's providers: its own class, those that it lists, and its controllers. */
export function readProviders(module: ModuleNode, problems: Problem[]): void {
  addClass(module, module.type);
  for (const list of ["providers", "controllers"] as const) {
    entriesOf(module, list, problems).forEach((entry) => {
      const mistake = addEntry(entry);
      if (mistake) problems.push(mistakes.mistakeAt(entry, mistake));
    });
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
  container: Container,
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
      container.register({ provide: token, useValue: undefined, namespace: module });
      module.exports.add(token);
    }
  }
  module.reExports = [...module.imports].filter(({ classes }) => classes.some((type) => exported.has(type)));
}

/** Hands a module's providers to core. If it refuses any, they go one at a time so that every refusal is heard. */
export function registerProviders(module: ModuleNode, container: Container, problems: Problem[]): void {
  const providers: ProviderObject[] = [];
  const collect = ({ provider }: Listing): unknown => providers.push(provider);
  module.providers.forEach((listings) => listings.forEach(collect));
  try {
    container.register(...(providers as never[]));
  } catch {
    for (const listings of module.providers.values()) registerEach(module, listings, container, problems);
  }
}

function registerEach(
  module: ModuleNode,
  listings: Listing[],
  container: Container,
  problems: Problem[],
): void {
  for (const listing of listings) {
    const { provider, place } = listing;
    try {
      container.register(provider as never);
    } catch (error) {
      if (!(error instanceof TenonError) || !place) throw error;
      problems.push(mistakes.refusedAt(place, error));
      const { provide } = provider;
      if (listings.length === 1 && isToken(provide)) {
        container.register({ provide, useValue: undefined, multi: isMulti(listing), namespace: module });
      }
    }
  }
}
