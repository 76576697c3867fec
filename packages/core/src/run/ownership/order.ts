import { isBuildNode, type Node } from "../../plan/node.js";
import { forEachComponent } from "../../plan/traversal.js";
import type { Context } from "../context.js";
import { usedBy } from "../node-state.js";
import { registrationIn } from "../store.js";
import type { Owned } from "./resources.js";

/**
 * Sorts instances so that dependencies come before their consumers. The order in which they were finished
 * has that already, except where a deferred dependency was built after its holder. On a cycle it stands.
 */
export function sortByDependency(owned: Owned[], context: Context): void {
  const lateUses = context.resources?.lateUses;
  const providerOf = (node: Node): unknown =>
    isBuildNode(node) ? registrationIn(node, context) : node.registration;
  // Later plans have nodes of their own for an instance that an earlier one built.
  const builders = new Map<unknown, Node>(
    owned.filter(({ node }) => node.scope !== "transient").map(({ node }) => [providerOf(node), node]),
  );
  const used = (node: Node): Node[] =>
    [...(node.kind === "detached" ? [] : usedBy(node)), ...(lateUses?.get(node) ?? [])].map(
      (input) => builders.get(providerOf(input)) ?? input,
    );

  const ranks = new Map<Node, number>();
  forEachComponent(
    owned.map(({ node }) => node),
    used,
    (members) => {
      const rank = ranks.size;
      for (const member of members) ranks.set(member, rank);
    },
  );
  owned.sort((a, b) => ranks.get(a.node)! - ranks.get(b.node)!);
}
