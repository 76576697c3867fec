import { type Class, type Token, TenonError } from "@tenon/core";
import type { DynamicModule, ModuleMetadata } from "./module.js";
import { invalidArgument } from "./options.js";
import type { FactoryProvider, Provider } from "./provider.js";
import { describe, isClass, isRecord } from "./values.js";

export interface ConfigurableModuleBuilderOptions {
  /** The token of the options, in place of a generated one. */
  optionsInjectionToken?: string | symbol;
  /** Names the token: "HttpClient" gives "HTTP_CLIENT_MODULE_OPTIONS". */
  moduleName?: string;
  /** Accepted from NestJS code. Every call of `register` makes a module of its own anyway. */
  alwaysTransient?: boolean;
}

/** What the class in `useClass` or `useExisting` must implement. */
export type ConfigurableModuleOptionsFactory<Options, FactoryMethod extends string> = Record<
  FactoryMethod,
  () => Options | Promise<Options>
>;

/** How `registerAsync` gets the options. Give one of `useFactory`, `useClass` and `useExisting`. */
export interface ConfigurableModuleAsyncOptions<
  Options,
  FactoryMethod extends string = "create",
> extends Pick<ModuleMetadata, "imports"> {
  useFactory?: FactoryProvider<Options>["useFactory"];
  inject?: FactoryProvider["inject"];
  useClass?: Class<ConfigurableModuleOptionsFactory<Options, FactoryMethod>>;
  useExisting?: Class<ConfigurableModuleOptionsFactory<Options, FactoryMethod>>;
  /** Providers for the factory. Those that `inject` needs, directly or not, are added to the module. */
  provideInjectionTokensFrom?: Provider[];
}

/** What `ConfigurableModuleBuilder.build()` gives. */
export interface ConfigurableModuleHost<
  Options,
  Method extends string,
  FactoryMethod extends string,
  Extras,
> {
  /** The base class, with the two static methods. */
  ConfigurableModuleClass: (new () => object) &
    Record<Method, (options: Options & Partial<Extras>) => DynamicModule> &
    Record<
      `${Method}Async`,
      (options: ConfigurableModuleAsyncOptions<Options, FactoryMethod> & Partial<Extras>) => DynamicModule
    >;
  MODULE_OPTIONS_TOKEN: string | symbol;
  /** For `typeof` alone: the argument of `register`. */
  OPTIONS_TYPE: Options & Partial<Extras>;
  /** For `typeof` alone: the argument of `registerAsync`. */
  ASYNC_OPTIONS_TYPE: ConfigurableModuleAsyncOptions<Options, FactoryMethod> & Partial<Extras>;
}

interface Settings {
  readonly token: string | symbol;
  readonly method: string;
  readonly factoryMethod: string;
  readonly extras?: object;
  readonly transform: (definition: DynamicModule, extras: never) => DynamicModule;
}

type AsyncOptions = ConfigurableModuleAsyncOptions<unknown, string>;

const ASYNC_KEYS = [
  "imports",
  "useFactory",
  "inject",
  "useClass",
  "useExisting",
  "provideInjectionTokensFrom",
];

function check(isRight: boolean, subject: string, given: unknown, wanted: string): void {
  if (!isRight) throw invalidArgument(`${subject} was given ${describe(given)}. Give it ${wanted}.`);
}

function checkMethodName(call: string, name: unknown): void {
  check(typeof name === "string" && name !== "", `${call}()`, name, "the name of a method");
}

function checkBuilderOptions(options: ConfigurableModuleBuilderOptions): void {
  const isObject: boolean = isRecord(options);
  check(isObject, "ConfigurableModuleBuilder", options, "{ moduleName, optionsInjectionToken }, or nothing");
  const moduleName = options.moduleName ?? "";
  check(typeof moduleName === "string", "The option moduleName", moduleName, "a string");
}

/** The class that a static method was called on. There is none if the method was passed around on its own. */
function receiver(target: unknown, method: string): Class {
  if (isClass(target)) return target;
  throw invalidArgument(`${method}() was called without its class. Call it as SomeModule.${method}(...).`);
}

function optionsToken({
  optionsInjectionToken,
  moduleName,
}: ConfigurableModuleBuilderOptions): string | symbol {
  const words = moduleName?.trim().replace(/(?<=.)(?=[A-Z])/g, "_");
  return (
    optionsInjectionToken ?? (words ? `${words.toUpperCase()}_MODULE_OPTIONS` : Symbol("MODULE_OPTIONS"))
  );
}

function without(options: object, keys: readonly string[]): object {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !keys.includes(key)));
}

