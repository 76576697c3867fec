import { TenonError } from "@tenon/core";
import { describe, isRecord } from "./values.js";

export interface ApplicationOptions {
  /** Makes it an error for a provider that states no scope to need something request-scoped. */
  strictScopes?: boolean;
  /** Whether hot plans become generated code, where the runtime allows it. The default is true. */
  compile?: boolean;
  /** How many milliseconds `close()` waits for running requests. The default is 10,000. */
  shutdownTimeout?: number;
}

const BOOLEAN = { wanted: "true or false", accepts: (value: unknown) => typeof value === "boolean" };

const RULES = new Map([
  ["strictScopes", BOOLEAN],
  ["compile", BOOLEAN],
  [
    "shutdownTimeout",
    { wanted: "milliseconds, 0 or more", accepts: (value) => typeof value === "number" && value >= 0 },
  ],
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
