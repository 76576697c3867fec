import type * as modules from "@tenon/modules";
import type * as testing from "@tenon/testing";

// What scenarios import. run.cjs fills it in with the exports of Tenon or of NestJS.

export declare const {
  ConfigurableModuleBuilder,
  ContextIdFactory,
  createApplication,
  forwardRef,
  Global,
  Inject,
  Injectable,
  INQUIRER,
  Module,
  ModuleRef,
  Optional,
  REQUEST,
  Scope,
}: typeof modules;

export declare const Test: typeof testing.Test;
