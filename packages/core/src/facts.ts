import type { Namespace } from "./declare/namespace.js";
import type { AbstractClass } from "./declare/token.js";

type List = "imports" | "providers" | "controllers" | "exports";

/** One entry in one of a module's lists. */
interface Entry {
  readonly kind: "entry";
  readonly module: AbstractClass;
  /** The dynamic module that has the list. Without it, the list is in the class's `@Module`. */
  readonly dynamic?: object | undefined;
  /** With `dynamic`, the entry of `imports` that brings it in. A dynamic root has none. */
  readonly via?: Entry | undefined;
  readonly list: List;
  /** Its index at run time, after any spreads. */
  readonly index: number;
  /** The entry as it was written: a class, a provider object, a dynamic module, a `forwardRef`, `undefined`... */
  readonly value: unknown;
  /** For a provider object, the index of the dependency in its `inject` list. */
  readonly inject?: number | undefined;
}

/** A place in a program, named by the values that are declared there. A member may be one that `class` inherits. */
export type Site =
  | { readonly kind: "class"; readonly class: AbstractClass }
  /** A parameter of the constructor, or else of `method`. */
  | {
      readonly kind: "parameter";
      readonly class: AbstractClass;
      readonly method?: string | symbol;
      readonly index: number;
    }
  | { readonly kind: "property" | "method"; readonly class: AbstractClass; readonly key: string | symbol }
  /** An `inject()` call that asks for `token`. */
  | { readonly kind: "call"; readonly class: AbstractClass; readonly token: unknown }
  /** A parameter of a provider's `useFactory`. */
  | { readonly kind: "factory"; readonly factory: object; readonly index: number }
  | Entry;

/** One change to a program's source. */
export type Edit =
  /** Adds a class, a token or a dynamic module to a list. */
  | {
      readonly kind: "add";
      readonly module: AbstractClass;
      /** If the list is a dynamic module's, the entry that brings that in. Otherwise it is in the class's `@Module`. */
      readonly via?: Entry | undefined;
      readonly list: List;
      readonly value: unknown;
      /** An entry in which `value` is written already. */
      readonly like?: Entry | undefined;
      /** Whether it closes a cycle of modules, and so needs `forwardRef`. */
      readonly forwardRef?: boolean | undefined;
    }
  /** Adds a module to the `imports` option of the call in an entry, as in `forRootAsync({ imports: [...] })`. */
  | { readonly kind: "pass"; readonly entry: Entry; readonly value: AbstractClass; readonly like: Entry }
  /** Moves an entry to another list of the same module. */
  | { readonly kind: "move"; readonly entry: Entry; readonly list: List }
  | { readonly kind: "remove"; readonly entry: Entry }
  /** Decorates a class with `@Injectable()`, which must state `scope` if there is one. */
  | { readonly kind: "injectable"; readonly class: AbstractClass; readonly scope?: string | undefined }
  /** Imports the type of a parameter or property as a value. It applies only if that is a class under `import type`. */
  | { readonly kind: "importValue"; readonly site: Site };

/** What a problem or a warning is about. Its message is `what`, `detail` and `fix`, as paragraphs. */
export interface Facts {
  /** What is wrong, in a sentence. */
  readonly what: string;
  /** Such as the drawing of a path. */
  readonly detail?: string | undefined;
  /** What may have been meant, where the cause is not known. It stands on the line before `fix`. */
  readonly hint?: string | undefined;
  /** How to mend it, in words. */
  readonly fix?: string | undefined;
  /** The token that is needed, exported or listed. */
  readonly token?: unknown;
  /** The provider that has the mistake. For a direct call, such as a route's for its guard, there is only a namespace. */
  readonly provider?: { readonly token?: unknown; readonly namespace: Namespace | undefined } | undefined;
  /** Problems that one change mends have the same object here. */
  readonly origin?: object | undefined;
  /** Where it shows, and then the places that lead there, the nearest first. */
  readonly sites?: readonly Site[] | undefined;
  /** The ways to mend it, each a list of edits that belong together. If there is only one, it is plainly right. */
  readonly choices?: readonly (readonly Edit[])[] | undefined;
}

/** Copies of Tenon read each other's facts. */
const FACTS = /* @__PURE__ */ Symbol.for("tenon.facts");

/** The property is not enumerable, so comparing, copying or serialising a problem leaves it out. */
export function withFacts<T extends object>(target: T, value: Facts): T {
  return Object.defineProperty(target, FACTS, { value, configurable: true });
}

/** The facts of a problem, a warning or a `TenonError`. A copy, or one of an older Tenon, has only its words, as `what`. */
export function factsOf(problem: { readonly message: string }): Facts {
  return (problem as { [FACTS]?: Facts })[FACTS] ?? { what: problem.message.replace(/^\[\w+\] /, "") };
}

/** The message for some facts, without its code. */
export function textOf({ what, detail, hint, fix }: Facts): string {
  return [what, detail, hint ? `${hint}\n${fix}` : fix].filter(Boolean).join("\n\n");
}

/**
 * A problem or a warning whose message is made from its facts.
 *
 * @example
 * const facts = factsOf(problem);
 * createProblem(problem.code, problem.path, { ...facts, what: `In a job: ${facts.what}` });
 */
export function createProblem<Code extends string>(
  code: Code,
  path: readonly string[],
  facts: Facts,
): { readonly code: Code; readonly path: readonly string[]; readonly message: string } {
  return withFacts({ code, path, message: `[${code}] ${textOf(facts)}` }, facts);
}
