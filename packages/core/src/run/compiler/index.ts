import type { Node } from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import type { Run } from "../frame.js";
import { Program } from "./program.js";
import { Source } from "./source.js";

/**
 * Compiles a node and up to `budget` nodes below it, calling `runnerOf` for the rest. It gives `undefined` if
 * the node is the walker's alone, or the runtime allows no generated code.
 */
export function compile(
  root: Node,
  registry: Registry,
  runnerOf: (node: Node) => Run,
  budget: number,
): Run | undefined {
  return Source.isAllowed ? new Program(registry, runnerOf, budget).compile(root) : undefined;
}
