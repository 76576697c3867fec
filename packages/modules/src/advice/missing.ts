import type { Token } from "@tenon/core";
import { displayName, type Edit, type Facts } from "@tenon/core/extension";
import { isDeclaredModule } from "../declare/module.js";
import { isClass } from "../declare/values.js";
import { isNestInternal } from "../nest/tokens.js";
import { nameOf } from "../scan/mistakes.js";
import type { Entry, ModuleNode } from "../scan/module-node.js";
import type { Visibility } from "../visibility/visibility.js";
import { exposure, type Step } from "./exposure.js";
import { Layout, type PackageOf } from "./layout.js";
import { addAll, asCode, listed } from "./words.js";

// What to do about a token that a module needs and cannot see.

export type Advice = Pick<Facts, "choices"> & { readonly fix: string };

/** A token that a module lacks, and the entry of the provider that needs it. */
export interface Need {
  readonly token: Token;
  readonly consumer: ModuleNode;
  /** The token of the provider that needs it. */
  readonly asker?: unknown;
  readonly place?: Entry | undefined;
}

/** Of a token that many modules provide, so many ways are worked out. */
const MOST_CHOICES = 5;

/** Where the application brings a module in, such as "the MailModule in imports[1] of AppModule". */
function broughtIn(layout: Layout, module: ModuleNode, article = "the"): string {
  const last = layout.wayTo(module).at(-1);
  return last ? `${article} ${last.module.className} in ${nameOf(last.entry)}` : module.className;
}

function importStep(layout: Layout, { consumer, place }: Need, gate: ModuleNode, isPlain = true): Step {
  const forwardRef = layout.leadsTo(gate, consumer);
  const like = layout.importsOf(gate)[0]?.entry;
  const name = forwardRef ? `forwardRef(() => ${gate.className})` : gate.className;
  return {
    words: `${name} to the imports of ${consumer.className}`,
    edit: {
      ...layout.add(consumer, "imports", isPlain ? gate.type : gate.dynamic, place),
      like: like && layout.site(like),
      forwardRef,
    },
  };
}

/** A package's module takes imports only through the options that the application gives it. */
function forPackage(layout: Layout, consumer: ModuleNode, name: string): string {
  const start = `${consumer.className} is part of ${layout.packageOf(consumer.type)!.name}, and cannot be edited.`;
  return layout.wayTo(consumer).at(-1)?.module.dynamic
    ? `${start} Give ${broughtIn(layout, consumer)} the option imports: [${name}], or make ${name} global.`
    : `${start} Make ${name} global.`;
}

/** How a module comes to see the provider of one owner. */
function fromOwner(layout: Layout, need: Need, owner: ModuleNode): Advice {
  const { token, consumer } = need;
  const isPrivate = !owner.exports.has(token);
  if (isPrivate && !layout.isOwn(owner)) {
    return {
      fix: `${owner.className} provides it, but ${layout.packageOf(owner.type)!.name} keeps it private. Use what that package exports.`,
    };
  }
  const { exports, gate, isPlain } = exposure(layout, token, owner, consumer);
  const subject = owner.dynamic && !isPrivate ? broughtIn(layout, owner, "The") : owner.className;
  const state = isPrivate ? `${subject} provides it but does not export it` : `${subject} exports it`;
  const edits = exports.map(({ edit }) => edit);
  if (!gate) {
    const unseen = isPrivate ? "" : `, but ${consumer.className} does not see that`;
    return { fix: `${state}${unseen}. ${addAll(exports)}`, choices: [edits] };
  }

  const first = exports.length > 0 ? ` ${addAll(exports)}` : "";
  if (gate === layout.visibility.modules[0]) {
    return {
      fix: `${gate.className} provides it, but it is the root. Move ${asCode(token)} to a module that exports it, and import that in both.`,
    };
  }
  if (!layout.isOwn(consumer)) {
    const name = isPlain ? gate.className : broughtIn(layout, gate);
    const call = layout.wayTo(consumer).at(-1);
    // The option is known to be wanted only where the application's own factory asks for the token.
    const isPassed =
      isPlain && call?.module.dynamic && !askingPackage(layout, need) && !layout.leadsTo(gate, consumer);
    const like = layout.importsOf(gate)[0]!.entry;
    return {
      fix: `${state}.${first} ${forPackage(layout, consumer, name)}`,
      choices: isPassed
        ? [
            [
              ...edits,
              { kind: "pass", entry: layout.site(call.entry), value: gate.type, like: layout.site(like) },
            ],
          ]
        : undefined,
    };
  }
  const step = importStep(layout, need, gate, !!isPlain);
  const choices = [[...edits, step.edit]];
  const unseen = `${state}, ${isPrivate ? "and" : "but"} ${consumer.className} does not import ${gate.className}.`;
  if (!isPlain) {
    return {
      fix: `${state}, but ${consumer.className} does not import that.${first} Make it global, or keep it in a constant and import that in both. A second call would make a second module.`,
      choices,
    };
  }
  const note = consumer.dynamic
    ? ` That is ${broughtIn(layout, consumer)}: if a call makes it, give that the option imports: [${gate.className}].`
    : "";
  const repeat =
    owner.dynamic && gate !== owner
      ? ` Or repeat that call in ${consumer.className}, for an instance of its own.`
      : "";
  return { fix: `${unseen} ${addAll([...exports, step])}${note}${repeat}`, choices };
}

