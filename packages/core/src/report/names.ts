import { displayName } from "../declare/display-name.js";
import { nameOf } from "../declare/token.js";
import { declaredCountOf, type Node, type ProviderNode } from "../plan/node.js";

/** The token that a node stands for, if it has one. */
export function tokenOf(node: Node): unknown {
  if (node.registration) return node.record.token;
  return "token" in node ? node.token : undefined;
}

/** An error that passes through many nested calls names the same nodes at each. */
const names = new WeakMap<Node, string>();

export function nodeName(node: Node): string {
  if (!names.has(node)) names.set(node, displayName(tokenOf(node)));
  return names.get(node)!;
}

/** A token as it is written in code, for a hint that the reader may copy. */
export function asCode(token: unknown): string {
  return typeof token === "string" ? JSON.stringify(token) : displayName(token);
}

/** Where a provider takes its input at `index`. An index of -1 stands for a call at run time. */
export function siteOf(node: ProviderNode, index: number): string {
  if (index < 0) return "while being built";
  if (node.kind === "alias") return "alias";
  if (node.registration.wraps && index === 0) return "wrapper";
  if (node.kind !== "class") return `parameter ${index}`;
  if (index >= declaredCountOf(node)) return "inject()";
  if (node.subclass && index === declaredCountOf(node) - 1) return "interceptor";
  const property = node.record.properties[index - node.record.parameters.length];
  return property ? `property ${nameOf(property.key)}` : `parameter ${index}`;
}
