import { FileGraph } from "../fix/file-graph.js";
import { type Remedy, remedyOf } from "../fix/remedies.js";
import { adviceFromSource, type Alternative } from "../fix/unused-modules.js";
import type { Finding, Inspection } from "../inspection.js";
import { Meanings } from "../source/meaning.js";
import type { Project } from "../source/project.js";
import type { Node } from "../source/source-file.js";
import { paragraphsOf } from "../wording.js";
import { Finder } from "./finder.js";
import { frameOf, locationOf } from "./place.js";
import type { PortableFacts } from "./portable.js";

export interface Located {
  readonly inspection: Inspection;
  /** For each finding that has just one way to be mended, and no obstacle to it. */
  readonly remedies: ReadonlyMap<Finding, Remedy>;
  readonly graph: FileGraph;
}

function nearest({ sites, token }: PortableFacts, finder: Finder): Node | undefined {
  for (const site of sites) {
    const node = finder.site(site, token);
    if (node) return node;
  }
  return undefined;
}

/** Gives each finding its place in the source, and the places to edit. */
export function locate(inspection: Inspection, project: Project): Located {
  const finder = new Finder(new Meanings(project));
  const graph = new FileGraph(finder.meanings);
  const remedies = new Map<Finding, Remedy>();

  function located<T extends Finding>(finding: T): T {
    const { code, facts } = finding;
    if (!facts) return finding;
    const node = nearest(facts, finder);
    const context = { finder, graph, nest: !!inspection.nest, isMissing: code === "MISSING_PROVIDER" };
    const advice = adviceFromSource(finding, inspection, finder);
    const alternatives = advice?.alternatives ?? facts.choices.map((edits): Alternative => ({ edits }));
    const choices = alternatives.flatMap(({ edits, doubt }) => remedyOf(edits, context, doubt) ?? []);
    const result = {
      ...finding,
      ...(advice?.fix && {
        message: `[${code}] ${paragraphsOf({ ...facts, fix: advice.fix })}`,
        facts: { ...facts, fix: advice.fix },
      }),
      location: node && locationOf(node),
      frame: node && frameOf(node),
      choices: choices.map(({ steps, obstacle }) => ({ steps, obstacle })),
    };
    if (choices.length === 1 && !choices[0]!.obstacle) remedies.set(result, choices[0]!);
    return result;
  }

  const { problems, warnings } = inspection;
  return {
    inspection: { ...inspection, problems: problems.map(located), warnings: warnings.map(located) },
    remedies,
    graph,
  };
}
