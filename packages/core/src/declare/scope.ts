/** How long an instance lives. */
export type Scope = "singleton" | "request" | "transient";

export const Scope = {
  /** States no scope: a singleton, unless a module promotes it to request scope. */
  DEFAULT: undefined,
  SINGLETON: "singleton",
  REQUEST: "request",
  TRANSIENT: "transient",
} as const;
