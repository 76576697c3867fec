import type { Graph } from "../wiring/graphs.js";
import type { Subject } from "../wiring/library.js";

const hasScopedServices = ({ services }: Graph): boolean =>
  services.some(({ lifetime }) => lifetime !== "singleton");

/** Each is imported when it is asked for, so that a process loads one library alone. */
export const SUBJECTS = {
  hand: () => Promise.resolve({}),
  tenon: async () => (await import("./tenon.js")).tenon({ compile: true }),
  "tenon-interpreted": async () => (await import("./tenon.js")).tenon({ compile: false }),
  "tenon-intercept": async () => (await import("./tenon-intercept.js")).tenonIntercept,
  "tenon-application": async () => ({ library: (await import("./tenon-modules.js")).tenonModules }),
  awilix: async () => ({ library: (await import("./awilix.js")).awilix }),
  deepkit: async () => (await import("./deepkit.js")).deepkit,
  inferdi: async () => ({ library: (await import("./inferdi.js")).inferdi }),
  inversify: async () => ({ library: (await import("./inversify.js")).inversify({}) }),
  "inversify-jit": async () => ({ library: (await import("./inversify.js")).inversify({ jitless: false }) }),
  nest: async () => ({ library: (await import("./nest.js")).nest, asynchronous: hasScopedServices }),
  tsyringe: async () => ({ library: (await import("./tsyringe.js")).tsyringe }),
  "typed-inject": async () => ({ library: (await import("./typed-inject.js")).typedInject }),
} satisfies Record<string, () => Promise<Subject>>;

export type SubjectId = keyof typeof SUBJECTS;
