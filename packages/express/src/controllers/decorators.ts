import { type AbstractClass, type Class, Injectable, type InjectableOptions } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import type { Endpoint } from "../mount/endpoints.js";
import { invalidDecorator, type MethodNotes, openMethodNotes, openNotes } from "./notes.js";

/** The options of `@Controller`. */
export interface ControllerOptions extends InjectableOptions {
  /** What the paths of its routes start with. */
  path?: string;
}

/** What a class given to `@Use` implements. */
export interface Middleware {
  use(req: Request, res: Response, next: NextFunction): unknown;
}

/** Decorates a class, under either decorator standard. */
type OnClass = (target: AbstractClass, context?: ClassDecoratorContext) => void;

/** Decorates an instance method, under either decorator standard. */
interface OnMethod {
  (target: object, key: string | symbol, descriptor: PropertyDescriptor): void;
  (method: unknown, context: ClassMethodDecoratorContext): void;
}

function isOnClass(target: unknown, key: unknown, descriptor: unknown): target is AbstractClass {
  const kind = (key as DecoratorContext | undefined)?.kind;
  return typeof target === "function" && descriptor === undefined && (key === undefined || kind === "class");
}

function methodNotes(name: string, target: unknown, key: unknown, descriptor: unknown): MethodNotes {
  if (typeof key === "object") {
    const context = key as DecoratorContext;
    if (context.kind === "method" && !context.static && !context.private && context.metadata) {
      return openMethodNotes(context.metadata, context.name);
    }
  } else if (typeof target === "object" && typeof (descriptor as PropertyDescriptor)?.value === "function") {
    return openMethodNotes(target!.constructor, key as string | symbol);
  }
  throw invalidDecorator(
    name,
    `cannot go on ${displayName(key ?? target)}. Put it on a public instance method.`,
  );
}

/**
 * Marks a class as a group of routes, and as injectable. The options are those of `@Injectable`, and `path`.
 *
 * @example
 * @Controller({ path: "orders", scope: "request" })
 */
export function Controller(prefix: string | ControllerOptions = ""): OnClass {
  const { path = "", ...options } = typeof prefix === "string" ? { path: prefix } : { ...prefix };
  if (typeof path !== "string" || Array.isArray(prefix) || !["string", "object"].includes(typeof prefix)) {
    throw invalidDecorator("Controller", 'takes one path. Write @Controller(), or @Controller("orders").');
  }
  return (target: unknown, context?: unknown, descriptor?: unknown) => {
    if (!isOnClass(target, context, descriptor)) {
      throw invalidDecorator("Controller", `cannot go on ${displayName(context)}. Put it on a class.`);
    }
    Injectable(options)(target, context as ClassDecoratorContext | undefined);
    openNotes(target).prefix = path;
  };
}

// Decorators are applied from the bottom up, so those that may repeat add to the front of their lists.

function routeDecorator(name: string): (path?: string) => OnMethod {
  const http = name.toLowerCase() as Endpoint["http"];
  return (path = "") => {
    if (typeof path !== "string") {
      throw invalidDecorator(name, `takes one path. Write @${name}(), or @${name}(":id").`);
    }
    return (target: unknown, key: unknown, descriptor?: unknown) => {
      methodNotes(name, target, key, descriptor).routes.unshift({ http, path });
    };
  };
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

/** The status of a route's response when it succeeds. Without it that is 200, or 204 for no result. */
export function HttpCode(status: number): OnMethod {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    throw invalidDecorator("HttpCode", `was given ${displayName(status)}. Give a status from 200 to 599.`);
  }
  return (target: unknown, key: unknown, descriptor?: unknown) => {
    methodNotes("HttpCode", target, key, descriptor).status = status;
  };
}

/**
 * Runs middleware before a route, or before every route of a class: the class's first, then in the order
 * written. A middleware class is resolved in the request's scope, as the controller's module sees it.
 */
export function Use(...middleware: (RequestHandler | Class<Middleware>)[]): OnClass & OnMethod;
export function Use(
  ...middleware: (RequestHandler | ErrorRequestHandler | Class<Middleware>)[]
): OnClass & OnMethod;
export function Use(...middleware: object[]): OnClass & OnMethod {
  const wrong = middleware.findIndex((each) => typeof each !== "function");
  if (wrong >= 0 || middleware.length === 0) {
    const given = wrong >= 0 ? `${displayName(middleware[wrong])} as argument ${wrong}` : "nothing";
    throw invalidDecorator("Use", `was given ${given}. Give functions, or classes that have a use() method.`);
  }
  return (target: unknown, key?: unknown, descriptor?: unknown) => {
    const notes = isOnClass(target, key, descriptor)
      ? openNotes(target)
      : methodNotes("Use", target, key, descriptor);
    notes.middleware.unshift(...middleware);
  };
}
