import type { GraphNode } from "@tenon/core";
import { Diagrams } from "../graph/diagram.js";
import { groupBy } from "../graph/links.js";
import type { Cause } from "../graph/promotions.js";
import type { Inspection, Warning } from "../inspection.js";
import { count } from "../wording.js";

/** Deeper providers are all drawn at this level. */
const DEEPEST_INDENT = 12;

/** Each provider under the dependency that passes request scope on to it. */
function drawTree(cause: GraphNode, { nodes }: Inspection, diagrams: Diagrams): string {
  const consumers = groupBy(diagrams.promotions.spreadFrom(cause), ([, dependency]) => dependency);
  const lines: string[] = [];
  const waiting: [id: number, depth: number][] = [[cause.id, 0]];
  while (waiting.length > 0) {
    const [id, depth] = waiting.pop()!;
    const { name, namespace } = nodes[id]!;
    const branch = depth > 0 ? `${"   ".repeat(Math.min(depth, DEEPEST_INDENT) - 1)}└─ ` : "";
    lines.push(`  ${branch}${name}${namespace === undefined ? "" : ` (in ${namespace})`}`);
    for (const [consumer] of (consumers.get(id) ?? []).toReversed()) waiting.push([consumer, depth + 1]);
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

/** One warning for each request-scoped provider that promotes others. `hooksOf` names a provider's start and stop hooks. */
export function promotionWarnings(inspection: Inspection, hooksOf: (node: GraphNode) => string[]): Warning[] {
  const diagrams = new Diagrams(inspection);
  return diagrams.promotions.causes.map((cause) => {
    const { node, promoted } = cause;
    const controllers = promoted.filter((each) => diagrams.isController(each)).length;
    const providers = promoted.length - controllers;
    const counts = [
      providers > 0 && count(providers, "provider"),
      controllers > 0 && count(controllers, "controller"),
    ];
    const hooks = promoted.flatMap((each) => hooksOf(each).map((hook) => `${each.name}.${hook}()`));
    const paragraphs = [
      `[SCOPE_PROMOTED] ${node.name} is request-scoped, which makes NestJS build ${counts.filter(Boolean).join(" and ")} ` +
        "anew for each request. Each needs the one that it stands under.",
      drawTree(node, inspection, diagrams),
      hooks.length > 0 && `These hooks never run: ${hooks.join(", ")}.`,
      fixFor(cause),
    ];
    return {
      code: "SCOPE_PROMOTED",
      path: [node.name],
      promoted: promoted.map(({ name }) => name),
      message: paragraphs.filter(Boolean).join("\n\n"),
    };
  });
}
