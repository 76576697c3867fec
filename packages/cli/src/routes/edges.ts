import type { Container, Dependency, Graph, GraphEdge } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import type { RouteInfo } from "@tenon/http";
import { groupBy } from "../graph/links.js";
import { keepNodes } from "../graph/select.js";

const SITES = { guard: "guard", middleware: "middleware", parameter: "route parameter" } as const;

/**
 * The container's graph, with an edge from each controller to what its routes need.
 *
 * Only core knows what a dependency such as `all(X)` leads to, and it draws only providers. So each dependency
 * gets a probe, a provider that needs nothing else, and the probe's edges are then moved to the controller.
 * This changes the container.
 */
export function graphWithRoutes(container: Container, routes: readonly RouteInfo[]): Graph {
  const probe = (route: RouteInfo, dependency: Dependency): symbol => {
    const provide = Symbol(displayName(route.controller));
    container.register({ provide, useFactory: () => undefined, inject: [dependency], scope: "request" });
    return provide;
  };
  const needs = routes.flatMap((route) => {
    const controller = probe(route, route.dependencies.find(({ role }) => role === "controller")!.dependency);
    return route.dependencies.map(({ role, dependency }) =>
      role === "controller"
        ? { controller, probe: controller }
        : { controller, probe: probe(route, dependency), site: SITES[role] },
    );
  });

  const graph = container.graph();
  const ids = new Map<unknown, number>(container.registrations().map(({ token }, id) => [token, id]));
  const edgesFrom = groupBy(graph.edges, ({ from }) => from);
  const edgesOf = (token: symbol): GraphEdge[] => edgesFrom.get(ids.get(token)!) ?? [];
  const moved = new Map<string, GraphEdge>();
  for (const { controller, probe, site } of needs) {
    const from = edgesOf(controller)[0]?.to;
    if (site === undefined || from === undefined) continue;
    for (const edge of edgesOf(probe).map((each) => ({ ...each, from, site })))
      moved.set(JSON.stringify(edge), edge);
  }

  const probes = new Set(needs.map(({ probe }) => ids.get(probe)));
  const kept = new Set(graph.nodes.map(({ id }) => id).filter((id) => !probes.has(id)));
  return keepNodes({ nodes: graph.nodes, edges: [...graph.edges, ...moved.values()] }, kept);
}
