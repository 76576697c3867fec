// A token that no module of the application provides may be in a module that nothing imports. A run cannot see that
// module, and would advise providing the token a second time.
import type { Class, ObjectExpression } from "oxc-parser";
import type { Finding, Inspection } from "../inspection.js";
import { type Finder, only } from "../locate/finder.js";
import type { PortableFacts, PortableList, PortableValue } from "../locate/portable.js";
import type { Meaning, Meanings } from "../source/meaning.js";
import { decoratorOf, entriesOf, entryFor, ownerOf, tokenOf } from "../source/modules.js";
import { declaredIn } from "../source/scope.js";
import {
  ancestorsOf,
  classNameOf,
  isClass,
  nameOf,
  type Node,
  nodesIn,
  propertyOf,
  sourceOf,
} from "../source/source-file.js";
import { listed } from "../wording.js";
import type { SourceEdit } from "./remedies.js";

/** A module in the project's source that lists a token under `providers`. */
interface Lister {
  readonly owner: Class;
  readonly holder: ObjectExpression;
  readonly entry: Node;
}

export interface Alternative {
  readonly edits: readonly SourceEdit[];
  /** Why it is not plainly right, even if it is the only one. */
  readonly doubt?: string | undefined;
}

export interface SourceAdvice {
  /** Takes the place of the finding's own advice. */
  readonly fix?: string | undefined;
  readonly alternatives: readonly Alternative[];
}

/** What the source calls a token, going by where the dependency is written. */
function meaningOf(token: PortableValue, facts: PortableFacts, finder: Finder): Meaning | undefined {
  const written = facts.sites.flatMap((site) => finder.site(site) ?? []).slice(0, 1);
  return finder.sourceClass(token) ?? finder.meanings.of(finder.mentions(token, written)[0]);
}

function listersOf(token: PortableValue, facts: PortableFacts, finder: Finder): Lister[] {
  const { meanings } = finder;
  const meaning = meaningOf(token, facts, finder);
  const objects = meanings.project.filesWith("providers").flatMap((file) => file.all("ObjectExpression"));
  return objects.flatMap((holder) => {
    const entry = meaning
      ? entryFor(meaning, holder, "providers", meanings)
      : entriesOf(holder, "providers", meanings).find(
          (each) => token.literal !== undefined && finder.is(meanings.of(tokenOf(each, meanings)), token),
        );
    const owner = entry && ownerOf(holder, meanings);
    return owner ? [{ owner, holder, entry }] : [];
  });
}

/** The constants that hold a dynamic module. To import one of those makes no second instance. */
function constantsFor(
  { owner, holder }: Omit<Lister, "entry">,
  meanings: Meanings,
): [name: string, value: Node][] {
  const declared = meanings.project
    .filesWith(classNameOf(owner) ?? "")
    .flatMap(({ program }) => declaredIn(program));
  return declared.flatMap(([name, node]): [string, Node][] => {
    const value = node.type === "VariableDeclarator" && node.init ? meanings.of(node) : undefined;
    return value && value.type !== "External" && meanings.outcomesOf(value).includes(holder)
      ? [[name, value]]
      : [];
  });
}

function isExported(type: Class, meanings: Meanings): boolean {
  const file = sourceOf(type);
  return meanings.namesExportedBy(file).some((name) => meanings.exported(file, name) === type);
}

function isGlobal({ owner, holder }: Lister, meanings: Meanings): boolean {
  return nameOf(propertyOf(holder, "global")?.value) === "true" || !!decoratorOf(owner, "Global", meanings);
}

/** The module that needs the token, and the root. */
function importersOf({ sites, choices }: PortableFacts, finder: Finder): [PortableList?, PortableList?] {
  const lists = sites.flatMap((site): PortableList[] => {
    if (site.kind === "entry") return [site];
    const isModule =
      site.kind === "class" && finder.moduleCall(site.class) && !finder.class(site.class)?.superClass;
    return isModule ? [{ module: site.class, list: "imports", isDynamic: false, lengths: {} }] : [];
  });
  const advised = choices.flat().flatMap((edit) => (edit.kind === "add" ? [edit.to] : []));
  return [lists[0] ?? advised[0], lists.at(-1)];
}

/** Whether it is given to a function, outside any module. It is then another program's root, or may be a test's stand-in. */
function hasOtherUse({ owner }: Lister, meanings: Meanings): boolean {
  const isWiring = (node: Node): boolean =>
    node === owner || (node.type === "ObjectExpression" && ownerOf(node, meanings) !== undefined);
  const names = meanings.project
    .filesWith(classNameOf(owner) ?? "")
    .flatMap((file) => file.all("Identifier"));
  return names.some((name) => {
    if (meanings.of(name) !== owner) return false;
    const ancestors = ancestorsOf(name);
    const call = ancestors.find((node) => node.type === "CallExpression");
    const isArgument = call?.arguments.some((each) => each === name || ancestors.includes(each));
    const isDecoration = call?.callee.type === "CallExpression";
    return isArgument && !isDecoration && !ancestors.some(isWiring);
  });
}

/** What the decorators of the application's modules name, directly or through constants, functions and other modules. */
function namedByApplication(present: ReadonlySet<string>, meanings: Meanings): Set<Meaning | undefined> {
  const classes = meanings.project.filesWith("Module").flatMap((file) => file.classes);
  const named = new Set<Meaning | undefined>(classes.filter((type) => present.has(classNameOf(type) ?? "")));
  for (const each of named) {
    if (!each || each.type === "External" || each.type === "Program") continue;
    const written = isClass(each) ? (decoratorOf(each, "Module", meanings)?.arguments ?? []) : [each];
    for (const node of written.flatMap(nodesIn))
      if (node.type === "Identifier" || node.type === "MemberExpression") named.add(meanings.of(node));
  }
  return named;
}

