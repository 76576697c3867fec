import type { Subject } from "../wiring/experiments.js";
import type { Graph } from "../wiring/graphs.js";

const hasScopedServices = ({ services }: Graph): boolean =>
  services.some(({ lifetime }) => lifetime !== "singleton");

/** Each is imported when it is asked for, so that a process loads one library alone. */
export const SUBJECTS = {
  hand: () => Promise.resolve({}),
  map: async () => ({ library: (await import("./map.js")).map }),
  tenon: async () => ({ library: (await import("./tenon.js")).tenon({ compile: true }) }),
  "tenon-closures": async () => ({ library: (await import("./tenon.js")).tenon({ compile: false }) }),
  "tenon-application": async () => ({ library: (await import("./tenon-modules.js")).tenonModules("scope") }),
  "tenon-context-id": async () => ({
    library: (await import("./tenon-modules.js")).tenonModules("contextId"),
  }),
  inversify: async () => ({ library: (await import("./inversify.js")).inversify({}) }),
  "inversify-jit": async () => ({ library: (await import("./inversify.js")).inversify({ jitless: false }) }),
  tsyringe: async () => ({ library: (await import("./tsyringe.js")).tsyringe("resolution") }),
  "tsyringe-child": async () => ({ library: (await import("./tsyringe.js")).tsyringe("child") }),
  awilix: async () => ({ library: (await import("./awilix.js")).awilix }),
  nest: async () => ({ library: (await import("./nest.js")).nest, asynchronous: hasScopedServices }),
} satisfies Record<string, () => Promise<Subject>>;
