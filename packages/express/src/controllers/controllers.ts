import type { Class, Container, Problem } from "@tenon/core";
import { displayName, type Namespace, within } from "@tenon/core/extension";
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from "express";
import { type Endpoint, routeProblem, serveEndpoints } from "../mount/endpoints.js";
import { checkOptions, containerOf, type ContainerSource, invalidArgument } from "../options.js";
import { routesOn } from "../scope/failure.js";
import { callMethod, type Target } from "../scope/methods.js";
import { andThen, scoped, scopedOnError, sendJson } from "../scope/scoped.js";
import { type InputIssue, readArguments, sendIssues } from "./arguments.js";
import { type MethodNotes, notesOf } from "./notes.js";

/** The options of `controllers`. */
export interface ControllersOptions<Registry extends object = object> {
  /** Checks the wiring against this at once. On a `Router`, the first request is otherwise the first chance. */
  container?: ContainerSource<Registry>;
  /** Answers a request that fails a schema, in place of the 400 with `{ message, issues }`. */
  onInvalid?: (issues: readonly InputIssue[], req: Request, res: Response, next: NextFunction) => unknown;
}

interface Listed {
  readonly controller: Class;
  readonly namespace?: Namespace;
}

/** What is needed of an application from `@tenon/modules`. */
interface Application {
  readonly container: Container;
  readonly controllers: readonly Listed[];
}

type OnInvalid = NonNullable<ControllersOptions["onInvalid"]>;

function targetOf(service: object, method: string | symbol, namespace: Namespace | undefined): Target {
  return { dependency: namespace ? within(namespace, service) : service, name: displayName(service), method };
}

function joinPaths(prefix: string, path: string): string {
  const parts = [prefix, path].map((part) => part.replace(/^\/|\/$/g, "")).filter(Boolean);
  // An optional part of Express 5, such as "{/:id}", brings its own slash.
  return parts.map((part) => (part.startsWith("{/") ? part : `/${part}`)).join("") || "/";
}

/** Error middleware often keeps a status that is already set, and would report a failure as a success. */
function withdrawStatus(status: number): ErrorRequestHandler {
  return (error, _req, res, next) => {
    if (!res.headersSent && res.statusCode === status) res.status(200);
    next(error);
  };
}

function answerInvalid(onInvalid: OnInvalid, ...[issues, req, res, next]: Parameters<OnInvalid>): unknown {
  const { statusCode } = res;
  const passOn = (value?: unknown): void => {
    if (routesOn(value) && !res.headersSent) res.status(statusCode);
    next(value);
  };
  // The response stands for "no result", so that nothing answers for a handler that answers late.
  return andThen(onInvalid(issues, req, res.status(400), passOn), (result) => result ?? res);
}

function methodHandlers(target: Target, notes: MethodNotes, onInvalid: OnInvalid): Endpoint["handlers"] {
  const { status } = notes;
  const parameters = Array.from(notes.parameters);
  const takesResponse = parameters.some((note) => note?.source === "res");
  const handler = scoped(
    (scope, req, res, next) =>
      andThen(readArguments(parameters, req, res), ({ args, issues }) => {
        if (issues) return answerInvalid(onInvalid, issues, req, res, next);
        if (status !== undefined) res.status(status);
        return callMethod(scope, target, args);
      }),
    (result, res) => {
      if (result !== undefined || takesResponse) sendJson(result, res);
      else if (status === undefined && res.statusCode === 200) res.status(204).end();
      else res.end();
    },
  );
  return status === undefined ? [handler] : [handler, withdrawStatus(status)];
}

function isClass(middleware: object): boolean {
  const { prototype } = middleware as { prototype?: { use?: unknown } };
  return (
    typeof prototype?.use === "function" || /^class\b/.test(Function.prototype.toString.call(middleware))
  );
}

/** Puts middleware round a route's own handlers. Error middleware goes after them, the nearest first. */
function withMiddleware(
  middleware: readonly object[],
  namespace: Namespace | undefined,
  target: Target,
  handlers: Endpoint["handlers"],
): Pick<Endpoint, "targets" | "handlers"> {
  const targets = [target];
  const before: RequestHandler[] = [];
  const after: ErrorRequestHandler[] = [];
  for (const each of middleware) {
    const call = each as (...args: unknown[]) => unknown;
    if (isClass(each)) {
      const use = targetOf(each, "use", namespace);
      targets.push(use);
      before.push(scoped((scope, ...args) => callMethod(scope, use, args)));
    } else if (call.length === 4) {
      after.unshift(scopedOnError((error) => (_scope, req, res, next) => call(error, req, res, next)));
    } else before.push(scoped((_scope, ...args) => call(...args)));
  }
  return { targets, handlers: [...before, ...handlers, ...after] };
}

