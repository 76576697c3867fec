import type { Library } from "../wiring/library.js";

/** Singletons in a bare `Map` keyed by class: what it costs merely to look a token up. */
export const map: Library =
  ({ graph, classes }) =>
  () => {
    const instances = new Map<unknown, object>();
    for (const { name, needs } of graph.services) {
      const Class = classes[name]!;
      instances.set(Class, new Class(...needs.map((need) => instances.get(classes[need]))));
    }
    return {
      keyOf: (name) => classes[name],
      serve(key, job) {
        job.result = instances.get(key);
      },
    };
  };
