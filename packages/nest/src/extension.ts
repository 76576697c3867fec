/**
 * What it takes to build a tool that judges a NestJS application. Applications need none of it.
 *
 * @packageDocumentation
 */
import type { Provider } from "@tenon/core";
import type { ApplicationOptions, ModuleImport } from "@tenon/modules";
import type { ApplicationPlan, ScannedModule } from "@tenon/modules/extension";
import { NestFramework } from "./nest-framework.js";

/**
 * Reads an application as `createApplicationContext` does, with NestJS's built-ins supplied, and builds nothing.
 * Guards, pipes, interceptors and filters are providers of the modules that use them, under symbols that bear
 * their names. `extraProviders` may add more to each module, such as its middleware.
 *
 * @example
 * const { problems, warnings, graph } = await (await planApplicationContext(AppModule)).inspect();
 */
export async function planApplicationContext(
  root: ModuleImport,
  options: ApplicationOptions = {},
  extraProviders?: (module: ScannedModule) => readonly Provider[],
): Promise<ApplicationPlan> {
  return (await NestFramework.of(root, options, { extraProviders })).plan;
}
