import { type InstanceEvent, TenonError } from "@tenon/core";
import { type Namespace, removeNamespaces, startNamespaces } from "@tenon/core/extension";
import { Deadline, EXPIRED } from "../lifecycle/deadline.js";
import { HookTargets } from "../lifecycle/hook-targets.js";
import type { Lifecycle } from "../lifecycle/lifecycle.js";
import { errorAfterUndoing, runStartHooks, undo, withoutUnstarted } from "../lifecycle/phases.js";
import { handleRejections } from "../scan/early-rejections.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { Scan } from "../scan/scan.js";
import { reachable } from "../walk.js";
import type { Wiring } from "../wiring.js";
import { Load, type LoadKind } from "./load.js";
import { RunningLoad } from "./running-load.js";

/**
 * Adds modules to an application that is running.
 *
 * A load that needs a module which another is still loading waits for that load, and then reads its imports again.
 * If the other is itself waiting for it, as when one of its hooks loads a plugin, it goes ahead and shares its fate.
 */
export class Loader {
  readonly #wiring: Wiring;
  readonly #lifecycle: Lifecycle;
  readonly #running = new RunningLoad();
  /** The modules whose load has not ended. */
  readonly #pending = new Map<Namespace | undefined, Load>();
  /** Lazy loads are read in the order of the calls, since one may need the global modules of the one before. */
  #lastLazyRead: Promise<unknown> = Promise.resolve();

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    this.#lifecycle = wiring.lifecycle;
  }

  load(definition: unknown, kind: LoadKind): Promise<ModuleNode> {
    const { unfinishedLoads } = this.#lifecycle;
    const known = this.#pending.size === 0 && this.#wiring.visibility.byDefinition(definition);
    if (known) return Promise.resolve(known);

    // It may wait for other loads, or be refused, before its providers are read.
    handleRejections(definition, new Set());
    const caller = this.#running.load;
    const limit = kind === "full" ? this.#wiring.options.startTimeout : undefined;
    const load = new Load(kind, new Deadline(limit, "load"), async (load) => {
      try {
        return await this.#running.run(load, () => this.#run(load, definition));
      } finally {
        for (const module of load.modules) this.#pending.delete(module);
        caller?.awaited.delete(load);
        unfinishedLoads.delete(load);
        if (unfinishedLoads.size === 0) this.#running.stopTracking();
      }
    });
    caller?.awaited.add(load);
    unfinishedLoads.add(load);
    return load.outcome;
  }

  #read(load: Load, definition: unknown, unwrapped: Map<unknown, unknown>): Promise<Scan> {
    const read = (): Promise<Scan> => this.#wiring.readImports(definition, load.deadline, unwrapped);
    if (load.kind === "full") return read();
    const scan = this.#lastLazyRead.then(read);
    this.#lastLazyRead = scan.catch(() => {});
    return scan;
  }

  async #run(load: Load, definition: unknown): Promise<ModuleNode> {
    const unwrapped = new Map<unknown, unknown>();
    for (;;) {
      const scan = await this.#read(load, definition, unwrapped);
      const globals = this.#wiring.visibility.modules.filter(
        (module) =>
          module.global && (load.kind === "lazy" || (this.#pending.get(module)?.waitsFor(load) ?? true)),
      );
      const others = this.#loadsNeededBy(scan, globals);
      if (!others) continue;

      const other = others.find((each) => !each.waitsFor(load));
      if (!other) return this.#add(load, scan, globals, others);
      load.awaited.add(other);
      const outcome = await load.deadline.race(other.ended);
      load.awaited.delete(other);
      if (outcome === EXPIRED)
        throw load.deadline.error([`the load of ${other.root!.name}`], [other.root!.name]);
      if (other.root === scan.root) return other.outcome;
    }
  }

  /** The unfinished loads whose modules a scan uses; `undefined` if one of its modules came or went as it was read. */
  #loadsNeededBy({ root, modules }: Scan, globals: readonly ModuleNode[]): Load[] | undefined {
    const { visibility } = this.#wiring;
    const isNew = new Set(modules);
    const used = [
      ...reachable(root ? [root, ...globals] : [], (module) =>
        isNew.has(module) ? module.imports : [...module.imports, ...module.globals.modules],
      ),
    ];
    const isStale = (module: ModuleNode): boolean =>
      visibility.byDefinition(module.definition) !== (isNew.has(module) ? undefined : module);
    if (used.some(isStale)) return undefined;
    return [...new Set(used.flatMap((module) => this.#pending.get(module) ?? []))];
  }

  async #add(
    load: Load,
    scan: Scan,
    globals: readonly ModuleNode[],
    dependencies: readonly Load[],
  ): Promise<ModuleNode> {
    for (const { failure } of dependencies) if (failure) throw failure.error;
    if (scan.modules.length === 0 && scan.problems.length === 0) return scan.root!;
    // Only a module that needs no hooks can be loaded by a stop hook.
    if (this.#lifecycle.isStopping && load.kind === "full") {
      throw new TenonError("DISPOSED", "Cannot load a module into an application that has been closed.");
    }

    load.root = scan.root;
    load.modules = scan.modules;
    for (const module of scan.modules) this.#pending.set(module, load);
    for (const each of dependencies) each.dependents.push(load);
    this.#lifecycle.parts.add(load);
    try {
      this.#wiring.addLate(scan, globals, load.kind);
    } catch (error) {
      // They go at once, or the check of another load would find their mistakes.
      throw await errorAfterUndoing([error], this.#remove([load]), load.deadline);
    }

    const errors = await this.#start(load);
    if (errors.length > 0) throw await this.#undo(load, errors);
    return scan.root!;
  }

  /** Builds a load's singletons and runs their start hooks. It gives the errors, and undoes nothing. */
  async #start(load: Load): Promise<unknown[]> {
    try {
      await this.#build(load);
    } catch (error) {
      return [load.deadline.restate(error)];
    }
    if (this.#lifecycle.hasBegunHooks && !load.failure) {
      const errors = await runStartHooks(load.hooks.start, load.deadline);
      if (errors.length > 0) return errors;
    }
    if (load.failure) return [load.failure.error];
    await this.#lifecycle.join(load);
    return [];
  }

  /** Builds a load's singletons, and gives it the hooks of what was built, even if that is not all. */
  async #build(load: Load): Promise<void> {
    const { container } = this.#wiring;
    const own = new Set<Namespace | undefined>(load.modules);
    const targets =
      load.kind === "full"
        ? new HookTargets(container, this.#lifecycle.parts, (namespace) => own.has(namespace))
        : undefined;
    const stopWatching = container.on("create", (event) => {
      if (!this.#isBuiltFor(load, event)) return;
      if (event.scope === "singleton" && !own.has(event.namespace)) load.earlierSingletons.push(event);
      targets?.add(event);
    });
    try {
      const start = startNamespaces(container, load.modules);
      if ((await load.deadline.race(start.built)) === EXPIRED) start.giveUp();
      await start.built;
      const others = this.#wiring.visibility.modules.filter((module) => !own.has(module));
      if (targets) load.hooks = targets.inOrder([...load.modules, ...others]);
    } catch (error) {
      if (targets) load.hooks = targets.asCreated(true);
      throw error;
    } finally {
      stopWatching();
    }
  }

  /**
   * A singleton belongs to the start or the load that is building its module, whoever asks for it first.
   * Anything else belongs to the load whose code is running, and not to one that a request merely overlaps.
   */
  #isBuiltFor(load: Load, { scope, namespace }: InstanceEvent): boolean {
    if (scope !== "singleton") return this.#running.mayBe(load);
    const owner = this.#pending.get(namespace);
    return owner ? owner === load : this.#lifecycle.isBuilt && this.#running.mayBe(load);
  }

  /** Stops and removes a load's modules, and those of its dependents. It gives the error to throw. */
  async #undo(load: Load, errors: readonly unknown[]): Promise<unknown> {
    const lifecycle = this.#lifecycle;
    const loads = load.fail(errors[0]);
    const stop = async (): Promise<unknown[]> => {
      const dependents = loads.filter((each) => each !== load);
      // One that has not ended undoes itself.
      for (const { ended } of dependents) await ended;
      const batches = withoutUnstarted([...lifecycle.leave(dependents), ...load.hooks.stop]);
      const hookErrors = await undo(batches, new Deadline(lifecycle.settings.shutdownTimeout));
      return [...hookErrors, ...(await this.#remove(loads))];
    };
    const error = await errorAfterUndoing(errors, stop(), load.deadline);
    // A stop hook may still be running, but the modules go all the same.
    void this.#remove(loads);
    return error;
  }

  /** Takes the modules out at once, and gives the errors of closing their instances. */
  #remove(loads: readonly Load[]): Promise<unknown[]> {
    this.#lifecycle.leave(loads);
    const modules = loads.flatMap((load) => load.modules);
    if (modules.length === 0) return Promise.resolve([]);
    for (const load of loads) load.modules = [];
    for (const module of modules) this.#pending.delete(module);
    this.#wiring.removeLate(modules);
    const singletons = loads.flatMap(({ earlierSingletons }) => earlierSingletons);
    return removeNamespaces(this.#wiring.container, modules, singletons);
  }
}
