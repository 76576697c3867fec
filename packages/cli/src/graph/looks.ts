import type { GraphNode } from "@tenon/core";

/** The colours of each kind of box. A box also says its kind in words, so colour is never the only sign. */
export const LOOKS = {
  singleton: { fill: "#dbeafe", line: "#2563eb" },
  request: { fill: "#fef0c7", line: "#b45309" },
  transient: { fill: "#d1fae5", line: "#047857" },
  "not provided": { fill: "#ffffff", line: "#94a3b8" },
  module: { fill: "#ede9fe", line: "#6d28d9" },
} as const;

export type Look = keyof typeof LOOKS;

export const COLOURS = {
  problem: "#dc2626",
  text: "#0f172a",
  detail: "#475569",
  arrow: "#64748b",
  groupFill: "#f8fafc",
  groupLine: "#cbd5e1",
} as const;

export function lookOf(node: GraphNode): Look {
  return node.scope ?? "not provided";
}
