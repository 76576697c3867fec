import type { TenonError } from "../../errors.js";
import { type BuildNode, type ChoiceNode, isBuildNode, type Node } from "../../plan/node.js";
import type { Registration } from "../../registry/registration.js";
import { unknownBranch } from "../../report/explanations.js";
import { toError } from "../../report/problems.js";
import { instanceBehind } from "../choices.js";
import type { Context } from "../context.js";
import { neededAtStart } from "./needed.js";

/** The singletons that a start has skipped. A later start builds any that its own providers need. */
const skipped = /* @__PURE__ */ new WeakSet<Registration>();

/**
 * What a start builds, in order. The caller builds each wave before it asks for the next, since the key of a `oneOf`
 * decides what else is needed. A key that names no branch adds to `errors`, and ends the waves.
 */
export function* wavesOf(
  singletons: BuildNode[],
  providers: readonly Node[],
  context: Context,
  errors: TenonError[],
): Generator<Node[]> {
  let wanted = singletons;
  while (context.registry.settings.hasChoices) {
    const { nodes, openChoices } = neededAtStart(providers, context);
    const skippedBefore = [...nodes].filter(isBuildNode).filter((node) => skipped.has(node.registration));
    wanted = [...new Set([...singletons.filter((node) => nodes.has(node)), ...skippedBefore])];
    if (openChoices.length === 0) {
      for (const node of singletons) if (!nodes.has(node)) skipped.add(node.registration);
      break;
    }
    yield wanted.filter(mayBeAsync);
    yield openChoices.map((path) => path.at(-1)!.inputs[0]!);
    errors.push(...openChoices.flatMap((path) => choiceError(path, context) ?? []));
    if (errors.length > 0) return;
    if (context.hasEnded) break;
  }
  yield wanted.filter(mayBeAsync);
  yield wanted;
}

/** These go first, since `inject()` in any of the rest could not wait for them. */
function mayBeAsync({ record }: BuildNode): boolean {
  return record.kind === "factory" || Reflect.has(Reflect.get(record.class, "prototype") as object, "onInit");
}

/** A key that names no branch fails the start, even if only requests would meet it. */
function choiceError(path: Node[], context: Context): TenonError | undefined {
  const choice = path.at(-1) as ChoiceNode;
  const key = instanceBehind(choice.inputs[0]!, context)?.instance;
  return choice.indexOf(key) === undefined ? toError(unknownBranch(choice, key), path) : undefined;
}
