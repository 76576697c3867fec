import type { Node } from "../../plan/node.js";
import type { Registry } from "../../registry/registry.js";
import type { Consumer, Frame, Run } from "../frame.js";
import { Program } from "./program.js";

export type Walk = (node: Node, frame: Frame, consumer: Consumer) => unknown;

let isAllowed = true;

/** Compiles a node to straight-line code; `undefined` where the runtime forbids that. */
export function compile(
  root: Node,
  registry: Registry,
  runnerOf: (node: Node) => Run,
  budget: number,
): Run | undefined {
  if (!isAllowed) return undefined;
  const program = new Program(registry, runnerOf, budget);
  const source = program.sourceFor(root);
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- `Program` says what the source may hold
    return (new Function("c", source) as (constants: unknown[]) => Run)([...program.constants.keys()]);
  } catch (error) {
    // These would be a bug here or a full stack, not a policy.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    isAllowed = false;
    return undefined;
  }
}
