// A token that no module of the application provides may be in a module that nothing imports. A run cannot see that
// module, and would advise providing the token a second time.
import type { Class, ObjectExpression } from "oxc-parser";
import type { Inspection } from "../inspection.js";
import { type Finder, only } from "../locate/finder.js";
import type { PortableFacts, PortableList, PortableValue } from "../locate/portable.js";
import type { Meaning, Meanings } from "../source/meaning.js";
import { decoratorOf, entriesOf, entryFor, ownerOf, tokenOf } from "../source/modules.js";
import { declaredIn } from "../source/scope.js";
import { classNameOf, nameOf, type Node, propertyOf } from "../source/source-file.js";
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
function constantsFor({ owner, holder }: Lister, meanings: Meanings): [name: string, value: Node][] {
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

  const meaning = meanings.of(tokenOf(entry, meanings))!;
  if (!entryFor(meaning, holder, "exports", meanings)) {
    const description = `add ${token.name} to the exports of ${ownerName}`;
    edits.unshift({ kind: "exportUnused", holder, entry, description });
  }
  return {
    edits,
    doubt:
      isDynamic && !constant
        ? `only a dynamic ${ownerName} has ${token.name}, and that needs options`
        : undefined,
  };
}

/** What the source adds to the advice for a missing provider, if anything. */
export function adviceFromSource(
  facts: PortableFacts,
  { modules }: Inspection,
  finder: Finder,
): SourceAdvice | undefined {
  const { token, choices } = facts;
  // Any other edit shows that a module of the application has the token.
  const isUnprovided = choices.every((edits) =>
    edits.some((edit) => edit.kind === "add" && edit.to.list === "providers"),
  );
  const [consumer, root] = importersOf(facts, finder);
  if (!token || !isUnprovided || !consumer) return undefined;

  const listers = listersOf(token, facts, finder);
  const present = new Set(modules.map(({ name }) => name.replace(/ ?#\d+$/, "")));
  const unused = listers.filter(({ owner }) => !present.has(classNameOf(owner) ?? ""));
  const names = (some: readonly Lister[]): string =>
    new Intl.ListFormat("en").format(new Set(some.map(({ owner }) => classNameOf(owner) ?? "a module")));
  if (unused.length > 0) {
    return {
      fix: `${token.name} is among the providers of ${names(unused)}, which no module of the application imports.`,
      alternatives: unused.map((lister) =>
        alternativeFor(
          lister,
          token,
          isGlobal(lister, finder.meanings) ? (root ?? consumer) : consumer,
          finder.meanings,
        ),
      ),
    };
  }
  const doubt = `${names(listers)} lists ${token.name} under some condition`;
  return listers.length > 0 ? { alternatives: choices.map((edits) => ({ edits, doubt })) } : undefined;
}
