import { TenonError } from "../errors.js";
import {
  annotate,
  type InjectableOptions,
  markInjectable,
  type MemberAnnotation,
  NO_OPTIONS,
} from "./classes/annotations.js";
import { emittedTypes, markMetadata } from "./classes/identity.js";
import type { Dependency } from "./dependency.js";
import { checkOptions } from "./options.js";
import type { Arguments } from "./provider.js";
import { type AbstractClass, type Class, isObject, nameOf } from "./token.js";

/** Decorates a constructor parameter or an instance field, accessor or setter, under either decorator standard. */
export interface MemberDecorator {
  (target: object, key: string | symbol | undefined, index?: number | PropertyDescriptor): void;
  (value: undefined, context: ClassFieldDecoratorContext): void;
  (value: unknown, context: ClassAccessorDecoratorContext | ClassSetterDecoratorContext): void;
}

const OPTIONS = ["scope", "deps", "tags", "name"];
const SETTABLE = ["field", "accessor", "setter"];

function misplaced(decorator: string, rightPlace: string, target: unknown, key?: unknown): TenonError {
  const owner = isObject(target) && typeof target !== "function" ? target.constructor : target;
  const place = isObject(key) ? nameOf(key) : nameOf(owner) + (key === undefined ? "" : `.${nameOf(key)}`);
  return new TenonError(
    "INVALID_DECORATOR",
    `@${decorator}() cannot go on ${place}. Put it on ${rightPlace}.`,
  );
}

function uncalled(decorator: string): TenonError {
  return new TenonError("INVALID_DECORATOR", `@${decorator} lacks its parentheses. Write @${decorator}().`);
}

/**
 * Marks a class as one that a container may build. Call it by hand to describe a class from outside.
 *
 * @example
 * Injectable({ deps: [DATABASE_URL] })(Pool);
 */
export function Injectable<const D extends readonly Dependency[]>(
  options: InjectableOptions<D> & { deps: D },
): (target: abstract new (...args: Arguments<D>) => unknown, context?: ClassDecoratorContext) => void;
export function Injectable(
  options?: InjectableOptions,
): (target: AbstractClass, context?: ClassDecoratorContext) => void;
export function Injectable(
  options: InjectableOptions = NO_OPTIONS,
): (target: unknown, context?: DecoratorContext) => void {
  if (typeof options === "function") throw uncalled("Injectable");
  return options === NO_OPTIONS ? bareInjectable : injectableWith(options);
}

function injectableWith(options: InjectableOptions): (target: unknown, context?: DecoratorContext) => void {
  return (target, context, index?: number) => {
    if (typeof target !== "function" || index !== undefined || (context && context.kind !== "class")) {
      throw misplaced("Injectable", "a class", target, context);
    }
    if (options !== NO_OPTIONS) checkOptions(options, OPTIONS, target);
    markInjectable(target as Class, options, context?.metadata);
  };
}

const bareInjectable = /* @__PURE__ */ injectableWith(NO_OPTIONS);

function memberDecorator(name: string, member: MemberAnnotation, extraArguments: unknown[]): MemberDecorator {
  if (extraArguments.length > 0) throw uncalled(name);
  const onFields = !member.assisted;
  const annotateField = (owner: object, key: string | symbol, more?: MemberAnnotation): void => {
    const properties = (annotate(owner).properties ??= new Map<string | symbol, MemberAnnotation>());
    properties.set(key, { ...properties.get(key), ...member, ...more });
  };

  return (target: unknown, key: unknown, index?: number | PropertyDescriptor): void => {
    const context = key as ClassFieldDecoratorContext;
    const isField =
      typeof index !== "number" && (!index || index.set !== undefined || "initializer" in index);
    if (typeof index === "number" && key === undefined) {
      markMetadata(target as AbstractClass, emittedTypes(target as object));
      const parameters = (annotate(target as object).parameters ??= []);
      parameters[index] = { ...parameters[index], ...member };
    } else if (
      onFields &&
      isObject(key) &&
      SETTABLE.includes(context.kind) &&
      !context.static &&
      context.metadata
    ) {
      annotateField(context.metadata, context.name, {
        set: (instance, value) => context.access.set(instance, value),
      });
    } else if (onFields && !isObject(key) && typeof target === "object" && target && isField) {
      markMetadata(target.constructor as AbstractClass, undefined);
      annotateField(target.constructor, key as string | symbol);
    } else {
      const isOnRoute = name === "Inject" && typeof index === "number";
      const hint = isOnRoute ? ". On a route's parameter, write @Injected() from @tenon/http" : "";
      throw misplaced(
        name,
        `a constructor parameter${onFields ? " or an instance field" : ""}${hint}`,
        target,
        key,
      );
    }
  };
}

/** Says what a parameter or field needs. Without an argument, its emitted type is the token. */
export function Inject(dependency?: Dependency): MemberDecorator;
export function Inject(...args: unknown[]): MemberDecorator {
  return memberDecorator("Inject", args.length > 0 ? { dependency: args[0] } : {}, args.slice(1));
}

/** Lets a parameter or field go without when nothing provides it. Its default or initialiser then stays. */
export function Optional(): MemberDecorator;
export function Optional(...args: unknown[]): MemberDecorator {
  return memberDecorator("Optional", { optional: true }, args);
}

/** Marks a parameter that the caller gives, through `factory(Class)` or `container.create`. */
export function Assisted(): ParameterDecorator;
export function Assisted(...args: unknown[]): ParameterDecorator {
  return memberDecorator("Assisted", { assisted: true }, args);
}
