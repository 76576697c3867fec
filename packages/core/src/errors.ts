import { factsOf, textOf, withFacts } from "./facts.js";

export type ErrorCode =
  | "ASYNC_PROVIDER"
  | "CAPTIVE_DEPENDENCY"
  | "CIRCULAR_DEPENDENCY"
  | "DISPOSED"
  | "DUPLICATE_PROVIDER"
  | "GRAPH_TOO_DEEP"
  | "INVALID_ARGUMENT"
  | "INVALID_DECORATOR"
  | "INVALID_GRAPH"
  | "INVALID_MODULE"
  | "INVALID_PROVIDER"
  | "INVALID_ROUTE"
  | "INVALID_TOKEN"
  | "MISSING_PLUGIN"
  | "MISSING_PROVIDER"
  | "NO_INJECTION_CONTEXT"
  | "NO_REQUEST_SCOPE"
  | "PROVIDER_FAILED"
  | "START_TIMEOUT"
  | "UNKNOWN_PARAMETER_TYPE";

/** One wiring mistake. */
export interface Problem {
  readonly code: ErrorCode;
  /** Display names, from what was asked for to the fault. */
  readonly path: readonly string[];
  /** What happened, where, and how to fix it. It starts with the code in brackets. */
  readonly message: string;
}

export interface TenonErrorOptions {
  readonly path?: readonly string[];
  readonly cause?: unknown;
  readonly problems?: readonly Problem[];
}

/** How many characters a fix may have and still be repeated in a list. */
const LONG_FIX = 120;

/** Made in a function, so that bundlers can leave it out along with `TenonError`. */
function brandedError(): ErrorConstructor {
  const brand = Symbol.for("tenon.error");
  class Branded extends Error {
    static override [Symbol.hasInstance](value: unknown): boolean {
      return Object.is(this, TenonError) ? brand in Object(value) : super[Symbol.hasInstance](value);
    }
  }
  Object.assign(Branded.prototype, { name: "TenonError", [brand]: true });
  return Branded as ErrorConstructor;
}

const BrandedError = /* @__PURE__ */ brandedError();

/** Every error that Tenon raises. The user's own exception, if there was one, is its `cause`. */
export class TenonError extends BrandedError implements Problem {
  /** Also recognises errors from another copy of Tenon. */
  declare static [Symbol.hasInstance]: (value: unknown) => boolean;
  declare readonly code: ErrorCode;
  declare readonly path: readonly string[];
  /** For `INVALID_GRAPH`, everything that is wrong. */
  declare readonly problems?: readonly Problem[];
  /** For a failed start, the errors that came after this one, such as those of the rollback. */
  declare suppressed?: readonly unknown[];

  constructor(code: ErrorCode, message: string, options: TenonErrorOptions = {}) {
    super(`[${code}] ${message}`, options);
    this.code = code;
    this.path = options.path ?? [];
    withFacts(this, { what: message });
    let { problems } = options;
    if (!problems) return;
    // The message lists them already. Node prints an uncaught error's properties too, but calls no getter.
    Object.defineProperty(this, "problems", {
      get: () => problems,
      set: (value: readonly Problem[]) => (problems = value),
      enumerable: true,
      configurable: true,
    });
  }
}

/** One error that lists the given problems, numbered, under a heading. */
export function invalidGraph(
  problems: readonly Problem[],
  heading = `Found ${problems.length} problem${problems.length === 1 ? "" : "s"}; nothing was built.`,
  code: ErrorCode = "INVALID_GRAPH",
): TenonError {
  const firstUses = new Map<string, number>();
  const list = problems.map((problem, index) => {
    // Many problems may have one cause, such as a compiler's setting. A long fix is given only once.
    const facts = factsOf(problem);
    const { fix = "" } = facts;
    const first = firstUses.get(fix);
    if (!first && fix.length > LONG_FIX) firstUses.set(fix, index + 1);
    const text = first
      ? `[${problem.code}] ${textOf({ ...facts, fix: `The fix is that of problem ${first}.` })}`
      : problem.message;
    return `${index + 1}. ${text.replace(/\n(?=.)/g, "\n   ")}`;
  });
  return new TenonError(code, [heading, ...list].join("\n\n"), { problems });
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | undefined)?.message ?? thrown;
  return message === Object(message) ? "an object with no message" : String(message);
}
