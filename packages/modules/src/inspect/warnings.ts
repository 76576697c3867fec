import type { Class, Graph, GraphEdge, GraphNode, RegistrationInfo } from "@tenon/core";
import { createProblem, displayName, readClass, type Site } from "@tenon/core/extension";
import { isController, modulesAmongProviders, move, moveModule } from "../advice/entries.js";
import type { Layout } from "../advice/layout.js";
import { joinWithAnd } from "../advice/words.js";
import { HOOKS } from "../declare/hooks.js";
import { isDeclaredModule } from "../declare/module.js";
import { ModuleNode } from "../scan/module-node.js";

/** Something that works, but may not be what was meant. */
export interface Warning {
  readonly code:
    | "SCOPE_PROMOTED"
    | "DUPLICATE_SINGLETON"
    | "UNSERVED_CONTROLLER"
    | "UNINJECTED_PARAMETER"
    | "MODULE_AS_PROVIDER";
  readonly path: readonly string[];
  /** It starts with the code in brackets. */
  readonly message: string;
}

/** The most steps of a chain of promotions that are shown. */
const MAX_STEPS = 16;

/** Where a provider is listed, and the imports that lead there. */
function sitesOf(layout: Layout, { token, namespace }: RegistrationInfo): Site[] {
  return namespace instanceof ModuleNode ? layout.sites(namespace, layout.entryOf(namespace, token)) : [];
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

/** What a factory returns is not known before it runs, so only a class's hooks can be named. */
function lostHooks(type: Class | undefined): string {
  const hooks = HOOKS.filter((hook) => type && hook in type.prototype).map((hook) => `${hook}()`);
  return hooks.length > 0
    ? `Its ${joinWithAnd(hooks)} will never run, since what is built for a request gets no start or stop hooks.`
    : "Start and stop hooks never run on what is built for a request.";
}

/** The parameter or property of a class that an edge of the graph starts at. */
function siteOfEdge(type: Class, edge: GraphEdge | undefined): Site {
  const [kind, name = ""] = edge?.site.split(" ") ?? [];
  if (kind === "parameter") return { kind, class: type, index: Number(name) };
  return kind === "property" ? { kind, class: type, key: name } : { kind: "class", class: type };
}

function promotion(
  layout: Layout,
  node: GraphNode,
  registration: RegistrationInfo | undefined,
  edge: GraphEdge | undefined,
  { nodes }: Graph,
  causes: ReadonlyMap<number, number>,
): Warning {
  const chain = new Set([node]);
  for (const { id, promotedBy } of chain) {
    const cause = promotedBy ?? causes.get(id);
    if (cause !== undefined && chain.size < MAX_STEPS) chain.add(nodes[cause]!);
  }
  const path = Array.from(chain, ({ name }) => name);
  const type = registration?.class;
  return createProblem("SCOPE_PROMOTED", path, {
    what:
      `${node.name} in ${node.namespace} states no scope, and is built for each request because it needs ` +
      `${path.slice(1).join(", which needs ")}. ${lostHooks(type)}`,
    fix: `Give it scope: "request" if that is meant, or inject current(${path[1]}) to keep it a singleton.`,
    sites: [
      ...(type ? [siteOfEdge(type, edge)] : []),
      ...(registration ? sitesOf(layout, registration) : []),
    ],
  });
}

/** The forms of one dynamic module are meant to have instances of their own, so they count as one. */
function duplicates(layout: Layout, registrations: readonly RegistrationInfo[]): Warning[] {
  const listings = new Map<Class, Map<Class, ModuleNode>>();
  for (const { token, class: type, scope, multi, namespace } of registrations) {
    if (!type || type !== token || scope !== "singleton" || multi || !(namespace instanceof ModuleNode))
      continue;
    const modules = listings.get(type) ?? new Map<Class, ModuleNode>();
    if (!modules.has(namespace.type)) listings.set(type, modules.set(namespace.type, namespace));
  }
  return [...listings].flatMap(([token, byClass]) => {
    if (byClass.size < 2 || isDeclaredModule(token)) return [];
    const modules = [...byClass.values()];
    const own = modules.filter((module) => layout.isOwn(module));
    // Packages each list their own copy of a helper, which their users cannot change.
    if (own.length === 0) return [];
    const name = displayName(token);
    const surplus = own.find(({ exports }) => !exports.has(token)) ?? own[0]!;
    return createProblem("DUPLICATE_SINGLETON", [name], {
      what: `${name} is listed in ${joinWithAnd(modules.map(({ className }) => className))}, so each has an instance of its own.`,
      fix: "To share one, list and export it in one module, and import that module in the others.",
      token,
      sites: layout.sites(surplus, layout.entryOf(surplus, token)),
    });
  });
}

function misplacedModules(layout: Layout, module: ModuleNode): Warning[] {
  return modulesAmongProviders(layout, module).map((entry) => {
    const name = displayName(entry.value);
    return createProblem("MODULE_AS_PROVIDER", [name], {
      what: `${name} is a module, but ${module.className} lists it under providers, so it is built as a plain class and brings in nothing.`,
      ...moveModule(layout, entry, entry.value),
      token: entry.value,
      sites: layout.sites(module, entry),
    });
  });
}

function unservedControllers(layout: Layout, registrations: readonly RegistrationInfo[]): Warning[] {
  const served = new Set<unknown>(layout.visibility.modules.flatMap(({ controllers }) => [...controllers]));
  return registrations.flatMap((registration) => {
    const { token, class: type, namespace } = registration;
    if (
      !type ||
      !(namespace instanceof ModuleNode) ||
      served.has(type) ||
      served.has(token) ||
      !isController(type)
    )
      return [];
    const name = displayName(type);
    const entry = layout.entryOf(namespace, token);
    return createProblem("UNSERVED_CONTROLLER", [name], {
      what: `${name} is a controller, but ${namespace.className} lists it under providers, so its routes answer 404.`,
      fix: "Move it to controllers.",
      token,
      sites: sitesOf(layout, registration),
      choices: entry?.value === type ? [[move(layout, entry, "controllers")]] : [],
    });
  });
}

function uninjectedParameters(layout: Layout, module: ModuleNode): Warning[] {
  return [...module.providers.values()].flat().flatMap(({ provider, place }) => {
    if (!("useFactory" in provider) || typeof provider.useFactory !== "function") return [];
    const [wanted, given] = [provider.useFactory.length, provider.inject?.length ?? 0];
    if (wanted <= given) return [];
    const name = displayName(provider.provide);
    return createProblem("UNINJECTED_PARAMETER", [name], {
      what:
        `The factory of ${name} in ${module.className} has ${wanted} parameter${wanted === 1 ? "" : "s"}, but ` +
        `${given === 0 ? "no inject" : `its inject lists ${given}`}, so parameter ${given} is undefined.`,
      fix: "List a token for each parameter, as in inject: [Config].",
      sites: [
        { kind: "factory", factory: provider.useFactory, index: given },
        ...layout.sites(module, place),
      ],
    });
  });
}

/** Such a class is usually a library's, but it may be the user's own with `@Injectable()` forgotten. */
function undecoratedClasses(
  layout: Layout,
  registrations: readonly RegistrationInfo[],
  { nodes, edges }: Graph,
): Warning[] {
  const consumers = new Set(edges.map(({ from }) => from));
  return registrations.flatMap((registration, id) => {
    const { token, class: type, namespace } = registration;
    if (!type || !(namespace instanceof ModuleNode) || consumers.has(id) || nodes[id]!.problems) return [];
    if (namespace.providers.get(token)?.some(({ provider }) => "deps" in provider)) return [];
    const { undescribed } = readClass(type);
    if (!undescribed) return [];
    const [name, base] = [displayName(type), displayName(undescribed)];
    const isInherited = undescribed.prototype !== type.prototype;
    const isOwn = !layout.packageOf(undescribed);
    // Extending a library's client is ordinary, and only its file tells it from a base of the user's.
    if (isInherited && !(layout.knowsPackages && isOwn)) return [];
    return createProblem("UNINJECTED_PARAMETER", [name], {
      what: isInherited
        ? `${name} in ${namespace.className} inherits the constructor of ${base}, which has parameters and no decorator, so it is built with no arguments.`
        : `${name} in ${namespace.className} has constructor parameters and no decorator, so it is built with no arguments.`,
      fix: isInherited
        ? `Decorate ${base} with @Injectable(). If no arguments are meant, give ${name} deps: [].`
        : `${isOwn ? "Decorate it with @Injectable(). If no arguments are meant, list" : "List"} it as { provide, useClass: ${name}, deps: [${isOwn ? "" : "..."}] }.`,
      sites: [{ kind: "parameter", class: undescribed, index: 0 }, ...sitesOf(layout, registration)],
      choices: isOwn ? [[{ kind: "injectable", class: undescribed }]] : [],
    });
  });
}

/** The warnings for an application. A registration has the same index as its node in the graph. */
export function warningsOf(
  layout: Layout,
  registrations: readonly RegistrationInfo[],
  graph: Graph,
): Warning[] {
  const { modules } = layout.visibility;
  const promoted = graph.nodes.filter(({ promotedBy }) => promotedBy !== undefined);
  const promoting = new Map(
    graph.edges
      .filter(({ from, to }) => graph.nodes[from]!.promotedBy === to)
      .map((edge) => [edge.from, edge]),
  );
  const causes = causesOfTransients(graph);
  return [
    ...promoted.map((node) =>
      promotion(layout, node, registrations[node.id], promoting.get(node.id), graph, causes),
    ),
    ...duplicates(layout, registrations),
    ...modules.flatMap((module) => misplacedModules(layout, module)),
    ...unservedControllers(layout, registrations),
    ...modules.flatMap((module) => uninjectedParameters(layout, module)),
    ...undecoratedClasses(layout, registrations, graph),
  ];
}
