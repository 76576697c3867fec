import { invalidGraph, type TenonError } from "../errors.js";
import type { Node } from "../plan/node.js";
import { problemsBelow } from "../plan/report.js";
import type { Context } from "./context.js";
import { errorOf } from "./failure.js";
import { newFrame } from "./frame.js";
import { isPending, type Pending, whenDone } from "./pending.js";
import { enter } from "./resolve.js";

/** The unbuilt singletons among the nodes. Throws if anything is wrong with the graph. */
export function singletonsToBuild(nodes: Node[]): Node[] {
  const problems = [...problemsBelow(nodes).values()];
  if (problems.length > 0) throw invalidGraph(problems);
  return nodes.filter(({ scope, ready, kind }) => scope === "singleton" && !ready && kind !== "alias");
}

function mayBeAsync({ kind, record }: Node): boolean {
  return (
    kind === "factory" || Reflect.has(Reflect.get(record.target as object, "prototype") as object, "onInit")
  );
}

/**
 * Builds singletons, the async ones together, and gives the errors once nothing is running any more.
 * Those that may be async go first, since `inject()` in any of the rest could not wait for them.
 */
export async function buildAll(context: Context, singletons: Node[]): Promise<TenonError[]> {
  const errors = await buildTogether(context, singletons.filter(mayBeAsync), singletons);
  return errors.length > 0 ? errors : buildTogether(context, singletons, singletons);
}

async function buildTogether(context: Context, wave: Node[], all: Node[]): Promise<TenonError[]> {
  const errors: TenonError[] = [];
  const pending: Pending[] = [];
  const frame = newFrame(context, undefined, true);
  try {
    wave.forEach((node) => {
      const outcome = node.ready ? undefined : enter(node, frame);
      if (!node.ready && isPending(outcome)) pending.push(outcome);
    });
  } catch (error) {
    errors.push(error as TenonError);
    // What failed may have left singletons running that it asked for itself.
    await whenDone(all.map(({ registration }) => registration!.stored));
  }
  await whenDone(pending);

  const faults = new Set<unknown>();
  for (const { failure } of pending) {
    if (!failure || faults.has(failure.fault)) continue;
    faults.add(failure.fault);
    errors.push(errorOf(failure) as TenonError);
  }
  return errors;
}
