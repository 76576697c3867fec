import { type Class, forwardRef, Inject, type Problem, type Scope, tagged } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import {
  type EnhancerKind,
  enhancersOf,
  GLOBAL_ENHANCERS,
  hasHandlers,
  hasRoutePath,
  parametersOf,
  scopeOf,
} from "@tenon/modules/nest";
import type { Finding } from "../inspection.js";
import type { Entry } from "../locate/portable.js";
import * as findings from "./findings.js";
import { hasKey, isClass, lacksMethod, nameOf, needOf } from "./metadata.js";
import type { Role, StandIns } from "./stand-ins.js";

/** A provider object, as NestJS's users write it. */
type Listed = Partial<
  Record<"provide" | "useClass" | "useValue" | "useFactory" | "useExisting" | "inject" | "scope", unknown>
>;

/** What the modules of one application share while they are translated. */
export interface Translating {
  readonly major: number;
  readonly standIns: StandIns;
  /** What Tenon cannot find in the translation. */
  readonly problems: Problem[];
  readonly warnings: Finding[];
}

/** The method that NestJS calls for each role. */
const METHODS = {
  guard: "canActivate",
  interceptor: "intercept",
  pipe: "transform",
  filter: "catch",
  middleware: "use",
};

/** The tag of middleware that a module applies only for some injected values. */
export const CONDITIONAL = "conditional";

const globalTag = (kind: EnhancerKind): string => `application-wide ${kind}`;

/** NestJS skips an absent value, and waits for a promise. */
function valueLacksMethod(value: unknown, name: string): boolean {
  if (value === undefined || value === null || value instanceof Promise) return false;
  return typeof Reflect.get(Object(value) as object, name) !== "function";
}

/** Translates one module's providers and controllers into Tenon's. What it cannot read it leaves for Tenon to refuse. */
export class Providers {
  /** The enhancers and middleware that NestJS builds in this module. Each has a token that nothing can inject. */
  readonly unlisted: object[] = [];
  readonly #module: Class;
  readonly #shared: Translating;
  readonly #standIns: StandIns;

  constructor(module: Class, shared: Translating) {
    this.#module = module;
    this.#shared = shared;
    this.#standIns = shared.standIns;
  }

  /** The stand-in of a class that is its own token. */
  ownClass(type: Class): Class {
    return this.#describe(this.#standIns.token(type) as Class, type, type);
  }

  provider(place: Entry): unknown {
    const entry = place.value;
    if (isClass(entry)) return this.#withEnhancers(this.ownClass(entry), entry, hasHandlers(entry));
    if (!hasKey(entry, "provide") || entry.provide === undefined || entry.provide === null) return entry;
    const kind = GLOBAL_ENHANCERS.get(entry.provide);
    if (kind) return this.#globalEnhancer(entry, kind, place);

    const { provide, useClass } = entry as Listed;
    const provider = this.#source(entry);
    if (isClass(useClass)) this.#withEnhancers(provider!.useClass as Class, useClass, hasHandlers(useClass));
    return provider
      ? { ...provider, provide: this.#standIns.token(provide) }
      : this.#sourceless(provide, place);
  }

  /** Nothing can inject a controller, so its stand-in is not its class's token. */
  controller(place: Entry): unknown {
    const entry = place.value;
    if (!isClass(entry)) return entry;
    if (!hasRoutePath(entry)) this.#shared.problems.push(findings.noController(entry, place));
    this.#standIns.roles.set(entry, "controller");
    return this.#withEnhancers(this.#describe(this.#standIns.separate(entry), entry, entry), entry, true);
  }

  addMiddleware(type: Class, isAlways: boolean): void {
    if (isAlways) this.#checkMethod(type, "middleware");
    this.#addUnlisted(
      Symbol(nameOf(type)),
      type,
      this.#module,
      "middleware",
      ...(isAlways ? [] : [CONDITIONAL]),
    );
  }

  #describe(standIn: Class, type: Class, own: unknown, statedScope?: unknown): Class {
    const injected = parametersOf(type, this.#shared.major).length;
    if (type.length > injected) this.#shared.warnings.push(findings.uninjected(type, injected, this.#module));
    return this.#standIns.describe(standIn, type, own, scopeOf(statedScope, type));
  }