/** A parameter of a path: `:name`, `*name` or, on Express 5, `:"any name"`. */
const PARAMETER = /(?<!\\)[:*](?:"([^"]+)"|([\p{ID_Continue}$]+))/gu;

/** What is wrong with the decorators of one method. */
function mistakesIn(method: unknown, { parameters }: MethodNotes, paths: string[]): string[] {
  if (paths.length === 0) return ["It has decorators but no route. Add one, such as @Get()."];
  const inPaths = paths.flatMap((path) =>
    Array.from(path.matchAll(PARAMETER), ([, quoted, bare]) => quoted ?? bare!),
  );
  // Paths are matched percent-encoded, which would change such a name.
  const mistakes = inPaths
    .filter((name) => /[^!-~]/.test(name))
    .map(
      (name) => `The parameter "${name}" has a space or is not ASCII. Rename it with a to z, digits and _.`,
    );
  const required = typeof method === "function" ? method.length : 0;
  for (let index = 0; index < Math.max(required, parameters.length); index++) {
    const note = parameters[index];
    if (!note && index < required) {
      mistakes.push(
        `Nothing fills parameter ${index}. Give it @Param(), @Query(), @Body(), @Headers(), @Req() or @Res().`,
      );
    } else if (note?.source === "params" && /\D/.test(note.name ?? "") && !inPaths.includes(note.name!)) {
      mistakes.push(
        `@Param("${note.name}") is not in ${paths.join(" or ")}. Add :${note.name} to the path or, for a ` +
          "parameter of the path that the controllers are mounted on, take them all with @Param().",
      );
    }
  }
  return mistakes;
}

function endpointsOf(
  { controller, namespace }: Listed,
  onInvalid: OnInvalid,
  problems: Problem[],
): Endpoint[] {
  const name = displayName(controller);
  const { prefix, middleware, methods } = typeof controller === "function" ? notesOf(controller) : {};
  if (prefix === undefined || !middleware || !methods) {
    problems.push(
      routeProblem(name, "It is no controller. Give a class that has @Controller() from @tenon/express."),
    );
    return [];
  }
  return [...methods].flatMap(([key, notes]) => {
    const origin = `${name}.${displayName(key)}${namespace ? ` in ${namespace.name}` : ""}`;
    const routes = notes.routes.map(({ http, path }) => ({ http, path: joinPaths(prefix, path) }));
    const paths = routes.map(({ path }) => path);
    const method = (controller.prototype as Record<typeof key, unknown>)[key];
    for (const mistake of mistakesIn(method, notes, paths)) problems.push(routeProblem(origin, mistake));

    const target = targetOf(controller, key, namespace);
    const handlers = methodHandlers(target, notes, onInvalid);
    const chain = withMiddleware([...middleware, ...notes.middleware], namespace, target, handlers);
    return routes.map((route) => ({ ...route, origin, ...chain }));
  });
}

/**
 * Middleware that serves the routes of an application's controllers, or of the given classes. It goes after
 * `requestScope()`. Wiring mistakes and duplicate routes throw, all together, no later than `app.use()`.
 *
 * @example
 * app.use(requestScope(application), controllers(application));
 */
export function controllers<Registry extends object>(
  source: Application | readonly Class[],
  options: ControllersOptions<Registry> = {},
): RequestHandler {
  checkOptions(options, { container: "object", onInvalid: "function" }, "controllers");
  const application = Array.isArray(source) ? undefined : (source as Application);
  const listed = Array.isArray(source)
    ? source.map((controller: Class) => ({ controller }))
    : application?.controllers;
  if (!Array.isArray(listed)) {
    throw invalidArgument(
      `controllers() was given ${displayName(source)}. Give an array of classes, or the awaited result of createApplication().`,
    );
  }
  const given = options.container ?? application;
  const problems: Problem[] = [];
  const endpoints = listed.flatMap((each: Listed) =>
    endpointsOf(each, options.onInvalid ?? sendIssues, problems),
  );
  return serveEndpoints(endpoints, problems, given && containerOf(given, "controllers"));
}
