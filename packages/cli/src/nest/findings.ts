// The wording of what only NestJS's rules find.
import type { Class, Problem } from "@tenon/core";
import { createProblem, displayName, factsOf, type Site } from "@tenon/core/extension";
import { isModule } from "@tenon/modules/extension";
import { isNestProvider } from "@tenon/modules/nest";
import { packageOf } from "../advice/packages.js";
import type { Finding } from "../inspection.js";
import type { Entry } from "../locate/portable.js";
import { hasRoutes, nameOf } from "./metadata.js";

export function described(role: string): string {
  if (role === "middleware") return role;
  return role === "interceptor" ? `an ${role}` : `a ${role}`;
}

function classSites(...types: Class[]): Site[] {
  return types.map((type) => ({ kind: "class", class: type }));
}

/** An entry, and then the entries that bring its module in. */
function entrySites(entry: Entry | undefined): Site[] {
  const sites = [];
  for (; entry; entry = entry.via) sites.push(entry);
  return sites;
}

export function uninjected(type: Class, index: number, module: Class): Finding {
  const name = nameOf(type);
  const from = packageOf(type)?.name;
  return createProblem("UNINJECTED_PARAMETER", [name], {
    what: `Parameter ${index} of ${name} has no type that NestJS can read, so it is undefined.`,
    fix: from
      ? `${name} is part of ${from}. If it needs an argument, provide it with useFactory.`
      : `Decorate ${name} with @Injectable(), and compile with emitDecoratorMetadata.`,
    sites: [{ kind: "parameter", class: type, index }, ...classSites(module)],
    choices: from || isNestProvider(type) ? [] : [[{ kind: "injectable", class: type }]],
  });
}

export function sourceless(token: unknown, entry: Entry): Problem {
  const module = displayName(entry.module);
  return createProblem("INVALID_PROVIDER", [module, displayName(token)], {
    what: `The provider of ${displayName(token)} in ${module} has no useClass, useValue, useFactory or useExisting.`,
    fix: "Give it one. If it has one that is undefined, two files probably import each other.",
    token,
    sites: entrySites(entry),
  });
}

export function notAClass(token: unknown, user: Class, kind: string, module: Class): Problem {
  return createProblem("INVALID_PROVIDER", [displayName(module)], {
    what: `${nameOf(user)} in ${displayName(module)} has ${described(kind)} that is a function and no class.`,
    fix: 'If it makes a class, call it, as in AuthGuard("jwt").',
    token,
    sites: classSites(user, module),
  });
}

export function methodless(type: Class, kind: string, method: string, module: Class): Problem {
  const name = nameOf(type);
  return createProblem("INVALID_PROVIDER", [displayName(module), name], {
    what: `The ${kind} ${name} in ${displayName(module)} has no ${method}() method, so it cannot run.`,
    fix: `Add ${method}(), or name the class that was meant.`,
    sites: classSites(type, module),
  });
}

export function methodlessValue(key: string, method: string, entry: Entry): Problem {
  const module = displayName(entry.module);
  return createProblem("INVALID_PROVIDER", [module, key], {
    what: `The useValue of ${key} in ${module} has no ${method}() method, so it cannot run.`,
    fix: "Give it an instance. For a class, write useClass.",
    sites: entrySites(entry),
  });
}

export function noController(type: Class, entry: Entry): Problem {
  const [name, module] = [nameOf(type), displayName(entry.module)];
  const list = isModule(type) ? "imports" : "providers";
  return createProblem("INVALID_MODULE", [module, name], {
    what: `${module} lists ${name} under controllers, but it has no @Controller().`,
    fix: `Add the decorator, or move the class to ${list}.`,
    token: type,
    origin: type,
    sites: entrySites(entry),
    choices: hasRoutes(type) ? [] : [[{ kind: "move", entry, list }]],
  });
}

export function strayMiddleware(value: unknown, module: Class): Problem {
  return createProblem("INVALID_MODULE", [displayName(module)], {
    what: `${displayName(module)}.configure() applies ${displayName(value)}, which is neither a class nor a function.`,
    fix: "Give apply() the middleware's class, not an instance of it.",
    sites: [{ kind: "method", class: module, key: "configure" }],
  });
}

/** A problem of middleware that may never be applied. */
export function ifApplied(found: Problem): Finding {
  const facts = factsOf(found);
  const note = `The start fails only if configure() applies ${found.path[0]}, which depends on what its module is injected with.`;
  return createProblem(found.code, found.path, { ...facts, fix: `${facts.fix}\n\n${note}` });
}
