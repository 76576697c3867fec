import type { GraphNode } from "@tenon/core";

/** The colours of each kind of box. A box also says its kind in words, so colour is never the only sign. */
export const LOOKS = {
  singleton: { fill: "#dbeafe", line: "#2563eb" },
  request: { fill: "#fef0c7", line: "#b45309" },
  promoted: { fill: "#fed7aa", line: "#c2410c" },
  transient: { fill: "#d1fae5", line: "#047857" },
  "not provided": { fill: "#ffffff", line: "#94a3b8" },
  module: { fill: "#ede9fe", line: "#6d28d9" },
} as const;

export type Look = keyof typeof LOOKS;

export const COLOURS = {
  problem: "#dc2626",
  text: "#0f172a",
  detail: "#475569",
  arrow: "#475569",
  promotes: "#ea580c",
  interceptor: "#a21caf",
  guard: "#0f766e",
  groupFill: "#f8fafc",
  groupLine: "#cbd5e1",
} as const;

/** `promoted` stands in for `promotedBy` where `--focus` has left that dependency out. */
export function isPromoted(node: GraphNode & { promoted?: true }): boolean {
  return node.promotedBy !== undefined || node.promoted === true;
}

export function lookOf(node: GraphNode): Look {
  if (isPromoted(node)) return "promoted";
  return node.scope ?? "not provided";
}
