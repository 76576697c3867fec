import "reflect-metadata";
import { type Class, TenonError } from "@tenon/core";
import { classChain } from "@tenon/core/extension";
import { KEYS } from "../nest/metadata.js";
import type { InjectionToken, Provider } from "./provider.js";
import { describe, isClass, standsAlone } from "./values.js";

/** A module class, a dynamic module, a promise of one, or a `forwardRef` to any of them. */
export type ModuleImport = Class | DynamicModule | Promise<DynamicModule> | { forwardRef: unknown };

export interface ModuleMetadata {
  /** The modules whose exports this module's providers may inject. */
  imports?: ModuleImport[];
  providers?: Provider[];
  /** Providers that an HTTP adapter can list. */
  controllers?: Class[];
  /** Own providers, or their tokens, and imported modules, for importers to use. */
  exports?: (InjectionToken | Provider | ModuleImport)[];
}

/** A module class with further entries. Each such object is a module of its own. */
export interface DynamicModule extends ModuleMetadata {
  module: Class;
  global?: boolean;
}

export const LISTS = ["imports", "providers", "controllers", "exports"] as const;
export type ListName = (typeof LISTS)[number];

// The lists and the global mark are kept under the keys that NestJS uses, so its decorators and ours mix.
const ARGUMENT = "tenon:module";
/** On a prototype: the functions with that prototype that `@Module` or `@Global` was applied to, the last first. */
const DECORATED = "tenon:module-classes";

/** Core warns when a class with this mark is given to a container, which would not read its lists. */
const IS_MODULE = Symbol.for("tenon.module");

function decoratedWith(prototype: object): Class[] | undefined {
  return Reflect.getOwnMetadata(DECORATED, prototype) as Class[] | undefined;
}

type ModuleDecorator = (target: object, context?: ClassDecoratorContext) => void;

function classDecorator(name: string, argument: unknown, apply: (target: object) => void): ModuleDecorator {
  if (isClass(argument)) {
    const call = name === "Module" ? "@Module({ ... })" : `@${name}()`;
    throw new TenonError(
      "INVALID_DECORATOR",
      `@${name} on ${describe(argument)} is not called. Write ${call}.`,
    );
  }
  return (target, context, index?: unknown) => {
    if (!isClass(target) || index !== undefined || (context !== undefined && context.kind !== "class")) {
      throw new TenonError(
        "INVALID_DECORATOR",
        `@${name}() is not on a class. Put it on the module's class.`,
      );
    }
    apply(target);
    // Another decorator may replace the class with a wrapper, which keeps the prototype at least.
    const prototype = target.prototype as object;
    Reflect.defineMetadata(DECORATED, [target, ...(decoratedWith(prototype) ?? [])], prototype);
  };
}

/**
 * Declares a module. Mistakes in it are reported together when an application is made.
 *
 * @example
 * \@Module({ imports: [DatabaseModule], providers: [Orders], exports: [Orders] })
 * class OrdersModule {}
 */
export function Module(metadata: ModuleMetadata = {}): ModuleDecorator {
  return classDecorator("Module", metadata, (target) => {
    Reflect.defineMetadata(ARGUMENT, metadata, target);
    Reflect.defineProperty(target, IS_MODULE, { value: true, configurable: true });
    for (const list of LISTS) {
      if (metadata?.[list] !== undefined) Reflect.defineMetadata(list, metadata[list], target);
    }
  });
}

/** Puts a module's exports in view of every module. Some module must still import it once. */
export function Global(): ModuleDecorator;
export function Global(argument?: unknown): ModuleDecorator {
  return classDecorator("Global", argument, (target) => Reflect.defineMetadata(KEYS.global, true, target));
}

/** What the decorators of a module class, and of its ancestors, said. A list may be anything if the user erred. */
export interface Declaration extends Readonly<Record<ListName, unknown>> {
  /** What Tenon's `@Module` was given; `undefined` for a class that it did not decorate. */
  readonly argument: unknown;
  readonly global: boolean;
}

/** The functions that may hold a module's metadata, the nearest first. */
function declaringClasses(type: Class): readonly object[] {
  if (standsAlone(type)) {
    const decorated = decoratedWith(Reflect.get(type, "prototype") as object);
    if (!decorated || (decorated.length === 1 && decorated[0] === type)) return [type];
  }
  return classChain(type).flatMap((each) => [each, ...(decoratedWith(each.prototype as object) ?? [])]);
}

function firstMetadata(key: string, classes: readonly object[]): unknown {
  for (let index = 0; index < classes.length; index++) {
    const value: unknown = Reflect.getOwnMetadata(key, classes[index]!);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function declarationOf(type: Class): Declaration {
  const classes = declaringClasses(type);
  return {
    argument: firstMetadata(ARGUMENT, classes),
    global: firstMetadata(KEYS.global, classes) === true,
    imports: firstMetadata("imports", classes),
    providers: firstMetadata("providers", classes),
    controllers: firstMetadata("controllers", classes),
    exports: firstMetadata("exports", classes),
  };
}

/** Whether a class is surely a module. NestJS's `@Module({})` leaves no trace, so any class may be one. */
export function isDeclaredModule(type: Class): boolean {
  if (Reflect.hasOwnMetadata(ARGUMENT, type)) return true;
  const declaration = declarationOf(type);
  return declaration.argument !== undefined || LISTS.some((list) => declaration[list] !== undefined);
}

/** Whether a class with these own metadata keys can only have been meant to be imported. */
export function isForImport(ownKeys: readonly unknown[]): boolean {
  return ownKeys.includes(ARGUMENT) || ownKeys.includes("exports");
}

export function isDynamicModule(value: unknown): value is DynamicModule {
  return typeof value === "object" && value !== null && "module" in value;
}

/** Whether a value is a dynamic module, or a class that Tenon's or NestJS's `@Module` has described. */
export function isModule(value: unknown): boolean {
  return isDynamicModule(value) ? isClass(value.module) : isClass(value) && isDeclaredModule(value);
}
