import type { Graph } from "@tenon/core";
import { closest, distance } from "fastest-levenshtein";
import { CommandError } from "../command-error.js";
import type { Inspection } from "../inspection.js";
import { printable } from "../wording.js";
import { Links, reach } from "./links.js";
import { isPromoted } from "./looks.js";

/** The part of a graph that has only these nodes. Ids stay indexes. */
export function keepNodes({ nodes, edges }: Graph, ids: ReadonlySet<number>): Graph {
  const kept = nodes.filter(({ id }) => ids.has(id));
  const newIds = new Map<number | undefined, number>(kept.map(({ id }, index) => [id, index]));
  return {
    nodes: kept.map((node, id) => {
      const promotedBy = newIds.get(node.promotedBy);
      return {
        ...node,
        id,
        promotedBy,
        ...(isPromoted(node) && promotedBy === undefined && { promoted: true }),
      };
    }),
    edges: edges
      .filter(({ from, to }) => ids.has(from) && ids.has(to))
      .map((edge) => ({ ...edge, from: newIds.get(edge.from)!, to: newIds.get(edge.to)! })),
  };
}

/** The part of an application that has only these providers and modules. */
function restrict(
  whole: Inspection,
  ids: ReadonlySet<number>,
  moduleNames: ReadonlySet<unknown>,
): Inspection {
  return {
    ...whole,
    ...keepNodes(whole, ids),
    modules: whole.modules
      .filter(({ name }) => moduleNames.has(name))
      .map((each) => ({ ...each, imports: each.imports.filter((name) => moduleNames.has(name)) })),
  };
}

/** Each module's class is a provider too. It is dropped unless it has an edge or a problem. */
export function withoutIdleModuleClasses(whole: Inspection): Inspection {
  const links = new Links(whole);
  const shown = whole.nodes.filter(({ id, name, namespace, problems }) => {
    const isModuleClass = namespace?.replace(/ ?#\d+$/, "") === name;
    return !isModuleClass || problems || links.from(id).length + links.to(id).length > 0;
  });
  return restrict(whole, new Set(shown.map(({ id }) => id)), new Set(whole.modules.map(({ name }) => name)));
}

/** An alias with the name of its target, such as each module's "REQUEST", would look like a second copy of it. */
export function withoutNamesakeAliases(whole: Inspection): Inspection {
  const { nodes, edges, modules } = whole;
  const targets = new Map<number | undefined, number>();
  for (const { from, to } of edges) {
    const [alias, target] = [nodes[from]!, nodes[to]!];
    const isNamesake = alias.kind === "alias" && target.kind !== "alias" && alias.name === target.name;
    if (isNamesake && !alias.problems) targets.set(from, to);
  }
  const redirected = {
    ...whole,
    nodes: nodes.map((node) => ({ ...node, promotedBy: targets.get(node.promotedBy) ?? node.promotedBy })),
    edges: edges.map((edge) => ({ ...edge, to: targets.get(edge.to) ?? edge.to })),
  };
  const kept = nodes.map(({ id }) => id).filter((id) => !targets.has(id));
  return restrict(redirected, new Set(kept), new Set(modules.map(({ name }) => name)));
}

function unknownFocus({ nodes, modules }: Inspection, wanted: string): CommandError {
  const names = [...nodes, ...modules].map(({ name }) => name);
  const near =
    names.find((name) => name.toLowerCase().includes(wanted.toLowerCase())) ??
    (names.length > 0 && distance(wanted, closest(wanted, names)) <= 3 ? closest(wanted, names) : undefined);
  const hint =
    near === undefined ? "Leave out --focus to see every name." : `Did you mean ${printable(near)}?`;
  return new CommandError(`No provider or module is named ${printable(wanted)}. ${hint}`);
}

/** The providers of that token, class or module, all that they need, and all that needs them. */
export function focusOn(whole: Inspection, wanted: string): Inspection {
  const starts = whole.nodes
    .filter((node) => [node.name, node.class, node.namespace].includes(wanted))
    .map(({ id }) => id);
  if (starts.length === 0 && !whole.modules.some(({ name }) => name === wanted)) {
    throw unknownFocus(whole, wanted);
  }
  const links = new Links(whole);
  const ids = new Set([...reach(starts, links.dependencies), ...reach(starts, links.consumers)]);
  return restrict(whole, ids, new Set([wanted, ...[...ids].map((id) => whole.nodes[id]!.namespace)]));
}
