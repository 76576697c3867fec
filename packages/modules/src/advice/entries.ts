import type { Class, Token } from "@tenon/core";
import { displayName, type Edit, type Facts, type Site } from "@tenon/core/extension";
import { isDeclaredModule, type ListName } from "../declare/module.js";
import { isClass } from "../declare/values.js";
import { isNestController } from "../nest/metadata.js";
import { type Entry, type ModuleNode, withReExports } from "../scan/module-node.js";
import { exportStep } from "./exposure.js";
import type { Layout } from "./layout.js";
import type { Advice } from "./need.js";
import { fromOwners } from "./out-of-view.js";
import { addAll, asCode } from "./words.js";

// What to do about an entry that is in the wrong list.

/** The mark that `@Controller` of `@tenon/http` leaves on a class. */
const CONTROLLER = Symbol.for("tenon.controller");

export function isController(type: Class): boolean {
  return CONTROLLER in type || isNestController(type);
}

export function move(layout: Layout, entry: Entry, list: ListName): Edit {
  return { kind: "move", entry: layout.site(entry), list };
}

function remove(layout: Layout, entry: Entry): Edit {
  return { kind: "remove", entry: layout.site(entry) };
}

/** The entries of `providers` that are modules, which NestJS builds as plain classes. */
export function modulesAmongProviders(layout: Layout, module: ModuleNode): Entry[] {
  return [...module.providers.values()]
    .flatMap((listed) => listed[0]!.place ?? [])
    .filter(
      ({ value }) =>
        isClass(value) && value !== module.type && isDeclaredModule(value) && layout.isOwn(module),
    );
}

/** If a route's problem is at a class under `controllers` that has no routes, its entry and the way to move it. */
export function providerAmongControllers(layout: Layout, site: Site | undefined): Partial<Facts> | undefined {
  const type = site?.kind === "class" ? (site.class as Class) : undefined;
  if (!type || isController(type)) return undefined;
  const module = layout.visibility.modules.find(({ controllers }) => controllers.has(type));
  const entry = module && layout.entryOf(module, type);
  if (!entry) return undefined;
  return {
    token: type,
    fix: "If it is a provider, move it to providers.",
    sites: layout.sites(module, entry),
    choices: [[move(layout, entry, "providers")]],
  };
}

/** A module stands under another list, and should be imported. */
export function moveModule(layout: Layout, entry: Entry, type: unknown): Advice {
  const { module, list, value } = entry;
  const name = displayName(type);
  if (list !== "exports") {
    return module.importEntries.some((each) => each.module.definition === value)
      ? { fix: `Remove it, since it is under imports too.`, choices: [[remove(layout, entry)]] }
      : { fix: "Move it to imports.", choices: [[move(layout, entry, "imports")]] };
  }
  const forms = layout.visibility.modules.filter((each) => each.type === type);
  const plain = forms.find(({ dynamic }) => !dynamic);
  const form = plain ?? forms[0];
  const edit = {
    ...layout.add(module, "imports", form?.definition ?? value, entry),
    like: layout.site((form && layout.importsOf(form)[0]?.entry) ?? entry),
    forwardRef: form && layout.leadsTo(form, module),
  };
  return { fix: `Add ${name} to its imports too.`, choices: plain || forms.length < 2 ? [[edit]] : [] };
}

/** A provider stands under `imports`. If one of `owners` has it, that module was meant. */
export function misplacedProvider(
  layout: Layout,
  entry: Entry,
  token: Token,
  owners: readonly ModuleNode[],
): Advice {
  const { module } = entry;
  const name = asCode(token);
  const removal = remove(layout, entry);
  if (layout.entryOf(module, token))
    return { fix: `Remove it, since ${module.className} lists it already.`, choices: [[removal]] };
  if (owners.length === 0 || !isClass(entry.value)) {
    const list = isClass(entry.value) && isController(entry.value) ? "controllers" : "providers";
    return {
      fix: `Move ${name} to ${list}${list === "providers" ? ", or import the module that exports it" : ""}.`,
      choices: [[move(layout, entry, list)]],
    };
  }
  const view = layout.viewOf(module);
  const exporter = owners.find((owner) => view.has(owner) && owner.exports.has(token));
  if (exporter) return { fix: `Remove it, since it comes from ${exporter.className}.`, choices: [[removal]] };
  const { fix, choices } = fromOwners(layout, { token, consumer: module, place: entry }, owners);
  return { fix: `Remove it. ${fix}`, choices: choices?.map((edits) => [removal, ...edits]) };
}

/** The import of `module` through which it gets what `owner` exports. */
function importThrough(
  layout: Layout,
  module: ModuleNode,
  owner: ModuleNode,
): (Entry & { imported: ModuleNode }) | undefined {
  const found =
    module.importEntries.find((each) => each.module === owner) ??
    module.importEntries.find((each) => withReExports([each.module]).has(owner));
  return found && { ...found.entry, imported: found.module };
}

/** A module exports a token that it does not provide. */
export function unprovidedExport(
  layout: Layout,
  entry: Entry,
  token: Token,
  owners: readonly ModuleNode[],
): Advice {
  const { module } = entry;
  const name = asCode(token);
  const removal = remove(layout, entry);
  for (const owner of owners) {
    const through = importThrough(layout, module, owner);
    const isPrivate = !owner.exports.has(token);
    if (!through || (isPrivate && !layout.isOwn(owner))) continue;
    const { imported } = through;
    const opening = isPrivate ? [exportStep(layout, owner, token, layout.entryOf(owner, token))] : [];
    const passing = module.reExports.includes(imported)
      ? []
      : [exportStep(layout, module, imported.type, through)];
    const source = `${name} comes from ${owner.className}${isPrivate ? `, which does not export it. ${addAll(opening)}` : "."}`;
    const instead =
      passing.length > 0
        ? `Export ${imported.className} instead, which passes on its exports.`
        : `Remove the entry, since exporting ${imported.className} passes it on.`;
    return {
      fix: `${source} ${instead}`,
      choices: [[removal, ...[...opening, ...passing].map(({ edit }) => edit)]],
    };
  }
  if (owners.length > 0) {
    const { className } = owners[0]!;
    return {
      fix: `${name} belongs to ${className}. To share that one, remove this export and import ${className} where it is needed. For another instance, add it to the providers of ${module.className}.`,
    };
  }
  if (!isClass(token)) return { fix: `Add a provider of ${name} to its providers, or remove the export.` };
  const from = layout.packageOf(token)?.name;
  if (from)
    return {
      fix: `${name} is part of ${from}. Import and export the module that sets it up, or remove the export.`,
    };
  return {
    fix: `Add ${name} to its providers, or remove the export.`,
    choices: [[{ ...layout.add(module, "providers", token, entry), like: layout.site(entry) }]],
  };
}
