import type { Class, Problem } from "@tenon/core";
import { displayName, injectableOptions } from "@tenon/core/extension";
import { isDeclaredModule, isDynamicModule } from "../declare/module.js";
import { isClass, isForwardRef, isPromise, isRecord } from "../declare/values.js";
import { isNestProvider } from "../nest/metadata.js";
import type { ModuleRules } from "../plan-settings.js";
import { type Deadline, EXPIRED } from "../lifecycle/deadline.js";
import { handleRejections } from "./early-rejections.js";
import { checkDeclaration, entriesOf, hasNestMiddleware } from "./entries.js";
import * as mistakes from "./mistakes.js";
import { classOf, type Definition, type Entry, ModuleNode } from "./module-node.js";
import { addPlaceholder } from "./providers.js";

/** More dynamic modules of one class than this, all made by `forwardRef`, are taken for an endless cycle. */
const MAX_FORWARDED_FORMS = 10_000;

function isDefinition(value: unknown): value is Definition {
  return isClass(isDynamicModule(value) ? value.module : value);
}

function isProviderClass(type: Class): boolean {
  // A test runner's automatic mock has lost its decorators, so it may be the mock of a module.
  if (isDeclaredModule(type) || "_isMockFunction" in type) return false;
  return injectableOptions(type) !== undefined || isNestProvider(type);
}

export interface ImportSettings {
  /** The modules that the application has already. They are not read again. */
  readonly known: readonly ModuleNode[];
  /** A module that a test overrides, and what to import in its place. */
  readonly replacements: Iterable<[unknown, unknown]>;
  /** What each promise and `forwardRef` gave. Each is read once, so a dynamic module keeps its identity. */
  readonly unwrapped: Map<unknown, unknown>;
  readonly deadline: Deadline;
  readonly rules: ModuleRules;
}

/** Follows imports from a root module, with a work list in place of recursion. */
export class ImportScanner {
  readonly modules = new Map<Definition, ModuleNode>();
  /** The errors of the imports that could not be loaded. */
  readonly causes: unknown[] = [];
  readonly #problems: Problem[];
  readonly #replacements = new Map<Definition, Definition>();
  readonly #replaced = new Set<Definition>();
  readonly #forwardedForms = new Map<Class, number>();
  readonly #handled = new Set<unknown>();
  readonly #settings: ImportSettings;
  /** The modules that are new, in the order in which their imports are read. */
  readonly #queue: ModuleNode[] = [];

  constructor(problems: Problem[], settings: ImportSettings) {
    this.#problems = problems;
    this.#settings = settings;
    for (const module of settings.known) this.modules.set(module.definition, module);
  }

  /** Gives the root, unless that is no module. */
  async scan(root: unknown): Promise<ModuleNode | undefined> {
    const { replacements, rules, known } = this.#settings;
    for (const pair of replacements) {
      const original = await this.#load(pair[0], "The module to override");
      if (!original) continue;
      handleRejections(original, this.#handled);
      const replacement = await this.#load(pair[1], `The replacement for ${displayName(classOf(original))}`);
      if (replacement) this.#replacements.set(original, replacement);
    }

    const rootDefinition = await this.#load(root, "The root module");
    const rootModule = rootDefinition && this.#import(rootDefinition, undefined);
    for (const module of this.#queue) {
      checkDeclaration(module, this.#problems);
      if (!rules.allowsMiddleware && hasNestMiddleware(module))
        this.#problems.push(mistakes.mistakeIn(module, mistakes.MIDDLEWARE));
      for (const entry of entriesOf(module, "imports", this.#problems)) {
        const { value } = entry;
        const isWrapped = isPromise(value) || isForwardRef(value);
        if (isWrapped) handleRejections(rootDefinition, this.#handled);
        const definition = isWrapped ? await this.#load(value, entry) : this.#check(value, entry);
        if (!definition) continue;
        const imported = this.#import(definition, module);
        module.imports.add(imported);
        module.importEntries.push({ module: imported, entry });
      }
    }

    for (const original of this.#replacements.keys()) {
      if (known.length === 0 && !rules.allowsUnusedOverrides && !this.#replaced.has(original))
        this.#problems.push(mistakes.neverImported(classOf(original)));
    }
    return rootModule;
  }

  async #load(wrapped: unknown, place: Entry | string): Promise<Definition | undefined> {
    if (this.#settings.unwrapped.has(wrapped))
      return this.#check(this.#settings.unwrapped.get(wrapped), place);
    let value;
    try {
      value = isForwardRef(wrapped) ? wrapped.forwardRef() : wrapped;
      if (value !== wrapped) handleRejections(value, this.#handled);
      if (isPromise(value)) value = await this.#settings.deadline.race(value);
    } catch (cause) {
      this.causes.push(cause);
      return this.#refuse(place, mistakes.failedImport(cause));
    }
    if (value === EXPIRED)
      throw this.#settings.deadline.error([mistakes.nameOf(place)], mistakes.pathOf(place));
    this.#settings.unwrapped.set(wrapped, value);

    if (isForwardRef(wrapped) && isDynamicModule(value) && !this.modules.has(value)) {
      const count = this.#forwardedForms.get(value.module) ?? 0;
      this.#forwardedForms.set(value.module, count + 1);
      if (count === MAX_FORWARDED_FORMS) this.#refuse(place, mistakes.endlessImport(value.module));
      if (count >= MAX_FORWARDED_FORMS) return undefined;
    }
    return this.#check(value, place);
  }

  #check(value: unknown, place: Entry | string): Definition | undefined {
    if (!isDefinition(value)) {
      if (typeof place !== "string" && isRecord(value) && "provide" in value)
        addPlaceholder(place.module, value.provide);
      return this.#refuse(place, mistakes.noModule(value));
    }
    if (typeof value !== "function" || this.modules.has(value) || !isProviderClass(value)) return value;
    if (typeof place !== "string") addPlaceholder(place.module, value);
    return this.#refuse(place, mistakes.providerImported(value));
  }

  #refuse(place: Entry | string, mistake: mistakes.Mistake): undefined {
    this.#problems.push(mistakes.mistakeAt(place, mistake));
  }

  #import(definition: Definition, importer: ModuleNode | undefined): ModuleNode {
    const original = this.#replacements.has(definition) ? definition : classOf(definition);
    const replacement = this.#replacements.get(original);
    // A replacement may itself import what it replaces.
    if (!replacement || (importer && this.modules.get(replacement) === importer))
      return this.#moduleFor(definition);
    this.#replaced.add(original);
    const module = this.#moduleFor(replacement);
    if (!module.replaces.includes(definition)) module.replaces.push(definition);
    return module;
  }

  #moduleFor(definition: Definition): ModuleNode {
    let module = this.modules.get(definition);
    if (!module) {
      this.modules.set(definition, (module = new ModuleNode(definition)));
      this.#queue.push(module);
    }
    return module;
  }
}
