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

const BRAND = Symbol.for("tenon.error");

/** Every error that Tenon raises. The user's own exception, if there was one, is its `cause`. */
export class TenonError extends Error implements Problem {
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
    if (options.problems) this.problems = options.problems;
  }

  /** Also recognises errors from another copy of Tenon. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === TenonError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

Object.assign(TenonError.prototype, { name: "TenonError", [BRAND]: true });

/** One `INVALID_GRAPH` error that lists the given problems, numbered. */
export function invalidGraph(problems: readonly Problem[]): TenonError {
  const firstUses = new Map<string, number>();
  const list = problems.map(({ message }, index) => {
    // Many problems may have one cause, such as a compiler's setting. A long fix is given only once.
    const start = message.lastIndexOf("\n\n") + 2;
    const fix = message.slice(start);
    if (!firstUses.has(fix)) firstUses.set(fix, index + 1);
    const isRepeated = start > 1 && fix.length > LONG_FIX && firstUses.get(fix)! <= index;
    const text = isRepeated
      ? `${message.slice(0, start)}The fix is that of problem ${firstUses.get(fix)}.`
      : message;
    return `${index + 1}. ${text.replace(/\n(?=.)/g, "\n   ")}`;
  });
  const heading = `Found ${problems.length} problem${problems.length === 1 ? "" : "s"}; nothing was built.`;
  return new TenonError("INVALID_GRAPH", [heading, ...list].join("\n\n"), { problems });
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | undefined)?.message ?? thrown;
  return message === Object(message) ? "an object with no message" : String(message);
}
