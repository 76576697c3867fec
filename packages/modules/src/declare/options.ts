import { type Container, TenonError } from "@tenon/core";
import { describe, isRecord } from "./values.js";

export interface ApplicationOptions {
  /** Makes it an error for a provider that states no scope to need something request-scoped. */
  strictScopes?: boolean;
  /** Whether code is generated for what is resolved often, where the runtime allows it. The default is true. */
  compile?: boolean;
  /** How many milliseconds `close()` waits for `beforeDrain` and running requests. The default is 10,000. */
  shutdownTimeout?: number;
  /** After this many milliseconds the start fails, is undone, and names what it waited for. No limit by default. */
  startTimeout?: number;
  /**
   * Runs after the modules are read and before anything is built: the moment for `wrap` and `on`.
   *
   * @example
   * createApplication(AppModule, { beforeInit: (container) => container.wrap(Mailer, withRetries) });
   */
  beforeInit?: (container: Container) => unknown;
}

interface Rule {
  readonly wanted: string;
  accepts(value: unknown): boolean;
}

const BOOLEAN: Rule = { wanted: "true or false", accepts: (value) => typeof value === "boolean" };
const DURATION: Rule = {
  wanted: "milliseconds, 0 or more",
  accepts: (value) => typeof value === "number" && value >= 0,
};

const RULES = new Map<string, Rule>([
  ["strictScopes", BOOLEAN],
  ["compile", BOOLEAN],
  ["shutdownTimeout", DURATION],
  ["startTimeout", DURATION],
  ["beforeInit", { wanted: "a function", accepts: (value) => typeof value === "function" }],
]);

export function invalidArgument(message: string): TenonError {
  return new TenonError("INVALID_ARGUMENT", message);
}

export function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw invalidArgument(`The options are ${describe(options)}. Pass { ... }.`);
  for (const [key, value] of Object.entries(options)) {
    const rule = RULES.get(key);
    if (!rule) {
      throw invalidArgument(
        `An application has no option "${key}". Use only ${[...RULES.keys()].join(", ")}.`,
      );
    }
    if (value !== undefined && !rule.accepts(value)) {
      throw invalidArgument(`The option ${key} is ${describe(value)}. Give ${rule.wanted}.`);
    }
  }
}
