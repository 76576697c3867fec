import type { Class, Graph, GraphNode, Problem, RegistrationInfo } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { ModuleImport } from "./declare/module.js";
import type { ApplicationOptions } from "./declare/options.js";
import type { ModuleNode } from "./scan/module-node.js";
import { Wiring } from "./wiring.js";

/** Something that works, but may not be what was meant. */
export interface Warning {
  readonly code: "SCOPE_PROMOTED" | "DUPLICATE_SINGLETON";
  readonly path: readonly string[];
  /** It starts with the code in brackets. */
  readonly message: string;
}

export interface ModuleInfo {
  /** The name of its class. Where modules share one, the second ends in "#2". */
  readonly name: string;
  readonly global: boolean;
  readonly imports: string[];
}

/** What `inspectModules` gives. All of it is plain JSON. */
export interface Inspection {
  readonly problems: Problem[];
  readonly warnings: Warning[];
  /** The `namespace` of a node is the name of its module. */
  readonly graph: Graph;
  /** The root first. */
  readonly modules: ModuleInfo[];
}

/** The most steps of a chain of promotions that are shown. */
const MAX_STEPS = 16;

function warning(code: Warning["code"], path: string[], message: string): Warning {
  return { code, path, message: `[${code}] ${message}` };
}

/** For each transient that needs a request, the id of its dependency on the shortest way to one. */
function causesOfTransients({ nodes, edges }: Graph): Map<number, number> {
  const consumers = nodes.map((): number[] => []);
  for (const { from, to, lazy } of edges) {
    if (!lazy && nodes[from]!.scope === "transient") consumers[to]!.push(from);
  }
  const causes = new Map<number, number>();
  const queue = nodes.filter(({ scope }) => scope === "request").map(({ id }) => id);
  for (const id of queue) {
    for (const consumer of consumers[id]!) {
      if (causes.has(consumer)) continue;
      causes.set(consumer, id);
      queue.push(consumer);
    }
  }
  return causes;
}

function promotion(node: GraphNode, { nodes }: Graph, causes: ReadonlyMap<number, number>): Warning {
  const chain = new Set([node]);
  for (const { id, promotedBy } of chain) {
    const cause = promotedBy ?? causes.get(id);
    if (cause !== undefined && chain.size < MAX_STEPS) chain.add(nodes[cause]!);
  }
  const path = Array.from(chain, ({ name }) => name);
  return warning(
    "SCOPE_PROMOTED",
    path,
    `${node.name} in ${node.namespace} states no scope, and is built for each request because it needs ` +
      `${path.slice(1).join(", which needs ")}.\n\n` +
      `Give it scope: "request" if that is meant, or inject current(${path[1]}) to keep it a singleton.`,
  );
}

/** The forms of one dynamic module are meant to have instances of their own, so they count as one. */
function duplicates(registrations: readonly RegistrationInfo[]): Warning[] {
  const listings = new Map<Class, Map<Class, string>>();
  for (const { token, class: type, scope, multi, namespace } of registrations) {
    if (!type || type !== token || scope !== "singleton" || multi) continue;
    const { type: moduleClass, name } = namespace as ModuleNode;
    const modules = listings.get(type) ?? new Map<Class, string>();
    if (!modules.has(moduleClass)) listings.set(type, modules.set(moduleClass, name));
  }
  return [...listings]
    .filter(([, modules]) => modules.size > 1)
    .map(([type, modules]) =>
      warning(
        "DUPLICATE_SINGLETON",
        [displayName(type)],
        `${displayName(type)} is listed in ${[...modules.values()].join(" and ")}, so each has an instance of its own.\n\n` +
          "To share one, list and export it in one module, and import that module in the others.",
      ),
    );
}

/** Everything that `createApplication` would find wrong, and the graph. It runs no constructor or factory. */
export async function inspectModules(
  root: ModuleImport,
  options: ApplicationOptions = {},
): Promise<Inspection> {
  const { container, scan } = await Wiring.of(root, options);
  const graph = container.graph();
  const promoted = graph.nodes.filter(({ promotedBy }) => promotedBy !== undefined);
  const causes = causesOfTransients(graph);
  return {
    problems: [...scan.problems, ...container.validate()],
    warnings: [
      ...promoted.map((node) => promotion(node, graph, causes)),
      ...duplicates(container.registrations()),
    ],
    graph,
    modules: scan.modules.map(({ name, global, imports }) => ({
      name,
      global,
      imports: Array.from(imports, (imported) => imported.name),
    })),
  };
}
