import type { Problem, Token } from "@tenon/core";
import { createProblem, displayName, type Facts, factsOf, type Site } from "@tenon/core/extension";
import { groupBy } from "../groups.js";
import { isNestInternal } from "../nest/tokens.js";
import { type Misplaced, mistakeBehind } from "../scan/mistakes.js";
import { type Entry, ModuleNode } from "../scan/module-node.js";
import type { Visibility } from "../visibility/visibility.js";
import {
  misplacedProvider,
  modulesAmongProviders,
  moveModule,
  providerAmongControllers,
  unprovidedExport,
} from "./entries.js";
import { Layout } from "./layout.js";
import type { Advice, Need } from "./need.js";
import { fromOwners } from "./out-of-view.js";
import { missingSetUp, nestInternal, sharedHome, unprovided } from "./unprovided.js";

/** Works out the answer for each key once, so that many problems of one cause cost no more than one. */
function remembered<Key, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, find(key));
    return answers.get(key)!;
  };
}

/** A problem at an entry that is in the wrong list, or that could not be read. */
interface StrayEntry extends Misplaced {
  readonly problem: Problem;
  readonly entry: Entry;
}

/** Whether a module is only a class that stands under `imports` and declares nothing. */
function isStrayClass({ type, dynamic, imports, providers }: ModuleNode, token: unknown): boolean {
  return type === token && !dynamic && imports.size === 0 && providers.size === 1;
}

function needOf(layout: Layout, problem: Problem): Need | undefined {
  const { token, provider } = factsOf(problem);
  const consumer = provider?.namespace;
  if (problem.code !== "MISSING_PROVIDER" || token === undefined || !(consumer instanceof ModuleNode))
    return undefined;
  return {
    token: token as Token,
    consumer,
    asker: provider!.token,
    place: layout.entryOf(consumer, provider!.token),
  };
}

/** Core knows a provider's parameter. This adds the entry that lists the provider, and the imports that lead there. */
function sitesInModules(layout: Layout, { provider, sites = [] }: Facts): readonly Site[] {
  const module = provider?.namespace;
  if (!(module instanceof ModuleNode)) return sites;
  const [listing, ...imports] = layout.sites(module, layout.entryOf(module, provider!.token));
  const [first, ...rest] = sites;
  if (first?.kind === "factory" && listing!.kind === "entry")
    return [{ ...listing!, inject: first.index }, first, ...imports, ...rest];
  return [...sites.slice(0, 1), listing!, ...imports, ...rest];
}

/** Advises on each of an application's problems in the light of the others. */
class Adviser {
  readonly #layout: Layout;
  /** The entries that may have been meant to bring a module in. */
  readonly #hidingByModule: Map<ModuleNode, StrayEntry[]>;
  readonly #unprovidedExports: Map<unknown, StrayEntry[]>;
  readonly #needs: Map<Token, Need[]>;
  /** For each piece of advice, the origin of the problems that are about a token, or that lie at an entry. */
  readonly #origins = remembered((_fix: string) => new Map<unknown, object>());
  readonly #setUpFor = remembered((token: Token) => missingSetUp(this.#layout, this.#needs.get(token)!));
  readonly #homeFor = remembered((token: Token) => sharedHome(this.#layout, this.#needs.get(token) ?? []));
  readonly #modulesAmongProviders = remembered((module: ModuleNode) =>
    modulesAmongProviders(this.#layout, module),
  );
  /** Whether a module may have gone unread, and so may provide what nothing else does. */
  readonly #isIncomplete: boolean;

  constructor(layout: Layout, problems: readonly Problem[]) {
    this.#layout = layout;
    const strays = problems.flatMap((problem) => {
      const { place, misplaced } = mistakeBehind(problem) ?? {};
      return misplaced ? { ...misplaced, problem, entry: place as Entry } : [];
    });
    const hiding = strays.filter(({ is }) => is === "unread" || is === "module");
    this.#hidingByModule = groupBy(hiding, ({ entry }) => entry.module);
    this.#unprovidedExports = groupBy(
      strays.filter(({ is }) => is === "unprovided"),
      ({ token }) => token,
    );
    const needs = problems.flatMap((problem) => needOf(layout, problem) ?? []);
    const once = [...groupBy(needs, ({ consumer }) => consumer).values()].flatMap((own) =>
      Array.from(groupBy(own, ({ token }) => token).values(), ([first]) => first!),
    );
    this.#needs = groupBy(once, ({ token }) => token);
    this.#isIncomplete =
      hiding.length > 0 ||
      layout.visibility.modules.some((module) => this.#modulesAmongProviders(module).length > 0);
  }