  /** How a provider object gives its value. NestJS takes the first of these keys, and ignores all others. */
  #source(entry: Listed): Listed | undefined {
    const { provide, useClass, useFactory, useExisting, inject } = entry;
    const standIns = this.#standIns;
    const scope = scopeOf(entry.scope, useClass);
    if (isClass(useClass)) {
      // Tenon warns of a class that two modules provide only if it is its own token.
      const isPlain = useClass === provide && scope === scopeOf(undefined, useClass);
      if (useClass !== provide) standIns.builtFor.set(useClass, provide);
      const standIn = isPlain ? (standIns.token(useClass) as Class) : standIns.separate(useClass);
      return { useClass: this.#describe(standIn, useClass, provide, entry.scope) };
    }
    if (useClass) return { useClass };
    if (Object.hasOwn(entry, "useValue")) return { useValue: null };
    if (useFactory) {
      const needs = Array.from((inject ?? []) as unknown[], needOf);
      return { useFactory, inject: standIns.dependencies(needs, provide), ...(scope && { scope }) };
    }
    if (useExisting === undefined || useExisting === null) return undefined;
    return { useExisting: standIns.dependencies([{ token: useExisting, isOptional: false }], provide)[0] };
  }

  /** Reports the provider, and gives a value in its place so that its consumers are not reported too. */
  #sourceless(token: unknown, place: Entry): object {
    this.#shared.problems.push(findings.sourceless(token, place));
    return { provide: this.#standIns.token(token), useValue: null };
  }

  /** One that states a scope is a dependency of every controller. Any other has to be a singleton. */
  #globalEnhancer(entry: Listed, kind: EnhancerKind, place: Entry): object {
    const { provide: key, useClass, useExisting } = entry;
    const source = this.#source(entry);
    if (!source) return this.#sourceless(key, place);
    // NestJS only logs that an application-wide filter lacks its method.
    const { problems, warnings } = this.#shared;
    const found = kind === "filter" ? warnings : problems;
    if (isClass(useClass)) this.#checkMethod(useClass, kind, found);
    if ("useValue" in source && valueLacksMethod(entry.useValue, METHODS[kind]))
      found.push(findings.methodlessValue(String(key), METHODS[kind], place));

    const named = useClass ?? useExisting;
    const provide = Symbol(
      named ? `${String(key)} (${isClass(named) ? nameOf(named) : displayName(named)})` : String(key),
    );
    if ("useValue" in source) return { provide, ...source };
    const stated = scopeOf(entry.scope, named);
    const scope: Scope = stated ?? "singleton";
    // An alias cannot state a scope.
    const built = "useExisting" in source ? { useFactory: () => null, inject: [source.useExisting] } : source;
    return { provide, ...built, scope, tags: stated ? [globalTag(kind)] : [] };
  }

  /**
   * A request-scoped enhancer makes its user request-scoped, so it counts as a dependency. It is a `forwardRef`
   * because an enhancer may inject the provider that uses it.
   */
  #withEnhancers(standIn: Class, type: Class, hasGlobalOnes: boolean): Class {
    const own = [...enhancersOf(type)].flatMap(([enhancer, kind]) =>
      typeof enhancer === "function" ? { kind, token: this.#enhancer(enhancer as Class, kind, type) } : [],
    );
    const global = Array.from(hasGlobalOnes ? GLOBAL_ENHANCERS.values() : [], (kind) => ({
      kind,
      token: tagged(globalTag(kind), { everywhere: true }),
    }));
    for (const { kind, token } of [...own, ...global]) {
      const key = Symbol(`@${kind}`);
      this.#standIns.enhancerKeys.add(key);
      Inject(forwardRef(() => token))(standIn.prototype as object, key);
    }
    return standIn;
  }

  /** NestJS builds an enhancer once in each module that uses it. */
  #enhancer(type: Class, kind: EnhancerKind, user: Class): symbol {
    const token = this.#standIns.enhancerToken(type);
    if (isClass(type)) this.#checkMethod(type, kind);
    else this.#shared.problems.push(findings.notAClass(type, user, kind, this.#module));
    this.#addUnlisted(token, type, user, kind);
    return token;
  }

  #addUnlisted(provide: symbol, type: Class, user: Class, role: Role, ...tags: string[]): void {
    const source = isClass(type)
      ? { useClass: this.#describe(this.#standIns.separate(type), type, type) }
      : { useValue: null };
    const provider = { provide, ...source, tags: [role, ...tags] };
    this.unlisted.push(provider);
    this.#standIns.users.set(provider, user);
    this.#standIns.roles.set(type, role).set(provide, role);
  }

  #checkMethod(type: Class, role: Role, found: Finding[] = this.#shared.problems): void {
    if (lacksMethod(type, METHODS[role]))
      found.push(findings.methodless(type, role, METHODS[role], this.#module));
  }
}
