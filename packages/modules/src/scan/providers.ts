import type { Class, Problem } from "@tenon/core";
import { isForImport } from "../declare/module.js";
import { isRecord, isToken } from "../declare/values.js";
import { translateClass } from "../nest/classes.js";
import { GLOBAL_ENHANCERS } from "../nest/enhancers.js";
import type { PlanSettings } from "../plan-settings.js";
import { entriesOf } from "./entries.js";
import * as mistakes from "./mistakes.js";
import { type Entry, isMulti, type ModuleNode } from "./module-node.js";
import { type ProviderObject, toCoreProvider } from "./translate-provider.js";

/** Provides `undefined` for a token whose mistake has been reported, so that its consumers are not reported too. */
export function addPlaceholder(module: ModuleNode, token: unknown): void {
  if (isToken(token) && !module.providers.has(token)) {
    add(module, { provide: token, useValue: undefined, namespace: module });
  }
}

/** The last entry for a token wins, unless entries are `multi`. Core refuses a mix of the two. */
function add(module: ModuleNode, provider: ProviderObject, place?: Entry): void {
  const listing = { provider, place };
  const earlier = module.providers.get(provider.provide);
  if (earlier && (isMulti(listing) || isMulti(earlier[0]!))) earlier.push(listing);
  else module.providers.set(provider.provide, [listing]);
}

function addClass(module: ModuleNode, type: Class, place?: Entry, ownKeys?: readonly unknown[]): void {
  translateClass(type, ownKeys);
  add(module, { provide: type, useClass: type, namespace: module }, place);
  if (place?.list === "controllers") module.controllers.add(type);
}

/** Adds an entry of `providers` or `controllers`, or says what is wrong with it. */
function addEntry(entry: Entry, { plugin, rules }: Required<PlanSettings>): mistakes.Mistake | undefined {
  const { module, list, value } = entry;
  if (typeof value === "function") {
    const keys = Reflect.getOwnMetadataKeys(value);
    if (!rules.allowsModulesAsProviders && value !== module.type && isForImport(keys))
      return mistakes.noProvider(value, "providers");
    addClass(module, value as Class, entry, keys);
    return undefined;
  }
  if (list === "controllers" || !isRecord(value) || !("provide" in value))
    return mistakes.noProvider(value, list);
  if (!rules.allowsGlobalEnhancers && GLOBAL_ENHANCERS.has(value.provide))
    return mistakes.enhancer(value.provide);
  const provider = toCoreProvider(value as never, module);
  add(module, plugin.adaptProvider?.(provider, module) ?? provider, entry);
  return undefined;
}

/** Fills in a module's providers: its own class, those that it lists, and its controllers. */
export function readProviders(
  module: ModuleNode,
  problems: Problem[],
  settings: Required<PlanSettings>,
): void {
  addClass(module, module.type);
  for (const list of ["providers", "controllers"] as const) {
    entriesOf(module, list, problems).forEach((entry) => {
      const mistake = addEntry(entry, settings);
      if (mistake) problems.push(mistakes.mistakeAt(entry, mistake));
    });
  }
  for (const extra of settings.plugin.extraProviders?.(module) ?? []) {
    if (typeof extra === "function") addClass(module, extra);
    else add(module, toCoreProvider(extra, module));
  }
}
