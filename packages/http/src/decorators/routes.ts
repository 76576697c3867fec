import { type Class, Injectable, type InjectableOptions } from "@tenon/core";
import { displayName, markAwaited } from "@tenon/core/extension";
import { declarationOf, type HttpMethod, openController } from "./declarations.js";
import {
  checkFunctions,
  invalidDecorator,
  isOnClass,
  type OnClass,
  onClassOrMethod,
  type OnMethod,
  onMethod,
} from "./placement.js";
import { shared } from "./shared.js";

/** The options of `@Controller`. */
export interface ControllerOptions extends InjectableOptions {
  /** What the paths of its routes start with. */
  path?: string;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each server has arguments of its own
type AnyFunction = (...args: any[]) => unknown;

/** A function in the server's own form, or a class whose `use` method has that form. */
type AnyMiddleware = AnyFunction | Class<{ use: AnyFunction }>;

/** By this mark `@tenon/modules` can warn of a controller that is listed under `providers`. */
const IS_CONTROLLER = Symbol.for("tenon.controller");

/**
 * Marks a class as a group of routes, and as injectable. The options are those of `@Injectable`, and `path`.
 *
 * @example
 * @Controller({ path: "orders", scope: "request" })
 */
export const Controller = shared("Controller", (prefix: string | ControllerOptions = ""): OnClass => {
  const { path = "", ...options } = typeof prefix === "string" ? { path: prefix } : { ...prefix };
  if (typeof path !== "string" || Array.isArray(prefix) || !["string", "object"].includes(typeof prefix)) {
    throw invalidDecorator("Controller", 'takes one path. Write @Controller(), or @Controller("orders").');
  }
  return (target: unknown, context?: unknown, descriptor?: unknown) => {
    if (!isOnClass(target, context, descriptor)) {
      throw invalidDecorator("Controller", `cannot go on ${displayName(context)}. Put it on a class.`);
    }
    Injectable(options)(target, context as ClassDecoratorContext | undefined);
    openController(target.prototype as object).prefix = path;
    // Under standard decorators, the class does not have its metadata yet.
    const { metadata } = Object(context) as Partial<ClassDecoratorContext>;
    for (const { methods } of [declarationOf(target), ...(metadata ? [openController(metadata)] : [])])
      for (const key of methods.keys()) markAwaited(target, key);
    Reflect.defineProperty(target, IS_CONTROLLER, { value: true });
  };
});

function routeDecorator(name: string): (path?: string) => OnMethod {
  const method = name.toUpperCase() as HttpMethod;
  return shared(name, (path = "") => {
    if (typeof path !== "string") {
      throw invalidDecorator(name, `takes one path. Write @${name}(), or @${name}(":id").`);
    }
    return onMethod(name, ({ routes }) => routes.unshift({ method, path }));
  });
}

/** Serves GET requests, and HEAD requests too, for a path below the controller's. */
export const Get = routeDecorator("Get");
/** Serves POST requests for a path below the controller's. */
export const Post = routeDecorator("Post");
/** Serves PUT requests for a path below the controller's. */
export const Put = routeDecorator("Put");
/** Serves PATCH requests for a path below the controller's. */
export const Patch = routeDecorator("Patch");
/** Serves DELETE requests for a path below the controller's. */
export const Delete = routeDecorator("Delete");
/** Serves HEAD requests for a path below the controller's. Put it before a `@Get` of the same path. */
export const Head = routeDecorator("Head");
/** Serves OPTIONS requests for a path below the controller's. */
export const Options = routeDecorator("Options");
/** Serves requests of every method for a path below the controller's. */
export const All = routeDecorator("All");

/**
 * Runs the server's own kind of middleware before a route, or before every route of a class: the class's first,
 * then in the order written. A middleware class is resolved in the request's scope, as the controller's module sees it.
 */
export const Use = shared("Use", (...middleware: AnyMiddleware[]): OnClass & OnMethod => {
  checkFunctions("Use", middleware, "functions, or classes that have a use() method");
  return onClassOrMethod("Use", (declaration) => declaration.middleware.unshift(...middleware));
});

/** Like `@Use`, but after the guards have admitted the request, and before validation. It is the place for an upload's parser. */
export function UseAfterGuards(...middleware: AnyMiddleware[]): OnClass & OnMethod {
  checkFunctions("UseAfterGuards", middleware, "functions, or classes that have a use() method");
  return onClassOrMethod("UseAfterGuards", (declaration) =>
    (declaration.middlewareAfterGuards ??= []).unshift(...middleware),
  );
}
