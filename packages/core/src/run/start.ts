import { invalidGraph, type TenonError } from "../errors.js";
import { type BuildNode, isBuildNode, type Node } from "../plan/node.js";
import { problemsBelow } from "../report/problems.js";
import type { Context } from "./context.js";
import { errorOf } from "./failure.js";
import { Frame } from "./frame.js";
import { isPending, type Pending, whenDone } from "./pending.js";
import { enter } from "./resolve.js";

/** The unbuilt singletons among the nodes. Throws if anything is wrong with the graph. */
export function singletonsToBuild(nodes: Node[]): BuildNode[] {
  const problems = [...problemsBelow(nodes).values()];
  if (problems.length > 0) throw invalidGraph(problems);
  return nodes.filter(
    (node): node is BuildNode => node.scope === "singleton" && !node.isConstant && isBuildNode(node),
  );
}

function mayBeAsync({ record }: BuildNode): boolean {
  return record.kind === "factory" || Reflect.has(Reflect.get(record.class, "prototype") as object, "onInit");
}

/**
 * Builds singletons, the async ones together, and gives the errors once nothing is running any more.
 * Those that may be async go first, since `inject()` in any of the rest could not wait for them.
 */
export async function buildAll(context: Context, singletons: BuildNode[]): Promise<TenonError[]> {
  const errors = await buildTogether(context, singletons.filter(mayBeAsync), singletons);
  return errors.length > 0 ? errors : buildTogether(context, singletons, singletons);
}

async function buildTogether(context: Context, wave: Node[], all: BuildNode[]): Promise<TenonError[]> {
  const errors: TenonError[] = [];
  const pending: Pending[] = [];
  const frame = new Frame(context, undefined, true);
  try {
    wave.forEach((node) => {
      const outcome = node.isConstant ? undefined : enter(node, frame);
      if (!node.isConstant && isPending(outcome)) pending.push(outcome);
    });
  } catch (error) {
    errors.push(error as TenonError);
    // What failed may have left singletons running that it asked for itself.
    await whenDone(all.map(({ registration }) => registration.state?.singleton));
  }
  await whenDone(pending);

  const reported = new Set<unknown>();
  for (const { failure } of pending) {
    if (!failure || reported.has(failure.explanation)) continue;
    reported.add(failure.explanation);
    errors.push(errorOf(failure) as TenonError);
  }
  return errors;
}
