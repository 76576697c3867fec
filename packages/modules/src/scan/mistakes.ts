import type { Class, Problem, TenonError } from "@tenon/core";
import { createProblem, displayName, factsOf, type Site } from "@tenon/core/extension";
import { isDeclaredModule, isDynamicModule, isModule, type ListName } from "../declare/module.js";
import {
  describe,
  isClass,
  isForwardRef,
  isPromise,
  isRecord,
  isToken,
  messageOf,
} from "../declare/values.js";
import type { Entry, ModuleNode } from "./module-node.js";

// The messages for everything that can be wrong with a module.

/** What an entry is, for advice to go on from. */
export interface Misplaced {
  /** An `unread` entry may have been meant to be a module. An `unprovided` one is an export. */
  readonly is?: "provider" | "module" | "unread" | "unprovided";
  readonly token?: unknown;
}

/** What is wrong with an entry, as the rest of a sentence that starts with its place, and the fix. `advise` words an empty one. */
export type Mistake = readonly [what: string, fix: string, misplaced?: Misplaced];

const UNREAD: Misplaced = { is: "unread" };

/** The entry or the module that a problem is a mistake in. */
interface Finding {
  readonly place: Entry | ModuleNode;
  readonly misplaced: Misplaced | undefined;
}

const found = new WeakMap<Problem, Finding>();

export function mistakeBehind(problem: Problem): Finding | undefined {
  return found.get(problem);
}

const FILE_CYCLE = "If it is imported, two files probably import each other";

const USE_NEST_PACKAGE =
  "If the application serves no routes, start it with createApplicationContext from @tenon/nest.";

/** What stands in no module's list, such as the root, has a description in place of a place. */
export function nameOf(place: Entry | string): string {
  if (typeof place === "string") return place;
  const { module, list, index, dynamic } = place;
  return `${list}[${index}] of ${dynamic ? "the dynamic " : ""}${module.name}`;
}

export function pathOf(place: Entry | string): string[] {
  return typeof place === "string" ? [] : [place.module.name];
}

function remember(problem: Problem, place: Entry | ModuleNode | string, misplaced?: Misplaced): Problem {
  if (typeof place !== "string") found.set(problem, { place, misplaced });
  return problem;
}

export function mistakeAt(place: Entry | string, [what, fix, misplaced]: Mistake): Problem {
  const facts = { what: `${nameOf(place)} ${what}.`, fix, token: misplaced?.token };
  return remember(createProblem("INVALID_MODULE", pathOf(place), facts), place, misplaced);
}

export function mistakeIn(module: ModuleNode, mistake: Mistake): Problem {
  const [{ name, type }, [what, fix]] = [module, mistake];
  const sites: Site[] = mistake === MIDDLEWARE ? [{ kind: "method", class: type, key: "configure" }] : [];
  return remember(createProblem("INVALID_MODULE", [name], { what: `${name} ${what}.`, fix, sites }), module);
}

/** Core's refusal of a provider, with the place where it is listed. */
export function refusedAt(place: Entry | string, error: TenonError): Problem {
  const value = typeof place === "string" ? undefined : place.value;
  // Core would name its position among the arguments of register().
  const fix =
    isRecord(value) && !isToken(value.provide)
      ? `Its "provide" is ${describe(value.provide)}, which is no token. Use a class, token(), a string, a symbol or an object.` +
        (value.provide === undefined ? ` ${FILE_CYCLE}.` : "")
      : factsOf(error).what;
  const facts = { what: `${nameOf(place)} is refused.`, fix };
  return remember(createProblem(error.code, [...pathOf(place), ...error.path], facts), place);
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

function strayEntry(entry: unknown, wanted: string, cycleFix: string, unread?: Misplaced): Mistake {
  const what = `is ${describe(entry)}`;
  if (entry === undefined) return [what, `${FILE_CYCLE}: ${cycleFix}. Otherwise give ${wanted}.`, unread];
  if (Array.isArray(entry)) return [what, "Spread it into the list.", unread];
  return [what, entry ? `Give ${wanted}.` : "To leave an entry out, write ...(condition ? [entry] : [])."];
}

export function noModule(entry: unknown): Mistake {
  if (isRecord(entry) && "provide" in entry) return providerImported(entry.provide);
  if (isDynamicModule(entry)) {
    return [
      `is a dynamic module whose "module" is ${describe(entry.module)}`,
      "Give it the module's class.",
      UNREAD,
    ];
  }
  if (typeof entry === "function") {
    return ["is a function", "Call it if it makes a dynamic module, or wrap it in forwardRef().", UNREAD];
  }
  return strayEntry(
    entry,
    "a module class or a dynamic module",
    "write forwardRef(() => OtherModule) in both",
    UNREAD,
  );
}

export function providerImported(token: unknown): Mistake {
  const name = displayName(token);
  return [
    `is ${name}, which is a provider and not a module`,
    `Move ${name} to providers, or import the module that exports it.`,
    { is: "provider", token },
  ];
}

export function failedImport(cause: unknown): Mistake {
  return [
    `could not be loaded: ${messageOf(cause)}`,
    "Its promise was rejected, or its forwardRef threw.",
    UNREAD,
  ];
}

export function endlessImport(type: Class): Mistake {
  return [
    `makes a new dynamic ${type.name} each time, without end`,
    "Make each dynamic module of the cycle once, keep it in a constant, and give that to forwardRef.",
  ];
}

export function neverImported(type: Class): Problem {
  const name = displayName(type);
  const fix = "No module imports it. Remove the override, or import it.";
  return createProblem("INVALID_MODULE", [name], { what: `There is no ${name} to override.`, fix });
}

function refersToModule(entry: unknown): boolean {
  try {
    const target = isForwardRef(entry) && entry.forwardRef();
    return isModule(target) || isPromise(target);
  } catch {
    return false;
  }
}

export function noProvider(entry: unknown, list: ListName): Mistake {
  if (isPromise(entry)) return ["is a promise, which only imports may hold", "", { is: "module" }];
  if (refersToModule(entry)) return ["is a forwardRef to a module", "", { is: "module" }];
  const type = isDynamicModule(entry) ? entry.module : entry;
  if (isClass(type) && (type !== entry || isDeclaredModule(type))) {
    return [`is ${displayName(type)}, which is a module`, "", { is: "module", token: type }];
  }
  const wanted = list === "controllers" ? "a class" : "a class or { provide, ... }";
  return strayEntry(entry, wanted, "move the class to a file that does not import this module");
}

export function noExport(entry: unknown): Mistake {
  return strayEntry(entry, "a token, a provider or a module", "write forwardRef(() => Other)", UNREAD);
}

export function notProvided(module: ModuleNode, token: unknown): Mistake {
  const isModule = isClass(token) && isDeclaredModule(token);
  return [
    `is ${displayName(token)}, which ${module.name} does not ${isModule ? "import" : "provide"}`,
    "",
    { is: isModule ? "module" : "unprovided", token },
  ];
}

export function enhancer(token: unknown): Mistake {
  return [
    `provides NestJS's ${displayName(token)}, which createApplication does not support`,
    "It would never run. Do its work in middleware, and remove the provider. " + USE_NEST_PACKAGE,
    { token },
  ];
}

export const MIDDLEWARE: Mistake = [
  "has a configure() method for NestJS's middleware, which createApplication does not support",
  "It would never run. Mount the middleware on the HTTP server, and remove the method. " + USE_NEST_PACKAGE,
];
