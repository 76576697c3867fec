import type { RequestListener } from "node:http";
import type { LibraryId } from "../../suite.js";

type Servers = Partial<Record<LibraryId, () => Promise<RequestListener>>>;

/** Each scenario's servers. One is imported when it is asked for, so that a process loads one container alone. */
export const SERVERS: Record<string, Servers> = {
  express: {
    hand: async () => (await import("./hand.js")).onExpress(),
    "hand-dictionaries": async () => (await import("./hand.js")).onExpressWithDictionaries(),
    tenon: async () => (await import("./tenon.js")).onExpress(),
    "tenon-explicit": async () => (await import("./tenon.js")).onExpress({ ambient: false }),
    awilix: async () => (await import("./awilix.js")).onExpress(),
    nest: async () => (await import("./nest.js")).onExpress(),
  },
  fastify: {
    hand: async () => (await import("./hand.js")).onFastify(),
    tenon: async () => (await import("./tenon.js")).onFastify(),
    "tenon-explicit": async () => (await import("./tenon.js")).onFastify({ ambient: false }),
    awilix: async () => (await import("./awilix.js")).onFastify(),
    nest: async () => (await import("./nest.js")).onFastify(),
  },
  hono: {
    hand: async () => (await import("./hand.js")).onHono(),
    tenon: async () => (await import("./tenon.js")).onHono(),
    "tenon-explicit": async () => (await import("./tenon.js")).onHono({ ambient: false }),
  },
};