/** Why a module that the application lacks may be left out on purpose. */
function doubtOf(
  lister: Lister,
  token: PortableValue,
  present: ReadonlySet<string>,
  finder: Finder,
): string | undefined {
  const { meanings } = finder;
  const name = classNameOf(lister.owner) ?? "its module";
  if (hasOtherUse(lister, meanings)) return `${name} may belong to another program, or to a test`;
  if (namedByApplication(present, meanings).has(lister.owner))
    return `the application names ${name}, and may leave it out of this run on purpose`;
  const type = finder.sourceClass(token);
  const isSubstitute =
    type && !type.abstract && type.decorators.length > 0 && meanings.of(lister.entry) !== type;
  return isSubstitute
    ? `${name} puts something else in the place of ${token.name}, as a test may`
    : undefined;
}

function alternativeFor(
  lister: Lister,
  token: PortableValue,
  to: PortableList,
  meanings: Meanings,
): Alternative {
  const { owner, holder, entry } = lister;
  const ownerName = classNameOf(owner) ?? "its module";
  const isDynamic = propertyOf(holder, "module") !== undefined;
  const constant = isDynamic ? only(constantsFor(lister, meanings)) : undefined;
  const [name, module] = constant ?? [ownerName, owner];
  const edits: SourceEdit[] = [{ kind: "importUnused", to: { ...to, list: "imports" }, module, name }];
  if (!entryFor(meanings.of(tokenOf(entry, meanings))!, holder, "exports", meanings)) {
    const description = `add ${token.name} to the exports of ${ownerName}`;
    edits.unshift({ kind: "exportUnused", ...lister, description });
  }
  if (isDynamic && !constant)
    return { edits, doubt: `only a dynamic ${ownerName} has it, which a call must make` };
  return { edits };
}

function forMissingProvider(
  facts: PortableFacts,
  present: ReadonlySet<string>,
  finder: Finder,
): SourceAdvice | undefined {
  const { token, choices } = facts;
  // Any other edit shows that a module of the application has the token.
  const isUnprovided = choices.every((edits) =>
    edits.some((edit) => edit.kind === "add" && edit.to.list === "providers"),
  );
  const [consumer, root] = importersOf(facts, finder);
  if (!token || !isUnprovided || !consumer) return undefined;

  const { meanings } = finder;
  const listers = listersOf(token, facts, finder);
  const isPresent = ({ owner }: Lister): boolean => present.has(classNameOf(owner) ?? "");
  const names = (some: readonly Lister[]): string =>
    listed([...new Set(some.map(({ owner }) => classNameOf(owner) ?? "a module"))]);

  const conditional = listers.filter(isPresent);
  const doubt =
    conditional.length > 0
      ? `${token.name} is listed in ${names(conditional)}, under some condition`
      : undefined;
  const advised = choices.map((edits) => ({ edits, doubt }));

  // What another file keeps to itself, as a test does, is not on offer.
  const importer = finder.class(consumer.module);
  const home = importer && sourceOf(importer);
  const unused = listers.filter(
    (lister) => !isPresent(lister) && (isExported(lister.owner, meanings) || sourceOf(lister.owner) === home),
  );
  if (unused.length === 0) return { alternatives: advised };
  const imports = unused.map((lister): Alternative => {
    const to = isGlobal(lister, meanings) ? (root ?? consumer) : consumer;
    return { doubt: doubtOf(lister, token, present, finder), ...alternativeFor(lister, token, to, meanings) };
  });
  const fix = `${token.name} is among the providers of ${names(unused)}, which no module of the application imports.`;
  return { fix, alternatives: imports.every((each) => each.doubt) ? [...imports, ...advised] : imports };
}

/** A module passes on one that nothing imports. A run cannot tell whether that was a dynamic one, nor always that it is a module. */
function forReExport(
  { choices }: PortableFacts,
  present: ReadonlySet<string>,
  finder: Finder,
): SourceAdvice | undefined {
  const { meanings } = finder;
  const edit = only(only(choices) ?? []);
  if (edit?.kind !== "add" || edit.to.list === "exports" || present.has(edit.value.name)) return undefined;
  const owner = finder.moduleCall(edit.value) && finder.sourceClass(edit.value);
  if (!owner) return undefined;

  const forms = finder.holders({ module: edit.value, list: "imports", isDynamic: true, lengths: {} });
  const constant = only(forms.flatMap((holder) => constantsFor({ owner, holder }, meanings)));
  const [name, module] = constant ?? [edit.value.name, owner];
  const doubt =
    forms.length > 0 && !constant ? `${name} is dynamic, so a call may have to make it` : undefined;
  return {
    fix: `It is a module. Add ${name} to the imports too.`,
    alternatives: [
      { edits: [{ kind: "importUnused", to: { ...edit.to, list: "imports" }, module, name }], doubt },
    ],
  };
}

/** What the source adds to a finding's advice, if anything. */
export function adviceFromSource(
  { code, facts }: Finding,
  { modules }: Inspection,
  finder: Finder,
): SourceAdvice | undefined {
  const advise = { MISSING_PROVIDER: forMissingProvider, INVALID_MODULE: forReExport }[code];
  const present = new Set(modules.map(({ name }) => name.replace(/ ?#\d+$/, "")));
  return facts && advise?.(facts, present, finder);
}