/** Those of `providers` that `inject` needs, and what their factories and aliases need in turn. */
function neededBy(inject: readonly unknown[], providers: readonly Provider[]): Provider[] {
  const tokenOf = (entry: unknown): unknown => (isRecord(entry) && "token" in entry ? entry.token : entry);
  const tokens = new Set(Array.isArray(inject) ? inject.map(tokenOf) : []);
  // What is no provider goes into the module, to be reported with its other mistakes.
  const needed = providers.filter((entry) => Object(entry) !== entry);
  const candidates = providers.filter((entry) => Object(entry) === entry);
  for (const token of tokens) {
    for (const provider of candidates) {
      if ((typeof provider === "function" ? provider : provider.provide) !== token) continue;
      needed.push(provider);
      if ("useExisting" in provider) tokens.add(provider.useExisting);
      if ("inject" in provider)
        for (const entry of [provider.inject ?? []].flat()) tokens.add(tokenOf(entry));
    }
  }
  return needed;
}

function asyncProviders(target: Class, options: AsyncOptions | undefined, settings: Settings): Provider[] {
  const { token: provide, method, factoryMethod } = settings;
  const { useFactory, inject = [], useExisting, useClass, provideInjectionTokensFrom = [] } = options ?? {};
  const from = provideInjectionTokensFrom;
  check(Array.isArray(from), `provideInjectionTokensFrom of ${method}Async()`, from, "an array of providers");
  if (useFactory) return [{ provide, useFactory, inject }, ...neededBy(inject, from)];

  const source: Token | undefined = useExisting ?? useClass;
  if (!source) {
    throw new TenonError(
      "INVALID_MODULE",
      `${target.name}.${method}Async() has no way to get its options. Give useFactory, useClass or useExisting.`,
      { path: [target.name] },
    );
  }
  const create = (factory: Record<string, (() => unknown) | undefined> | undefined): unknown => {
    if (typeof factory?.[factoryMethod] === "function") return factory[factoryMethod]();
    throw new TenonError(
      "INVALID_PROVIDER",
      `The class given to ${target.name}.${method}Async() has no method ${factoryMethod}(). Add one that returns the options.`,
    );
  };
  return [{ provide, useFactory: create, inject: [source] }, ...(useExisting ? [] : [useClass!])];
}

function baseClass(settings: Settings): Class {
  const { token, method, extras, transform } = settings;
  return class ConfigurableModuleClass {
    static [method](this: Class, options: object): DynamicModule {
      const useValue = extras && isRecord(options) ? without(options, Object.keys(extras)) : options;
      const providers = [{ provide: token, useValue }];
      return transform({ module: receiver(this, method), providers }, { ...extras, ...options } as never);
    }

    static [`${method}Async`](this: Class, options: AsyncOptions): DynamicModule {
      const module = receiver(this, `${method}Async`);
      const providers = asyncProviders(module, options, settings);
      const definition = { module, imports: options.imports ?? [], providers };
      return transform(definition, { ...extras, ...without(options, ASYNC_KEYS) } as never);
    }
  };
}

/**
 * Makes the base class of a module that takes options, with `register` and `registerAsync`.
 *
 * @example
 * const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<MailOptions>().build();
 */
export class ConfigurableModuleBuilder<
  Options,
  Method extends string = "register",
  FactoryMethod extends string = "create",
  Extras = unknown,
> {
  #settings: Settings;

  constructor(options: ConfigurableModuleBuilderOptions = {}) {
    checkBuilderOptions(options);
    const token = optionsToken(options);
    this.#settings = { token, method: "register", factoryMethod: "create", transform: (module) => module };
  }

  #with<M extends string, F extends string, E>(
    changes: Partial<Settings>,
  ): ConfigurableModuleBuilder<Options, M, F, E> {
    const builder = new ConfigurableModuleBuilder<Options, M, F, E>();
    builder.#settings = { ...this.#settings, ...changes };
    return builder;
  }

  /** Renames the static methods: "forRoot" gives `forRoot` and `forRootAsync`. */
  setClassMethodName<M extends string>(
    method: M,
  ): ConfigurableModuleBuilder<Options, M, FactoryMethod, Extras> {
    checkMethodName("setClassMethodName", method);
    return this.#with({ method });
  }

  /** Renames the method that `useClass` and `useExisting` must have. */
  setFactoryMethodName<F extends string>(
    factoryMethod: F,
  ): ConfigurableModuleBuilder<Options, Method, F, Extras> {
    checkMethodName("setFactoryMethodName", factoryMethod);
    return this.#with({ factoryMethod });
  }

  /** Adds options, with their defaults, that shape the module and are kept out of the injected options. */
  setExtras<E extends object>(
    extras: E,
    transform: (definition: DynamicModule, extras: E) => DynamicModule = (definition) => definition,
  ): ConfigurableModuleBuilder<Options, Method, FactoryMethod, E> {
    check(typeof transform === "function", "setExtras()", transform, "a function as its second argument");
    return this.#with({ extras, transform });
  }

  build(): ConfigurableModuleHost<Options, Method, FactoryMethod, Extras> {
    return {
      ConfigurableModuleClass: baseClass(this.#settings) as never,
      MODULE_OPTIONS_TOKEN: this.#settings.token,
      OPTIONS_TYPE: undefined as never,
      ASYNC_OPTIONS_TYPE: undefined as never,
    };
  }
}
