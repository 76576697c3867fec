import {
  type Class,
  type Dependency,
  forwardRef,
  Inject,
  Injectable,
  optional,
  type Scope,
  type Token,
} from "@tenon/core";
import { Module } from "@tenon/modules";
import { isModule } from "@tenon/modules/extension";
import {
  type EnhancerKind,
  hasRoutePath,
  isNestProvider,
  type NestDependency,
  parametersOf,
  propertiesOf,
} from "@tenon/modules/nest";
import { isClass, isForwardRef, nameOf } from "./metadata.js";

export type Role = EnhancerKind | "middleware";

/** Nothing provides these two. They stand where NestJS would find nothing either, and reword.ts words them. */
export const UNDEFINED = Symbol("undefined");
export const ITSELF = Symbol("itself");

/** The mark by which Tenon knows a controller. */
const CONTROLLER = Symbol.for("tenon.controller");

/** An empty class with the name of a real one. */
function namesake(type: Class): Class {
  return Object.defineProperty(class {}, "name", { value: nameOf(type) });
}

export function unwrap(token: unknown): unknown {
  return isForwardRef(token) ? token.forwardRef() : token;
}

/**
 * Tenon reads a class by its own rules, which allow more than NestJS's in some places and less in others. So it is
 * never shown the application's classes. It gets an empty stand-in for each, which states what NestJS would inject.
 */
export class StandIns {
  /** What each class, token and dynamic module of the translation stands for. */
  readonly originals = new Map<unknown, unknown>();
  /** The role of each class that is used as something other than a provider, and of the token that it is built under. */
  readonly roles = new Map<unknown, Role | "controller">();
  /** For the provider of an enhancer or middleware, the class that names it. */
  readonly users = new Map<unknown, Class>();
  /** For each class that a provider builds under another token, that token. */
  readonly builtFor = new Map<unknown, unknown>();
  /** The properties through which stand-ins need their enhancers. */
  readonly enhancerKeys = new Set<unknown>();
  readonly #major: number;
  readonly #tokens = new Map<unknown, Token>();
  readonly #enhancerTokens = new Map<Class, symbol>();

  constructor(major: number) {
    this.#major = major;
  }

  /** The class that a stand-in stands for. */
  originalOf(standIn: unknown): Class | undefined {
    return isClass(standIn) ? (this.originals.get(standIn) as Class | undefined) : undefined;
  }

  /** A stand-in that is no token, for a class that nothing can inject by its name. */
  separate(type: Class): Class {
    const standIn = namesake(type);
    this.originals.set(standIn, type);
    return standIn;
  }

  /** The same stand-in each time. NestJS also takes a number for a token, such as a member of an enum. */
  token(token: unknown): Token {
    if (token === undefined || token === null) return UNDEFINED;
    if (!isClass(token) && typeof token !== "number") return token;
    if (!this.#tokens.has(token)) {
      const standIn = isClass(token) ? this.#marked(token) : Symbol(token);
      this.#tokens.set(token, standIn);
      this.originals.set(standIn, token);
    }
    return this.#tokens.get(token)!;
  }

  /** A stand-in that shows whether its class is a controller or a module, so that advice can say where it belongs. */
  #marked(type: Class): Class {
    const standIn = namesake(type);
    if (hasRoutePath(type)) Reflect.set(standIn, CONTROLLER, true);
    else if (isModule(type) && !isNestProvider(type)) Module({})(standIn);
    return standIn;
  }

  /** The token of a class as an enhancer. NestJS builds that apart from any provider of the same class. */
  enhancerToken(type: Class): symbol {
    if (!this.#enhancerTokens.has(type)) this.#enhancerTokens.set(type, Symbol(nameOf(type)));
    return this.#enhancerTokens.get(type)!;
  }

  /**
   * What the provider of `own` needs. NestJS does not wait for a provider that has a `forwardRef` anywhere,
   * so that breaks every cycle through it.
   */
  dependencies(
    needs: readonly NestDependency[],
    own: unknown,
    earlier: readonly NestDependency[] = [],
  ): Dependency[] {
    const breaksCycles = [...earlier, ...needs].some(({ token }) => isForwardRef(token));
    return needs.map(({ token: wrapped, isOptional }) => {
      const wanted = unwrap(wrapped);
      const token = wanted === own ? ITSELF : this.token(wanted);
      const dependency = breaksCycles ? forwardRef(() => token) : token;
      return isOptional ? optional(dependency) : dependency;
    });
  }

  /** Makes a stand-in need what `type` needs as the provider of `own`. */
  describe(standIn: Class, type: Class, own: unknown, scope: Scope | undefined): Class {
    const parameters = parametersOf(type, this.#major);
    const properties = propertiesOf(type);
    this.dependencies(properties, own, parameters).forEach((dependency, index) =>
      Inject(dependency)(standIn.prototype as object, properties[index]!.key),
    );
    Injectable({ scope, deps: this.dependencies(parameters, own) })(standIn);
    return standIn;
  }
}
