import { planApplication } from "./application-plan.js";
import type { Application } from "./application.js";
import type { ModuleImport } from "./declare/module.js";
import type { ApplicationOptions } from "./declare/options.js";
import type { Substitutes } from "./scan/substitutes.js";

/** @deprecated Call `build()` on what `planApplication` gives. */
export async function buildApplication(
  root: ModuleImport,
  options: ApplicationOptions = {},
  substitutes: Substitutes = {},
): Promise<Application> {
  return (await planApplication(root, options, substitutes)).build();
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
  const plan = await planApplication(root, options);
  return (await plan.build()).init();
}
