import type { ChoiceNode, Node } from "../../plan/node.js";
import { scopeBehind } from "../../plan/rules.js";
import { forEachComponent, forEachReachable } from "../../plan/traversal.js";
import { chosenBranch } from "../choices.js";
import type { Context } from "../context.js";
import { usedBy } from "../node-state.js";

// A start builds what nothing depends on, and all that those need. Of a `oneOf` they need the key and the branch
// that it names. If the key is no singleton the choice is made later, and they need every branch.

interface Needs {
  readonly nodes: ReadonlySet<Node>;
  /** The way to each `oneOf` whose singleton key has named no branch so far. */
  readonly openChoices: readonly Node[][];
}

export function neededAtStart(providers: readonly Node[], context: Context): Needs {
  const nodes = new Set<Node>();
  const openChoices: Node[][] = [];
  const needsOf = (node: Node): readonly Node[] => {
    if (!isChosenAtStart(node)) return usedBy(node);
    const branch = chosenBranch(node, context);
    return branch ? [node.inputs[0]!, branch] : [node.inputs[0]!];
  };
  forEachReachable(rootsOf(providers), needsOf, (node, path) => {
    nodes.add(node);
    if (isChosenAtStart(node) && !chosenBranch(node, context)) openChoices.push([...path]);
  });
  return { nodes, openChoices };
}

function isChosenAtStart(node: Node): node is ChoiceNode {
  return node.kind === "choice" && scopeBehind(node.inputs[0]!) === "singleton";
}

/** Being listed by `marked()` does not make a provider exist for the list's sake. */
function dependenciesOf(node: Node): readonly Node[] {
  return node.kind === "detached" && node.label ? [] : usedBy(node);
}

/** The providers that nothing depends on. On a cycle that nothing else depends on, those that are no branch of it. */
function rootsOf(providers: readonly Node[]): Node[] {
  const used = new Set<Node>();
  const useBranch = (node: Node): void => {
    used.add(node);
    if (!node.registration) node.inputs.forEach(useBranch);
  };
  const components: Node[][] = [];
  forEachComponent(providers, dependenciesOf, (members) => {
    components.push(members);
    const inside = new Set(members);
    for (const member of members) {
      for (const input of dependenciesOf(member)) if (!inside.has(input)) used.add(input);
    }
  });
  const unused = components.filter((members) => !members.some((member) => used.has(member))).flat();
  for (const node of unused) if (node.kind === "choice") node.inputs.slice(1).forEach(useBranch);
  return unused.filter((node) => node.registration && !used.has(node));
}
