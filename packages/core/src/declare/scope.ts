import { TenonError } from "../errors.js";
import { nameOf } from "./token.js";

/** How long an instance lives. */
export type Scope = "singleton" | "request" | "transient";

export const Scope = {
  /** States no scope: a singleton, unless a module promotes it to request scope. */
  DEFAULT: undefined,
  SINGLETON: "singleton",
  REQUEST: "request",
  TRANSIENT: "transient",
} as const;

export function checkScope(scope: unknown, subject: unknown): void {
  if (scope === undefined || scope === "singleton" || scope === "request" || scope === "transient") return;
  const name = nameOf(subject);
  throw new TenonError(
    "INVALID_PROVIDER",
    `${name} has the unknown scope "${nameOf(scope)}". Use "singleton", "request" or "transient".`,
    { path: [name] },
  );
}
