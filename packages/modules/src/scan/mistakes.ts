import type { Class, ErrorCode, Problem, TenonError } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { isDeclaredModule, isDynamicModule, type ListName } from "../declare/module.js";
import { describe, isClass, isRecord, messageOf } from "../declare/values.js";
import type { ModuleNode, Place } from "./module-node.js";

// The messages for everything that can be wrong with a module.

/** What is wrong with an entry, as the rest of a sentence that starts with its place, and the fix. */
export type Mistake = readonly [what: string, fix: string];

const FILE_CYCLE = "If it is imported, two files probably import each other";

const USE_NEST_PACKAGE =
  "If the application serves no routes, start it with createApplicationContext from @tenon/nest.";

function problem(code: ErrorCode, path: string[], message: string): Problem {
  return { code, path, message: `[${code}] ${message}` };
}

/** What stands in no module's list, such as the root, has a description in place of a place. */
export function nameOf(place: Place | string): string {
  if (typeof place === "string") return place;
  const { module, list, index, dynamic } = place;
  return `${list}[${index}] of ${dynamic ? "the dynamic " : ""}${module.name}`;
}

export function pathOf(place: Place | string): string[] {
  return typeof place === "string" ? [] : [place.module.name];
}

export function mistakeAt(place: Place | string, [what, fix]: Mistake): Problem {
  return problem("INVALID_MODULE", pathOf(place), `${nameOf(place)} ${what}.\n\n${fix}`);
}

export function mistakeIn({ name }: ModuleNode, [what, fix]: Mistake): Problem {
  return problem("INVALID_MODULE", [name], `${name} ${what}.\n\n${fix}`);
}

/** Core's refusal of a provider, with the place where it is listed. */
export function refusedAt(place: Place | string, { code, path, message }: TenonError): Problem {
  const reason = message.replace(`[${code}] `, "").replace(" of provider 0", "");
  return problem(code, [...pathOf(place), ...path], `${nameOf(place)} is refused.\n\n${reason}`);
}

export function unknownKey(key: string, keys: readonly string[], dynamic: boolean): Mistake {
  const instead = key === "global" ? " To make it global, decorate it with @Global()." : "";
  return [
    `has the unknown key "${key}" in ${dynamic ? "its dynamic module" : "@Module"}`,
    `Use only ${keys.join(", ")}.${instead}`,
  ];
}

export function noMetadata(argument: unknown): Mistake {
  return [`gives @Module ${describe(argument)}`, "Give it an object, as in @Module({ providers: [...] })."];
}

export function noList(list: ListName, value: unknown): Mistake {
  return [`has ${describe(value)} as its ${list}`, `Give an array: ${list}: [...].`];
}

function strayEntry(entry: unknown, wanted: string, cycleFix: string): Mistake {
  const what = `is ${describe(entry)}`;
  if (entry === undefined) return [what, `${FILE_CYCLE}: ${cycleFix}. Otherwise give ${wanted}.`];
  if (Array.isArray(entry)) return [what, "Spread it into the list."];
  return [what, entry ? `Give ${wanted}.` : "To leave an entry out, write ...(condition ? [entry] : [])."];
}

export function noModule(entry: unknown): Mistake {
  if (isRecord(entry) && "provide" in entry) return providerImported(entry.provide);
  if (isDynamicModule(entry)) {
    return [`is a dynamic module whose "module" is ${describe(entry.module)}`, "Give it the module's class."];
  }
  if (typeof entry === "function") {
    return ["is a function", "Call it if it makes a dynamic module, or wrap it in forwardRef()."];
  }
  return strayEntry(
    entry,
    "a module class or a dynamic module",
    "write forwardRef(() => OtherModule) in both",
  );
}

export function providerImported(token: unknown): Mistake {
  const name = displayName(token);
  return [
    `is ${name}, which is a provider and not a module`,
    `Move ${name} to providers, or import the module that exports it.`,
  ];
}

export function failedImport(cause: unknown): Mistake {
  return [`could not be loaded: ${messageOf(cause)}`, "Its promise was rejected, or its forwardRef threw."];
}

export function endlessImport(type: Class): Mistake {
  return [
    `makes a new dynamic ${type.name} each time, without end`,
    "Make each dynamic module of the cycle once, keep it in a constant, and give that to forwardRef.",
  ];
}

export function neverImported(type: Class): Problem {
  const name = displayName(type);
  const message = `There is no ${name} to override.\n\nNo module imports it. Remove the override, or import it.`;
  return problem("INVALID_MODULE", [name], message);
}

export function noProvider(entry: unknown, list: ListName): Mistake {
  const type = isDynamicModule(entry) ? entry.module : entry;
  if (isClass(type) && (type !== entry || isDeclaredModule(type))) {
    return [`is ${displayName(type)}, which is a module`, "Move it to imports."];
  }
  const wanted = list === "controllers" ? "a class" : "a class or { provide, ... }";
  return strayEntry(entry, wanted, "move the class to a file that does not import this module");
}

export function noExport(entry: unknown): Mistake {
  return strayEntry(entry, "a token, a provider or a module", "write forwardRef(() => Other)");
}

export function notProvided(module: ModuleNode, token: unknown): Mistake {
  const name = displayName(token);
  if (isClass(token) && isDeclaredModule(token)) {
    return [`is ${name}, which ${module.name} does not import`, `Add ${name} to its imports too.`];
  }
  const owner = [...module.imports].find(({ providers }) => providers.has(token as object));
  return [
    `is ${name}, which ${module.name} does not provide`,
    owner
      ? `${name} comes from ${owner.name}. Export ${owner.type.name} instead, which passes on its exports.`
      : `Add ${name} to its providers, or remove the export.`,
  ];
}

export function enhancer(token: unknown): Mistake {
  return [
    `provides NestJS's ${displayName(token)}, which createApplication does not support`,
    "It would never run. Do its work in middleware, and remove the provider. " + USE_NEST_PACKAGE,
  ];
}

export const MIDDLEWARE: Mistake = [
  "has a configure() method for NestJS's middleware, which createApplication does not support",
  "It would never run. Mount the middleware on the HTTP server, and remove the method. " + USE_NEST_PACKAGE,
];
