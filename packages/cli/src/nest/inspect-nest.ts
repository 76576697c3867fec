import type { GraphNode, Problem } from "@tenon/core";
import { type Framework, planApplication } from "@tenon/modules/extension";
import { groupBy } from "../graph/links.js";
import { keepNodes, withoutNamesakeAliases } from "../graph/select.js";
import type { Inspection, ModuleInfo, Warning } from "../inspection.js";
import { ERASED, ifApplied, inNestTerms, type Roles } from "./findings.js";
import { type InstalledNest, installedNest } from "./installed.js";
import { Translation } from "./modules.js";
import { promotionWarnings } from "./promotion-warnings.js";
import { CONDITIONAL, ENHANCER_SITE, METHODS } from "./providers.js";

const HOOKS = [
  "onModuleInit",
  "onApplicationBootstrap",
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
];

/** Gives every module what NestJS gives it. Tenon supplies "REQUEST" itself. */
function builtInsOf(nest: InstalledNest, { standIns }: Translation): Framework {
  return {
    builtIn(provide) {
      if (provide === "Reflector") return { provide, useExisting: standIns.token(nest.Reflector) };
      const original = standIns.originalOf(provide);
      const isBuiltIn = original ? nest.isBuiltIn(original) : provide === "INQUIRER";
      return isBuiltIn ? { provide, useValue: null } : undefined;
    },
    adaptProvider: (provider) => provider,
    extraProviders: () => [],
    beforeBuild() {},
  };
}

function distinct<T extends Warning>(findings: readonly T[]): T[] {
  return [...new Map(findings.map((each) => [each.message, each])).values()];
}

/** An optional parameter whose type is an interface, as most pipes have, asks for nothing that could exist. */
function isWorthShowing({ kind, name, problems }: GraphNode): boolean {
  return kind !== "missing" || !!problems || !ERASED.includes(name);
}

/** Tells providers apart where their ids have changed. */
function keyOf({ name, namespace }: GraphNode): string {
  return JSON.stringify([name, namespace]);
}

/** Enhancers and middleware have their role as a tag. */
function rolesOf(nodes: readonly GraphNode[], modules: readonly ModuleInfo[]): Roles {
  const controllers = new Map(modules.map(({ name, controllers }) => [name, controllers]));
  const roleOf = ({ name, namespace = "", tags }: GraphNode): string | undefined =>
    controllers.get(namespace)?.includes(name) ? "controller" : tags?.find((tag) => tag in METHODS);
  const namesakes = groupBy(
    nodes.filter(({ kind }) => kind !== "missing"),
    ({ name }) => name,
  );
  return new Map(
    [...namesakes].filter(([, all]) => all.every(roleOf)).map(([name, all]) => [name, roleOf(all[0]!)!]),
  );
}

/** Judges an application by NestJS's rules. Of its code, only `forwardRef` functions and `configure()` methods run. */
export async function inspectNest(name: string, root: unknown, entry: string): Promise<Inspection> {
  const nest = await installedNest(entry);
  const translation = new Translation(nest.major);
  const plan = await planApplication(translation.import(root), {}, {}, builtInsOf(nest, translation));
  const { graph, modules, ...found } = await plan.inspect();

  const roles = rolesOf(graph.nodes, modules);
  const reword = (problem: Problem): Problem =>
    inNestTerms({ ...problem, message: problem.message.replace(ENHANCER_SITE, "$1") }, roles);
  const problems = found.problems.map(reword);
  const conditional = graph.nodes.filter(({ tags }) => tags?.includes(CONDITIONAL)).map((node) => node.name);
  const isConditional = ({ path }: Problem): boolean => path.length === 2 && conditional.includes(path[0]!);
  const { nodes, edges } = keepNodes(graph, new Set(graph.nodes.filter(isWorthShowing).map(({ id }) => id)));
  const inspection: Inspection = {
    name,
    nodes: nodes.map((node) => ({ ...node, problems: node.problems?.map(reword) })),
    edges: edges.map((edge) => ({ ...edge, site: edge.site.replace(ENHANCER_SITE, "$1") })),
    modules,
    problems: distinct([...problems.filter((each) => !isConditional(each)), ...translation.problems]),
    warnings: [],
    nest: true,
    notes: translation.notes,
  };

  const classes = plan.container.registrations().map((each) => translation.standIns.originalOf(each.class));
  const hooks = new Map(
    classes.map((type, id) => [
      keyOf(graph.nodes[id]!),
      HOOKS.filter((hook) => type && hook in type.prototype),
    ]),
  );
  const warnings = [
    ...problems.filter(isConditional).map(ifApplied),
    ...promotionWarnings(withoutNamesakeAliases(inspection), (node) => hooks.get(keyOf(node)) ?? []),
    // Published packages each list their own MetadataScanner and the like, which their users cannot change.
    ...found.warnings.filter(({ code, path }) => code !== "SCOPE_PROMOTED" && !nest.hasClass(path[0]!)),
    ...translation.warnings,
  ];
  return { ...inspection, warnings: distinct(warnings) };
}
