import type { Class, GraphNode, Problem } from "@tenon/core";
import { createProblem, factsOf } from "@tenon/core/extension";
import { isModule, type ModulePlugin, planApplication } from "@tenon/modules/extension";
import { NEST_RULES } from "@tenon/modules/nest";
import { packageOf } from "../advice/packages.js";
import { keepNodes, withoutNamesakeAliases } from "../graph/select.js";
import type { Finding, Inspection } from "../inspection.js";
import { ifApplied } from "./findings.js";
import { type InstalledNest, installedNest } from "./installed.js";
import { Translation } from "./modules.js";
import { withOriginals } from "./originals.js";
import { promotionWarnings } from "./promotion-warnings.js";
import { CONDITIONAL } from "./providers.js";
import { ERASED, inNestTerms } from "./reword.js";

/** Gives every module what NestJS gives it. Tenon supplies "REQUEST" itself. */
function builtInsOf(nest: InstalledNest, { standIns }: Translation): ModulePlugin {
  return {
    builtIn(provide) {
      if (provide === "Reflector") return { provide, useExisting: standIns.token(nest.Reflector) };
      const original = standIns.originalOf(provide);
      const isBuiltIn = original ? nest.isBuiltIn(original) : provide === "INQUIRER";
      return isBuiltIn ? { provide, useValue: null } : undefined;
    },
  };
}

function distinct<T extends Finding>(findings: readonly T[]): T[] {
  return [...new Map(findings.map((each) => [each.message, each])).values()];
}

/** An optional parameter whose type is an interface, as most pipes have, asks for nothing that could exist. */
function isWorthShowing({ kind, name, problems }: GraphNode): boolean {
  return kind !== "missing" || !!problems || !ERASED.some((type) => type.name === name);
}

/** Tells providers apart where their ids have changed. */
function keyOf({ name, namespace }: GraphNode): string {
  return JSON.stringify([name, namespace]);
}

/** Whether a warning of Tenon's holds under NestJS too. */
function holds(warning: Finding, nest: InstalledNest, { standIns }: Translation): boolean {
  const { token } = factsOf(warning);
  switch (warning.code) {
    case "SCOPE_PROMOTED":
      return false;
    // Whoever uses DiscoveryService and its like lists them, as published packages do.
    case "DUPLICATE_SINGLETON":
      return !nest.exports(token);
    case "UNSERVED_CONTROLLER":
      return standIns.roles.get(token) !== "controller";
    case "MODULE_AS_PROVIDER":
      return isModule(token);
    default:
      return true;
  }
}

/** Judges an application by NestJS's rules. Of its code, only `forwardRef` functions and `configure()` methods run. */
export async function inspectNest(name: string, root: unknown, entry: string): Promise<Inspection> {
  const nest = await installedNest(entry);
  const translation = new Translation(nest.major);
  const { standIns } = translation;
  const settings = { plugin: builtInsOf(nest, translation), rules: NEST_RULES };
  const plan = await planApplication(translation.import(root), {}, {}, settings);
  const { graph, modules, ...found } = await plan.inspect({
    packageOf: (type) => packageOf(standIns.originalOf(type) ?? type),
  });

  const reword = inNestTerms(standIns, plan.modules);
  const problems = found.problems.map(reword);
  const conditional = graph.nodes.filter(({ tags }) => tags?.includes(CONDITIONAL)).map((node) => node.name);
  const isConditional = ({ path }: Problem): boolean => path.length === 2 && conditional.includes(path[0]!);
  const { nodes, edges } = keepNodes(graph, new Set(graph.nodes.filter(isWorthShowing).map(({ id }) => id)));
  const inspection: Inspection = {
    name,
    nodes: nodes.map((node) => ({ ...node, problems: node.problems?.map(reword) })),
    edges,
    modules,
    problems: distinct([...problems.filter((each) => !isConditional(each)), ...translation.problems]),
    warnings: [],
    nest: true,
    notes: translation.notes,
  };

  const classes = new Map<string, Class | undefined>(
    plan.container
      .registrations()
      .map((each, id) => [keyOf(graph.nodes[id]!), standIns.originalOf(each.class)]),
  );
  const warnings = [
    ...problems.filter(isConditional).map(ifApplied),
    ...promotionWarnings(withoutNamesakeAliases(inspection), (node) => classes.get(keyOf(node))),
    ...found.warnings
      .map((each) => createProblem(each.code, each.path, withOriginals(factsOf(each), standIns)))
      .filter((each) => holds(each, nest, translation)),
    ...translation.warnings,
  ];
  return { ...inspection, warnings: distinct(warnings) };
}
