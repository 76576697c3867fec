import type { Graph, Problem } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { advise } from "../advice/advise.js";
import { Layout, type PackageOf } from "../advice/layout.js";
import type { ModuleImport } from "../declare/module.js";
import type { ApplicationOptions } from "../declare/options.js";
import { type Warning, warningsOf } from "./warnings.js";
import { Wiring } from "../wiring.js";

export interface ModuleInfo {
  /** The name of its class. Where modules share one, the second ends in "#2". */
  readonly name: string;
  readonly global: boolean;
  readonly imports: string[];
  /** The names of the classes that it lists under `controllers`. */
  readonly controllers: string[];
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

export interface InspectOptions {
  /** Tells a package's classes from the application's, so that advice asks only for edits that its author can make. */
  readonly packageOf?: PackageOf;
}

export async function inspect(wiring: Wiring, { packageOf }: InspectOptions = {}): Promise<Inspection> {
  await wiring.prepare();
  const { container, scan } = wiring;
  const layout = new Layout(wiring.visibility, packageOf);
  const found = [...scan.problems, ...container.validate()];
  const problems = advise(layout, found);
  const advised = new Map(found.map(({ message }, index) => [message, problems[index]!]));
  const graph = container.graph();
  for (const node of graph.nodes)
    node.problems &&= node.problems.map((each) => advised.get(each.message) ?? each);
  return {
    problems,
    warnings: warningsOf(layout, container.registrations(), graph),
    graph,
    modules: scan.modules.map(({ name, global, imports, controllers }) => ({
      name,
      global,
      imports: Array.from(imports, (imported) => imported.name),
      controllers: Array.from(controllers, displayName),
    })),
  };
}

/** Everything that `createApplication` would find wrong, and the graph. It runs no constructor or factory. */
export async function inspectModules(
  root: ModuleImport,
  options: ApplicationOptions = {},
): Promise<Inspection> {
  return inspect(await Wiring.of(root, options, {}));
}
