import { START_HOOKS, STOP_HOOKS } from "../declare/hooks.js";
import type { ModuleRules } from "../plan-settings.js";

/** NestJS's side of each rule on which it differs from Tenon. */
export const NEST_RULES: Required<ModuleRules> = {
  allowsGlobalEnhancers: true,
  allowsMiddleware: true,
  allowsModulesAsProviders: true,
  allowsUnusedOverrides: true,
  stopsBeforeDraining: true,
};

/** The hooks that NestJS calls, in order. */
export const NEST_HOOKS: readonly string[] = [...START_HOOKS, ...STOP_HOOKS];

/** The names of the classes of `@nestjs/core` that NestJS gives to every module. */
export const BUILT_IN_CLASSES: readonly string[] = [
  "ApplicationConfig",
  "ExternalContextCreator",
  "HttpAdapterHost",
  "LazyModuleLoader",
  "ModuleRef",
  "ModulesContainer",
  "Reflector",
  "SerializedGraph",
];
