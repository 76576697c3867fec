import type { Graph } from "../wiring/graphs.js";
import type { Subject } from "../wiring/library.js";

const hasScopedServices = ({ services }: Graph): boolean =>
  services.some(({ lifetime }) => lifetime !== "singleton");

/** Each is imported when it is asked for, so that a process loads one library alone. */
export const SUBJECTS = {
  hand: () => Promise.resolve({}),
  map: async () => ({ library: (await import("./map.js")).map }),
  tenon: async () => (await import("./tenon.js")).tenon({ compile: true }),
  "tenon-closures": async () => (await import("./tenon.js")).tenon({ compile: false }),
  "tenon-intercept": async () => (await import("./tenon-intercept.js")).tenonIntercept,
  wrapper: async () => ({ library: (await import("./wrapper.js")).wrapper }),
  "tenon-application": async () => ({ library: (await import("./tenon-modules.js")).tenonModules("scope") }),
  "tenon-context-id": async () => ({
    library: (await import("./tenon-modules.js")).tenonModules("contextId"),
  }),
  inversify: async () => ({ library: (await import("./inversify.js")).inversify({}) }),
  "inversify-jit": async () => ({ library: (await import("./inversify.js")).inversify({ jitless: false }) }),
  tsyringe: async () => ({ library: (await import("./tsyringe.js")).tsyringe("resolution") }),
  "tsyringe-child": async () => ({ library: (await import("./tsyringe.js")).tsyringe("child") }),
  awilix: async () => ({ library: (await import("./awilix.js")).awilix }),
  inferdi: async () => ({ library: (await import("./inferdi.js")).inferdi({ strict: true }) }),
  "inferdi-fast": async () => ({ library: (await import("./inferdi.js")).inferdi({ strict: false }) }),
  "typed-inject": async () => ({ library: (await import("./typed-inject.js")).typedInject }),
  nest: async () => ({ library: (await import("./nest.js")).nest, asynchronous: hasScopedServices }),
} satisfies Record<string, () => Promise<Subject>>;