  factsFor(problem: Problem): Facts {
    const facts = factsOf(problem);
    const { place, misplaced } = mistakeBehind(problem) ?? {};
    if (place instanceof ModuleNode)
      return { ...facts, sites: [...facts.sites!, ...this.#layout.sites(place)] };
    if (place) {
      const sites = this.#layout.sites(place.module, place);
      return { ...facts, sites, origin: problem, ...(misplaced && this.#forEntry(place, misplaced)) };
    }
    const stray =
      problem.code === "INVALID_ROUTE" && providerAmongControllers(this.#layout, facts.sites?.[0]);
    if (stray) return { ...facts, ...stray };
    const need = needOf(this.#layout, problem);
    return { ...facts, sites: sitesInModules(this.#layout, facts), ...(need && this.#forNeed(need, facts)) };
  }

  /** The modules that have a provider of a token, not counting those that only export it or import its class. */
  #ownersOf(token: Token): ModuleNode[] {
    const exporters = new Set(this.#unprovidedExports.get(token)?.map(({ entry }) => entry.module));
    return this.#layout.visibility
      .owners(token)
      .filter((owner) => !exporters.has(owner) && !isStrayClass(owner, token));
  }

  /** The mistake that may be why a module does not see enough: in its own imports, or in an import's exports. */
  #hidingFrom(module: ModuleNode): StrayEntry | undefined {
    if (this.#hidingByModule.size === 0) return undefined;
    const own = this.#hidingByModule.get(module)?.find(({ entry }) => entry.list !== "exports");
    const inView = [...this.#layout.viewOf(module)].flatMap((each) => this.#hidingByModule.get(each) ?? []);
    return own ?? inView.find(({ entry }) => entry.list === "exports");
  }

  #followsFrom({ problem }: StrayEntry): Partial<Facts> {
    const fix = `This may follow from another problem, so mend that first: ${factsOf(problem).what}`;
    return { fix, hint: undefined, choices: [], origin: problem };
  }

  #forEntry(entry: Entry, { is, token }: Misplaced): Partial<Facts> {
    const layout = this.#layout;
    if (!is || is === "unread") return {};
    const earlier = entry.list === "exports" && this.#hidingByModule.get(entry.module);
    const inImports = (earlier || []).find((each) => each.entry.list !== "exports");
    if (inImports) return { token, ...this.#followsFrom(inImports) };
    if (is === "module") return { token, ...moveModule(layout, entry, token) };

    const owners = this.#ownersOf(token as Token).filter((owner) => owner !== entry.module);
    if (is === "provider") return { token, ...misplacedProvider(layout, entry, token as Token, owners) };
    const advice = unprovidedExport(layout, entry, token as Token, owners);
    const isContested =
      this.#isIncomplete || layout.isBuilt(token) || this.#unprovidedExports.get(token)!.length > 1;
    return { token, ...advice, ...(owners.length === 0 && isContested && { choices: [] }) };
  }

  #forNeed(need: Need, facts: Facts): Partial<Facts> {
    const { token, consumer } = need;
    const view = this.#layout.viewOf(consumer);
    const earlier = !this.#ownersOf(token).some((owner) => view.has(owner)) && this.#hidingFrom(consumer);
    if (earlier) return this.#followsFrom(earlier);

    const layout = this.#layout;
    const setUp = layout.visibility.owners(token).length === 0 && this.#setUpFor(token);
    const advice = setUp ? { fix: setUp } : this.adviceFor(need, !!facts.hint);
    // Each of the application's own lines keeps its problem, unless a package is not set up.
    if (!setUp && layout.isOwn(consumer)) return { choices: [], ...advice };
    const origins = this.#origins(advice.fix);
    const origin = origins.get(token) ?? origins.get(need.place) ?? {};
    origins.set(token, origin).set(need.place ?? token, origin);
    return { choices: [], ...advice, origin };
  }

  /** How a module comes to see a token. If that may be mistaken for another, no edit provides it anew. */
  adviceFor(need: Need, isDoubtful: boolean): Advice {
    const layout = this.#layout;
    const { token, consumer } = need;
    const real = this.#ownersOf(token);
    const all = layout.visibility.owners(token);
    const stray = all.find((owner) => isStrayClass(owner, token));
    const strayEntry = stray && layout.importsOf(stray)[0]?.entry;
    if (strayEntry && (real.length === 0 || strayEntry.module === consumer)) {
      const { fix, choices } = misplacedProvider(layout, strayEntry, token, real);
      return {
        fix: `${displayName(token)} is listed under imports, as if it were a module. ${fix}`,
        choices,
      };
    }
    const module = this.#modulesAmongProviders(consumer).find(
      ({ value }) => real.length === 0 || real.some(({ type }) => type === value),
    );
    if (module) {
      const { fix, choices } = moveModule(layout, module, module.value);
      return {
        fix: `${displayName(module.value)} is a module, but is listed under providers. ${fix}`,
        choices,
      };
    }
    if (all.length > 0) return fromOwners(layout, need, real.length > 0 ? real : all);
    const advice = unprovided(layout, need, () => this.#homeFor(token));
    return isDoubtful || this.#isIncomplete ? { fix: advice.fix } : advice;
  }
}

const advisers = new WeakMap<Visibility, Adviser>();

/** Why a module, or the application if none is given, cannot see a token. It knows of no other problem. */
export function explainMissing(token: Token, visibility: Visibility, consumer?: ModuleNode): string {
  if (!consumer) {
    const name = displayName(token);
    return isNestInternal(token)
      ? nestInternal(name)
      : `Add ${name} to the providers of a module, or import a module that exports it.`;
  }
  if (!advisers.has(visibility)) advisers.set(visibility, new Adviser(new Layout(visibility), []));
  return advisers.get(visibility)!.adviceFor({ token, consumer }, false).fix;
}

/** For each problem that has been advised on, what was first found. */
const asFound = new WeakMap<Problem, Problem>();

/** The same problems, each with its places in the modules and with advice that fits the whole application. */
export function advise(layout: Layout, problems: readonly Problem[]): Problem[] {
  if (problems.length === 0) return [];
  const found = problems.map((problem) => asFound.get(problem) ?? problem);
  const adviser = new Adviser(layout, found);
  return found.map((problem) => {
    const advised = createProblem(problem.code, problem.path, adviser.factsFor(problem));
    asFound.set(advised, problem);
    return advised;
  });
}
