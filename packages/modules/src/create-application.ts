import { invalidGraph } from "@tenon/core/extension";
import type { ModuleImport } from "./declare/module.js";
import type { ApplicationOptions } from "./declare/options.js";
import { Application } from "./application.js";
import { Lifecycle } from "./lifecycle/lifecycle.js";
import type { Substitutes } from "./scan/substitutes.js";
import { Wiring } from "./wiring.js";

/** Validates the modules and builds their singletons, leaving the start hooks to `init()`. */
export async function buildApplication(
  root: ModuleImport,
  options: ApplicationOptions = {},
  substitutes: Substitutes = {},
): Promise<Application> {
  const wiring = await Wiring.of(root, options, substitutes.modules);
  const { container } = wiring;
  const { modules, problems, causes } = wiring.scan;
  const lifecycle = new Lifecycle(container, wiring.deadline, options.shutdownTimeout);
  await lifecycle.build(modules, async () => {
    await wiring.prepare(substitutes);
    if (problems.length === 0) return;
    const error = invalidGraph([...problems, ...container.validate()]);
    throw causes.length > 0 ? Object.assign(error, { cause: causes[0] }) : error;
  });
  return new Application(wiring.lookupIn(container), lifecycle);
}

/**
 * Validates a module and all that it imports, builds every singleton and runs the start hooks.
 * All wiring mistakes come in one `INVALID_GRAPH` error, before anything is built.
 *
 * @example
 * await using application = await createApplication(AppModule);
 * application.get(Orders);
 */
export async function createApplication(
  root: ModuleImport,
  options?: ApplicationOptions,
): Promise<Application> {
  return (await buildApplication(root, options)).init();
}
