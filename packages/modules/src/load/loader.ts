import { TenonError } from "@tenon/core";
import { removeNamespaces } from "@tenon/core/extension";
import { Deadline, EXPIRED } from "../lifecycle/deadline.js";
import type { HookFailure } from "../lifecycle/hook-calls.js";
import type { Lifecycle } from "../lifecycle/lifecycle.js";
import { errorAfterUndoing, undo, withoutUnstarted } from "../lifecycle/phases.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { Scan } from "../scan/scan.js";
import { reachable } from "../walk.js";
import type { Wiring } from "../wiring.js";
import { Load, type LoadKind } from "./load.js";
import { RunningLoad } from "./running-load.js";
import { type FailedLoad, startModules } from "./start-modules.js";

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
  readonly #pending = new Map<ModuleNode, Load>();
  /** Lazy loads are read in the order of the calls, since one may need the global modules of the one before. */
  #lastLazyRead: Promise<unknown> = Promise.resolve();

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    this.#lifecycle = wiring.lifecycle;
  }

  load(definition: unknown, kind: LoadKind): Promise<ModuleNode> {
    const { tasks } = this.#lifecycle;
    const known = this.#pending.size === 0 && this.#wiring.visibility.byDefinition(definition);
    if (known) return Promise.resolve(known);

    const caller = this.#running.load;
    const limit = kind === "full" ? this.#wiring.options.startTimeout : undefined;
    const load = new Load(kind, new Deadline(limit, "load"), async (load) => {
      try {
        return await this.#running.run(load, () => this.#run(load, definition));
      } finally {
        for (const module of load.modules) this.#pending.delete(module);
        caller?.awaited.delete(load);
        tasks.delete(load);
        if (tasks.size === 0) this.#running.rest();
      }
    });
    caller?.awaited.add(load);
    tasks.add(load);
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
      throw await errorAfterUndoing({ errors: [error], unstarted: [] }, this.#remove([load]), load.deadline);
    }

    const failed = await startModules(load, this.#wiring, {
      isRunning: () => this.#running.mayBe(load),
      isPending: (namespace) => this.#pending.has(namespace as ModuleNode),
    });
    if (failed) throw await this.#undo(load, failed);
    return scan.root!;
  }

  /** Stops and removes a load's modules, and those of its dependents. It gives the error to throw. */
  async #undo(load: Load, failed: FailedLoad): Promise<unknown> {
    const lifecycle = this.#lifecycle;
    const loads = load.fail(failed.errors[0]);
    const stop = async (): Promise<unknown[]> => {
      for (const each of loads) if (each !== load) await each.ended;
      const parts = [...lifecycle.parts].reverse().filter((part) => loads.has(part as Load));
      const batches = parts.flatMap((part) => lifecycle.leave(part));
      const failures: HookFailure[] = [];
      await undo(
        [...batches, ...withoutUnstarted(failed.stop, failed)],
        new Deadline(lifecycle.settings.shutdownTimeout),
        failures,
      );
      return [...failures.map(({ error }) => error), ...(await this.#remove(loads))];
    };
    const error = await errorAfterUndoing(failed, stop(), load.deadline);
    lifecycle.release(failed.stop);
    // A stop hook may still be running, but the modules go all the same.
    void this.#remove(loads);
    return error;
  }

  /** Takes the modules out at once, and gives the errors of closing their instances. */
  #remove(loads: Iterable<Load>): Promise<unknown[]> {
    const modules = [...loads].flatMap((load) => {
      const { modules } = load;
      load.modules = [];
      this.#lifecycle.leave(load);
      return modules;
    });
    if (modules.length === 0) return Promise.resolve([]);
    for (const module of modules) this.#pending.delete(module);
    this.#wiring.removeLate(modules);
    return removeNamespaces(
      this.#wiring.container,
      modules,
      [...loads].flatMap(({ woken }) => woken),
    );
  }
}
