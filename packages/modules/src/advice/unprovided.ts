import { displayName } from "@tenon/core/extension";
import { isDeclaredModule } from "../declare/module.js";
import { isClass } from "../declare/values.js";
import { isNestInternal } from "../nest/tokens.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { Layout } from "./layout.js";
import { type Advice, askingPackage, forPackage, type Need } from "./need.js";
import { asCode, joinWithAnd } from "./words.js";

// What to do about a token that no module provides.

/** So many of the modules that need a token are named. */
const MOST_NAMED = 6;

/** If a token is missing because a package was never set up, how to do that. The words do not depend on the token. */
export function missingSetUp(layout: Layout, needs: readonly Need[]): string | undefined {
  const { token } = needs[0]!;
  const from = isClass(token) ? layout.packageOf(token) : undefined;
  if (isClass(token) && !from) return undefined;
  if (from?.setUp) return `It comes from ${from.name}. ${from.setUp}`;
  const asking = needs.map((need) => askingPackage(layout, need)).find((each) => each?.setUp);
  return (
    asking &&
    `${asking.name} needs it, and may not have been set up. ${asking.setUp} If that is there, see what its options ask for.`
  );
}

/** A hint at a class that was imported and brings in nothing. */
function bareImport({ imports }: ModuleNode): string {
  const bare = [...imports].find(({ type, dynamic }) => !dynamic && !isDeclaredModule(type));
  return bare ? ` ${bare.name} is imported, but declares nothing: it may lack its @Module({ ... }).` : "";
}

export function nestInternal(name: string): string {
  return `${name} is a part of NestJS. To have it supplied, start the application with createApplicationContext from @tenon/nest.`;
}

/** What to do about a token that no module provides. `shared` gives the advice if several modules lack it. */
export function unprovided(layout: Layout, need: Need, shared: () => Advice | undefined): Advice {
  const { token, consumer } = need;
  const name = displayName(token);
  if (isNestInternal(token)) return { fix: nestInternal(name) };
  if (!layout.isOwn(consumer))
    return { fix: `Provide and export it in a module. ${forPackage(layout, consumer, "ThatModule")}` };
  const from = isClass(token) && layout.packageOf(token);
  if (from)
    return { fix: `It comes from ${from.name}. Import a module that exports it, or add a provider of it.` };
  if (!isClass(token) || isDeclaredModule(token)) {
    return {
      fix: `Import a module that exports it, or add { provide: ${asCode(token)}, ... } to the providers of ${consumer.className}.${bareImport(consumer)}`,
    };
  }

  return (
    shared() ?? {
      fix: `Add ${name} to the providers of ${consumer.className}, or import a module that exports it.${bareImport(consumer)}`,
      choices: [[layout.add(consumer, "providers", token, need.place)]],
    }
  );
}

/** Where to provide a class that several modules need. Listing it in each would give each an instance. */
export function sharedHome(layout: Layout, all: readonly Need[]): Advice | undefined {
  const needs = all.filter(({ consumer }) => layout.isOwn(consumer));
  if (needs.length < 2) return undefined;
  let homes = needs;
  for (const { consumer } of needs) {
    if (homes.length === 0) break;
    const view = layout.viewOf(consumer);
    homes = homes.filter((home) => home.consumer === consumer || view.has(home.consumer));
  }
  const names = needs.map(({ consumer }) => consumer.className).sort();
  if (names.length > MOST_NAMED + 1) names.push(`${names.splice(MOST_NAMED).length} more`);
  const start = `${joinWithAnd(names)} need it.`;
  if (!homes[0])
    return { fix: `${start} Provide and export it in one module, and import that in the others.` };
  const { token, consumer, place } = homes[0];
  return {
    fix: `${start} Add ${displayName(token)} to the providers and the exports of ${consumer.className}.`,
    choices: [
      [layout.add(consumer, "providers", token, place), layout.add(consumer, "exports", token, place)],
    ],
  };
}
