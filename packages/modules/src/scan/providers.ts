import type { Class, Problem } from "@tenon/core";
import { isForImport } from "../declare/module.js";
import { isRecord, isToken } from "../declare/values.js";
import { translateClass } from "../nest/classes.js";
import { isNestEnhancer } from "../nest/tokens.js";
import { entriesOf, type Entry } from "./entries.js";
import * as mistakes from "./mistakes.js";
import { isMulti, type ModuleNode, type Place } from "./module-node.js";
import { type ProviderObject, toCoreProvider } from "./translate-provider.js";

/** Provides `undefined` for a token whose mistake has been reported, so that its consumers are not reported too. */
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
