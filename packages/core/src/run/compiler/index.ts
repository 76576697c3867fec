import type { BuildNode, Node } from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import type { Run } from "../frame.js";
import type { Injection, Injector } from "../state.js";
import { canSpellOut } from "./construction.js";
import { compileInjections } from "./injector.js";
import { Program } from "./program.js";
import { Source } from "./source.js";
import { compileWaiting } from "./waiting.js";

/** Compiles a node and up to `budget` nodes below it. It calls `runnerOf` the rest. The code never waits. */
export function compile(
  root: Node,
  registry: Registry,
  runnerOf: (node: Node) => Run,
  budget: number,
): Run | undefined {
  return Source.isAllowed ? new Program(registry, runnerOf, budget).compile(root) : undefined;
}

/** Compiles one provider, for calls that can wait. */
export function compileForWaiting(
  node: BuildNode,
  registry: Registry,
  runnerOf: (node: Node) => Run,
): Run | undefined {
  return Source.isAllowed && canSpellOut(node, registry) ? compileWaiting(node, runnerOf) : undefined;
}

/** Compiles the answers to a provider's `inject()` calls. */
export function compileInjector(
  injections: readonly Injection[],
  runnerOf: (node: Node) => Run,
): Injector | undefined {
  return Source.isAllowed ? compileInjections(injections, runnerOf) : undefined;
}
