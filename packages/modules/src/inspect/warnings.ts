import type { AbstractClass, Class, Graph, GraphNode, RegistrationInfo } from "@tenon/core";
import { classChain, displayName, injectableOptions } from "@tenon/core/extension";
import { HOOKS } from "../declare/hooks.js";
import { ModuleNode } from "../scan/module-node.js";

/** Something that works, but may not be what was meant. */
export interface Warning {
  readonly code: "SCOPE_PROMOTED" | "DUPLICATE_SINGLETON" | "UNSERVED_CONTROLLER" | "UNINJECTED_PARAMETER";
  readonly path: readonly string[];
  /** It starts with the code in brackets. */
  readonly message: string;
}

/** The mark that `@Controller` of `@tenon/http` leaves on a class. */
const CONTROLLER = Symbol.for("tenon.controller");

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

/** What a factory returns is not known before it runs, so only a class's hooks can be named. */
function lostHooks(type: Class | undefined): string {
  const hooks = HOOKS.filter((hook) => type && hook in type.prototype).map((hook) => `${hook}()`);
  return hooks.length > 0
    ? `Its ${hooks.join(" and ")} will never run, since what is built for a request gets no start or stop hooks.`
    : "Start and stop hooks never run on what is built for a request.";
}

function promotion(
  node: GraphNode,
  type: Class | undefined,
  { nodes }: Graph,
  causes: ReadonlyMap<number, number>,
): Warning {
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
      `${path.slice(1).join(", which needs ")}. ${lostHooks(type)}\n\n` +
      `Give it scope: "request" if that is meant, or inject current(${path[1]}) to keep it a singleton.`,
  );
}

/** The forms of one dynamic module are meant to have instances of their own, so they count as one. */
function duplicates(registrations: readonly RegistrationInfo[]): Warning[] {
  const listed = new Map<Class, Map<Class, string>>();
  for (const { token, class: type, scope, multi, namespace } of registrations) {
    if (!type || type !== token || scope !== "singleton" || multi) continue;
    const { type: moduleClass, name } = namespace as ModuleNode;
    const modules = listed.get(type) ?? new Map<Class, string>();
    if (!modules.has(moduleClass)) listed.set(type, modules.set(moduleClass, name));
  }
  return [...listed]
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

function isController(type: Class): boolean {
  return CONTROLLER in type || Reflect.hasMetadata("__controller__", type);
}

function unservedControllers(
  modules: readonly ModuleNode[],
  registrations: readonly RegistrationInfo[],
): Warning[] {
  const served = new Set<unknown>(modules.flatMap(({ controllers }) => [...controllers]));
  return registrations.flatMap(({ token, class: type, namespace }) => {
    if (!type || !namespace || served.has(type) || served.has(token) || !isController(type)) return [];
    const name = displayName(type);
    return warning(
      "UNSERVED_CONTROLLER",
      [name],
      `${name} is a controller, but ${namespace.name} lists it under providers, so its routes answer 404.\n\n` +
        "Move it to controllers.",
    );
  });
}

function uninjectedParameters({ name: moduleName, providers }: ModuleNode): Warning[] {
  return [...providers.values()].flat().flatMap(({ provider }) => {
    if (!("useFactory" in provider) || typeof provider.useFactory !== "function") return [];
    const [wanted, given] = [provider.useFactory.length, provider.inject?.length ?? 0];
    if (wanted <= given) return [];
    const name = displayName(provider.provide);
    return warning(
      "UNINJECTED_PARAMETER",
      [name],
      `The factory of ${name} in ${moduleName} has ${wanted} parameter${wanted === 1 ? "" : "s"}, but ` +
        `${given === 0 ? "no inject" : `its inject lists ${given}`}, so parameter ${given} is undefined.\n\n` +
        "List a token for each parameter, as in inject: [Config].",
    );
  });
}

function isDecorated(type: AbstractClass): boolean {
  return injectableOptions(type) !== undefined || Reflect.hasOwnMetadata("design:paramtypes", type);
}

/** The undecorated ancestor whose constructor a class inherits, if that keeps its first parameter as a service does. */
function forgottenBase(type: Class): AbstractClass | undefined {
  for (const each of classChain(type)) {
    const source = Function.prototype.toString.call(each);
    if (injectableOptions(each)?.deps) return undefined;
    const first = /\bconstructor\s*\(\s*(?!\s|\.\.\.)(\w*)/.exec(source)?.[1];
    if (first === undefined) continue;
    const keeps = new RegExp(`this\\.#?\\w+ ?= ?${first}[;,}\\n]`).test(source);
    return each.length > 0 && keeps && !isDecorated(each) ? each : undefined;
  }
  return undefined;
}

/** Such a class is usually a library's, but it may be the user's own with `@Injectable()` forgotten. */
function undecoratedClasses(registrations: readonly RegistrationInfo[], { nodes, edges }: Graph): Warning[] {
  const consumers = new Set(edges.map(({ from }) => from));
  return registrations.flatMap(({ token, class: type, namespace }, id) => {
    if (!type || !(namespace instanceof ModuleNode) || consumers.has(id) || nodes[id]!.problems) return [];
    const hasDeps = namespace.providers.get(token)?.some(({ provider }) => "deps" in provider);
    if (hasDeps) return [];
    const name = displayName(type);
    const base = type.length === 0 && forgottenBase(type);
    if (base) {
      return warning(
        "UNINJECTED_PARAMETER",
        [name],
        `${name} in ${namespace.name} inherits the constructor of ${displayName(base)}, which has parameters and ` +
          "no decorator, so it is built with no arguments.\n\n" +
          `Decorate ${displayName(base)} with @Injectable(). If no arguments are meant, give ${name} deps: [].`,
      );
    }
    if (!type.length || isDecorated(type)) return [];
    return warning(
      "UNINJECTED_PARAMETER",
      [name],
      `${name} in ${namespace.name} has constructor parameters and no decorator, so it is built with no arguments.\n\n` +
        `Decorate it with @Injectable(). If no arguments are meant, list it as { provide, useClass: ${name}, deps: [] }.`,
    );
  });
}

/** The warnings for an application. A registration has the same index as its node in the graph. */
export function warningsOf(
  modules: readonly ModuleNode[],
  registrations: readonly RegistrationInfo[],
  graph: Graph,
): Warning[] {
  const promoted = graph.nodes.filter(({ promotedBy }) => promotedBy !== undefined);
  const causes = causesOfTransients(graph);
  return [
    ...promoted.map((node) => promotion(node, registrations[node.id]?.class, graph, causes)),
    ...duplicates(registrations),
    ...unservedControllers(modules, registrations),
    ...modules.flatMap(uninjectedParameters),
    ...undecoratedClasses(registrations, graph),
  ];
}