/** How a module comes to see a token that `owners` provide. Those that need the fewest kinds of change are offered. */
export function fromOwners(layout: Layout, need: Need, owners: readonly ModuleNode[]): Advice {
  const view = layout.viewOf(need.consumer);
  const tests = [
    (owner: ModuleNode) => view.has(owner) && layout.isOwn(owner),
    (owner: ModuleNode) => owner.exports.has(need.token),
    (owner: ModuleNode) => layout.isOwn(owner),
  ];
  const best = tests.map((test) => owners.filter(test)).find(({ length }) => length > 0) ?? owners;
  const ways = best.slice(0, MOST_CHOICES).map((owner) => fromOwner(layout, need, owner));
  const choices = ways
    .flatMap((way) => way.choices ?? [])
    .filter((edits, index, all) => all.findIndex((other) => areSameAdditions(edits, other)) === index);
  const shown = ways.find((way) => way.choices) ?? ways[0]!;
  if (choices.length < 2) return shown;
  const others = best.filter((_, index) => ways[index] !== shown).map((owner) => labelOf(layout, owner));
  return {
    fix: `${shown.fix} It is also provided by ${listed([...new Set(others)])}, so choose the one that is meant.`,
    choices,
  };
}

function labelOf(layout: Layout, module: ModuleNode): string {
  return module.dynamic ? broughtIn(layout, module) : module.className;
}

function areSameAdditions(one: readonly Edit[], other: readonly Edit[]): boolean {
  const keysOf = (edits: readonly Edit[]): unknown[] =>
    edits.flatMap((edit): unknown =>
      edit.kind === "add"
        ? [edit.module, edit.via?.dynamic, edit.list, edit.value]
        : edit.kind === "pass"
          ? edit.value
          : edit,
    );
  const [keys, others] = [keysOf(one), keysOf(other)];
  return keys.length === others.length && keys.every((key, index) => key === others[index]);
}

/** The package whose code asks for a token. A factory that the application gave to a package is the application's. */
function askingPackage(layout: Layout, { consumer, asker }: Need): ReturnType<PackageOf> {
  const provider = consumer.providers.get(asker as Token)?.at(-1)?.provider ?? {};
  const { useClass, useFactory } = provider as { useClass?: object; useFactory?: object };
  return layout.packageOf(useClass ?? useFactory ?? consumer.type);
}

/** If a token is missing because a package was never set up, how to do that. The words do not depend on the token. */
export function missingSetUp(layout: Layout, needs: readonly Need[]): string | undefined {
  const { token } = needs[0]!;
  const from = isClass(token) ? layout.packageOf(token) : undefined;
  if (isClass(token) && !from) return undefined;
  if (from?.setUp) return `It comes from ${from.name}. ${from.setUp}`;
  const asking = needs.map((need) => askingPackage(layout, need)).find((each) => each?.setUp);
  return asking && `${asking.name} needs it, and has probably not been set up. ${asking.setUp}`;
}

/** A hint at a class that was imported and brings in nothing. */
function bareImport({ imports }: ModuleNode): string {
  const bare = [...imports].find(({ type, dynamic }) => !dynamic && !isDeclaredModule(type));
  return bare ? ` ${bare.name} is imported, but declares nothing: it may lack its @Module({ ... }).` : "";
}

/** What to do about a token that no module provides. `others` are further modules that lack it. */
export function unprovided(layout: Layout, need: Need, others: readonly Need[] = []): Advice {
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

  const needs = [
    need,
    ...others.filter((other) => other.consumer !== consumer && layout.isOwn(other.consumer)),
  ];
  const provide = ({ consumer: home, place }: Need): Step => ({
    words: `${name} to the providers of ${home.className}`,
    edit: layout.add(home, "providers", token, place),
  });
  if (needs.length === 1) {
    const { words, edit } = provide(need);
    return {
      fix: `Add ${words}, or import a module that exports it.${bareImport(consumer)}`,
      choices: [[edit]],
    };
  }

  // Listing it in each module that needs it would give each an instance.
  const views = needs.map((each) => layout.viewOf(each.consumer));
  const home = needs.find((each) =>
    views.every((view, index) => needs[index] === each || view.has(each.consumer)),
  );
  const names = listed(needs.map((each) => each.consumer.className).sort());
  if (!home)
    return { fix: `${names} need it. Provide and export it in one module, and import that in the others.` };
  return {
    fix: `${names} need it. Add ${name} to the providers and the exports of ${home.consumer.className}.`,
    choices: [[provide(home).edit, layout.add(home.consumer, "exports", token, home.place)]],
  };
}

function nestInternal(name: string): string {
  return `${name} is a part of NestJS. To have it supplied, start the application with createApplicationContext from @tenon/nest.`;
}

/** Whether a module is only a class that stands under `imports` and declares nothing. */
export function isStrayClass({ type, dynamic, imports, providers }: ModuleNode, token: unknown): boolean {
  return type === token && !dynamic && imports.size === 0 && providers.size === 1;
}

const layouts = new WeakMap<Visibility, Layout>();

/** Why a module, or the application if none is given, cannot see a token. It knows of no other problem. */
export function explainMissing(token: Token, visibility: Visibility, consumer?: ModuleNode): string {
  const name = displayName(token);
  if (!consumer) {
    return isNestInternal(token) ? nestInternal(name) : `Add ${name} to the providers of a module.`;
  }
  if (!layouts.has(visibility)) layouts.set(visibility, new Layout(visibility));
  const layout = layouts.get(visibility)!;
  const owners = visibility.owners(token);
  const real = owners.filter((owner) => !isStrayClass(owner, token));
  if (real.length > 0) return fromOwners(layout, { token, consumer }, real).fix;
  return owners.length > 0
    ? `${name} is listed under imports, as if it were a module. Move it to providers.`
    : unprovided(layout, { token, consumer }).fix;
}
