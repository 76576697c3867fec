/**
 * NestJS-style modules, translated into the providers of one container.
 *
 * @packageDocumentation
 */
export {
  type Class as Type,
  forwardRef,
  Inject,
  Injectable,
  Optional,
  provide,
  type Ref,
  Scope,
} from "@tenon/core";
export { createApplication } from "./create-application.js";
export {
  type ConfigurableModuleAsyncOptions,
  ConfigurableModuleBuilder,
  type ConfigurableModuleBuilderOptions,
  type ConfigurableModuleHost,
  type ConfigurableModuleOptionsFactory,
} from "./declare/configurable-module.js";
export type {
  BeforeApplicationShutdown,
  BeforeDrain,
  OnApplicationBootstrap,
  OnApplicationShutdown,
  OnModuleDestroy,
  OnModuleInit,
} from "./declare/hooks.js";
export {
  type DynamicModule,
  Global,
  Module,
  type ModuleImport,
  type ModuleMetadata,
} from "./declare/module.js";
export type { ApplicationOptions } from "./declare/options.js";
export type {
  ClassProvider,
  ExistingProvider,
  FactoryProvider,
  InjectionToken,
  OptionalFactoryDependency,
  Provider,
  ValueProvider,
} from "./declare/provider.js";
export { INQUIRER, REQUEST } from "./declare/tokens.js";
export { type Inspection, inspectModules, type ModuleInfo } from "./inspect/inspect.js";
export type { Application, ControllerInfo } from "./application.js";
export { type ContextId, ContextIdFactory } from "./lookup/context-id.js";
export type { LookupOptions, ModuleContext } from "./lookup/module-context.js";
export { ModuleRef } from "./lookup/module-ref.js";
export type { Warning } from "./inspect/warnings.js";
