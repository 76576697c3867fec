import type { Class, GraphNode } from "@tenon/core";
import { createProblem } from "@tenon/core/extension";
import { NEST_HOOKS } from "@tenon/modules/nest";
import { Diagrams } from "../graph/diagram.js";
import { groupBy } from "../graph/links.js";
import type { Cause } from "../graph/promotions.js";
import type { Finding, Inspection } from "../inspection.js";
import { count } from "../wording.js";

/** Deeper providers are all drawn at this level. */
const DEEPEST_INDENT = 12;

/** Each provider under the dependency that passes request scope on to it. */
function drawTree(cause: GraphNode, { nodes }: Inspection, diagrams: Diagrams): string {
  const consumers = groupBy(diagrams.promotions.spreadFrom(cause), ([, dependency]) => dependency);
  const lines: string[] = [];
  const waiting: [id: number, indent: string, branch: string][] = [[cause.id, "", ""]];
  while (waiting.length > 0) {
    const [id, indent, branch] = waiting.pop()!;
    const { name, namespace } = nodes[id]!;
    lines.push(`  ${indent}${branch}${name}${namespace === undefined ? "" : ` (in ${namespace})`}`);
    const below = (indent + (branch === "├─ " ? "│  " : branch && "   ")).slice(0, 3 * (DEEPEST_INDENT - 1));
    for (const [index, [consumer]] of (consumers.get(id) ?? []).toReversed().entries())
      waiting.push([consumer, below, index === 0 ? "└─ " : "├─ "]);
  }
  return lines.join("\n");
}

function fixFor({ node }: Cause): string {
  return (
    "If that is meant, give them scope: Scope.REQUEST. To keep them singletons in NestJS, hold the request's data " +
    "in an AsyncLocalStorage, as nestjs-cls does" +
    (node.kind === "fromScope" || node.tags
      ? ""
      : `, or get ${node.name} from moduleRef.resolve() when it is needed`) +
    (node.tags ? "." : `. On Tenon, inject current(${node.name}).`)
  );
}

/** One warning for each request-scoped provider that promotes others. */
export function promotionWarnings(
  inspection: Inspection,
  classOf: (node: GraphNode) => Class | undefined,
): Finding[] {
  const diagrams = new Diagrams(inspection);
  return diagrams.promotions.causes.map((cause) => {
    const { node, promoted } = cause;
    const controllers = promoted.filter((each) => diagrams.isController(each)).length;
    const providers = promoted.length - controllers;
    const counts = [
      providers > 0 && count(providers, "provider"),
      controllers > 0 && count(controllers, "controller"),
    ];
    const hooks = promoted.flatMap((each) =>
      NEST_HOOKS.filter((hook) => hook in (classOf(each)?.prototype ?? {})).map(
        (hook) => `${each.name}.${hook}()`,
      ),
    );
    const lost = hooks.length > 0 ? `\n\nThese hooks never run: ${hooks.join(", ")}.` : "";
    const warning = createProblem("SCOPE_PROMOTED", [node.name], {
      what:
        `${node.name} is request-scoped, which makes NestJS build ${counts.filter(Boolean).join(" and ")} ` +
        "anew for each request. Each needs the one that it stands under.",
      detail: drawTree(node, inspection, diagrams) + lost,
      fix: fixFor(cause),
      sites: [node, ...promoted]
        .flatMap((each) => classOf(each) ?? [])
        .map((type) => ({ kind: "class", class: type })),
    });
    return Object.assign(warning, { promoted: promoted.map(({ name }) => name) });
  });
}
