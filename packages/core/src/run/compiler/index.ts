import type { BuildNode, Node } from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import type { Builder } from "../construct.js";
import type { Run } from "../frame.js";
import { canSpellOut, writeBuilder } from "./construction.js";
import { Program } from "./program.js";
import { Source } from "./source.js";

/** Compiles a node and up to `budget` nodes below it. It calls `runnerOf` the rest. The code never waits. */
export function compile(
  root: Node,
  registry: Registry,
  runnerOf: (node: Node) => Run,
  budget: number,
): Run | undefined {
  return Source.isAllowed ? new Program(registry, runnerOf, budget).compile(root) : undefined;
}

/** Compiles only the step from a provider's inputs to its instance, for the walker to use in calls that can wait. */
export function compileBuilder(node: BuildNode, registry: Registry): Builder | undefined {
  if (!Source.isAllowed || !canSpellOut(node, registry)) return undefined;
  const source = new Source();
  return source.toFunction<Builder>("n,f,a", writeBuilder(source, node));
}
