// The wording of what only NestJS's rules find, and NestJS's fixes for what Tenon finds.
import type { Class, ErrorCode, Problem } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { Warning } from "../inspection.js";
import { BUILT_IN_CLASSES } from "./installed.js";
import { nameOf } from "./metadata.js";

/** What TypeScript emits for a type that does not exist at run time. */
export const ERASED = [
  "Object",
  "Function",
  "String",
  "Number",
  "Boolean",
  "Array",
  "Symbol",
  "BigInt",
  "Promise",
];

/** For each name that no provider has: "controller", "middleware", or a kind of enhancer. */
export type Roles = ReadonlyMap<string, string>;

function described(role: string): string {
  if (role === "middleware") return role;
  return role === "interceptor" ? `an ${role}` : `a ${role}`;
}

function problem(code: ErrorCode, path: readonly string[], ...paragraphs: string[]): Problem {
  return { code, path: [...path], message: `[${code}] ${paragraphs.join("\n\n")}` };
}

export function uninjected(type: Class, index: number): Warning {
  const name = nameOf(type);
  return {
    code: "UNINJECTED_PARAMETER",
    path: [name],
    message:
      `[UNINJECTED_PARAMETER] Parameter ${index} of ${name} has no type that NestJS can read, so it is undefined.\n\n` +
      `Decorate ${name} with @Injectable(), and compile with emitDecoratorMetadata.`,
  };
}

export function sourceless(token: unknown, module: string): Problem {
  return problem(
    "INVALID_PROVIDER",
    [module, displayName(token)],
    `The provider of ${displayName(token)} in ${module} has no useClass, useValue, useFactory or useExisting.`,
    "Give it one. If it has one that is undefined, two files probably import each other.",
  );
}

export function notAClass(user: Class, kind: string, module: string): Problem {
  return problem(
    "INVALID_PROVIDER",
    [module],
    `${nameOf(user)} in ${module} has ${described(kind)} that is a function and no class.`,
    'If it makes a class, call it, as in AuthGuard("jwt").',
  );
}

export function methodless(type: Class, kind: string, method: string, module: string): Problem {
  const name = nameOf(type);
  return problem(
    "INVALID_PROVIDER",
    [module, name],
    `The ${kind} ${name} in ${module} has no ${method}() method, so it cannot run.`,
    `Add ${method}(), or name the class that was meant.`,
  );
}

export function methodlessValue(key: string, method: string, module: string): Problem {
  return problem(
    "INVALID_PROVIDER",
    [module, key],
    `The useValue of ${key} in ${module} has no ${method}() method, so it cannot run.`,
    "Give it an instance. For a class, write useClass.",
  );
}

export function noController(type: Class, module: string): Problem {
  const name = nameOf(type);
  return problem(
    "INVALID_MODULE",
    [module, name],
    `${module} lists ${name} under controllers, but it has no @Controller().`,
    "Add the decorator, or move the class to providers.",
  );
}

export function strayMiddleware(value: unknown, module: string): Problem {
  return problem(
    "INVALID_MODULE",
    [module],
    `${module}.configure() applies ${displayName(value)}, which is neither a class nor a function.`,
    "Give apply() the middleware's class, not an instance of it.",
  );
}

/** A problem of middleware that may never be applied. */
export function ifApplied(found: Problem): Warning {
  const note = `The start fails only if configure() applies ${found.path[0]}, which depends on what its module is injected with.`;
  return { ...found, message: `${found.message}\n\n${note}` };
}

/** Core's message is a headline, the drawing of a path, and a fix. This keeps the drawing. */
function reword(found: Problem, fix: string, what?: string, code = found.code): Problem {
  const [headline, drawing] = found.message.replace(/^\[\w+\] /, "").split("\n\n");
  return problem(code, found.path, what ?? headline!, drawing!, fix);
}

function rewordMissing(found: Problem, roles: Roles): Problem {
  const [consumer, name] = found.path.slice(-2) as [string, string];
  if (name === "undefined") {
    const fix = "Two files probably import each other. Write @Inject(forwardRef(() => Other)) in both.";
    return reword(found, fix, `A dependency of ${consumer} is undefined.`, "UNKNOWN_PARAMETER_TYPE");
  }
  if (name === "itself") {
    const fix =
      "NestJS does not look further for a provider's own token. Remove the dependency, or use another token.";
    return reword(found, fix, `${consumer} injects its own token.`, "CIRCULAR_DEPENDENCY");
  }
  if (ERASED.includes(name)) {
    const fix =
      "An interface, a primitive, a union or an `import type` is no token, and a default value does not help. " +
      "Name a token with @Inject(), or add @Optional(). If the type is a class, two files may import each other.";
    return reword(
      found,
      fix,
      `A dependency of ${consumer} has the type ${name} at run time.`,
      "UNKNOWN_PARAMETER_TYPE",
    );
  }
  if (roles.get(name) === "controller") {
    return reword(
      found,
      `${name} is a controller, which cannot be injected. Move what ${consumer} needs of it into a provider.`,
    );
  }
  if (roles.has(name)) {
    return reword(
      found,
      `Using ${name} as ${described(roles.get(name)!)} does not provide it. Add it to providers too.`,
    );
  }
  if (BUILT_IN_CLASSES.includes(name)) {
    return reword(
      found,
      `This ${name} is not that of the application's @nestjs/core. Look for a second copy of that package.`,
    );
  }
  const role = roles.get(consumer) ?? "controller";
  if (role === "controller") return found;
  return {
    ...found,
    message: `${found.message}\nNestJS builds ${described(role)} in each module that uses it, from what that module sees.`,
  };
}

/** A problem of Tenon's, with the fix that works in NestJS. */
export function inNestTerms(found: Problem, roles: Roles): Problem {
  switch (found.code) {
    case "MISSING_PROVIDER":
      return rewordMissing(found, roles);
    case "CIRCULAR_DEPENDENCY":
      return reword(
        found,
        "Move what they share into another provider, or write @Inject(forwardRef(() => Other)) on both sides.",
      );
    case "CAPTIVE_DEPENDENCY":
      return reword(
        found,
        "NestJS never promotes an application-wide enhancer. Give its provider scope: Scope.REQUEST.",
      );
    default:
      return found;
  }
}
