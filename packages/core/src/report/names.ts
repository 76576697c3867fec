import { displayName } from "../declare/display-name.js";
import { nameOf } from "../declare/token.js";
import type { Site } from "../facts.js";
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

/** Where the user's code declares a provider's input at `index`, which leads to `token`. */
export function inputSite(node: ProviderNode, index: number, token?: unknown): Site | undefined {
  if (node.kind === "factory" && index >= (node.registration.wraps ? 1 : 0))
    return { kind: "factory", factory: node.record.factory, index };
  if (node.kind !== "class") return undefined;
  const { class: type, parameters, properties } = node.record;
  if (index < 0 || index >= declaredCountOf(node)) return { kind: "call", class: type, token };
  if (index < parameters.length) return { kind: "parameter", class: type, index };
  const property = properties[index - parameters.length];
  return property ? { kind: "property", class: type, key: property.key } : { kind: "class", class: type };
}

/** What the site of a provider's input at `index` is called. An index of -1 stands for a call at run time. */
export function siteOf(node: ProviderNode, index: number): string {
  if (index < 0) return "while being built";
  if (node.kind === "alias") return "alias";
  const site = inputSite(node, index);
  if (!site) return "wrapper";
  if (site.kind === "property") {
    // A tool that gives a class a further dependency names its site with a key such as `Symbol("@guard")`.
    const name = nameOf(site.key);
    return typeof site.key === "symbol" && name.startsWith("@") ? name.slice(1) : `property ${name}`;
  }
  return site.kind === "call" ? "inject()" : site.kind === "class" ? "interceptor" : `parameter ${index}`;
}
