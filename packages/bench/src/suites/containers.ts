import type { Suite } from "../suite.js";
import { single, variants, warm } from "./experiment.js";
import { loading } from "./loading.js";

const PACKAGES = [
  "awilix",
  "@deepkit/injector",
  "@inferdi/inferdi",
  "inversify",
  "@nestjs/core",
  "tsyringe",
  "typed-inject",
];
const TIMED = { metrics: ["time"], packages: PACKAGES, comparable: true } as const;

/** At 10,000 providers typed-inject overflows the stack, and Deepkit takes minutes. */
const AT_ANY_SIZE = ["tenon", "awilix", "inferdi", "inversify", "tsyringe"] as const;
const SYNCHRONOUS = [...AT_ANY_SIZE, "deepkit", "typed-inject"] as const;
const EVERYONE = ["hand", ...SYNCHRONOUS, "tenon-interpreted", "inversify-jit", "nest"] as const;
const WITH_CHILDREN = ["tenon", "awilix", "inferdi", "tsyringe"] as const;

export const resolving: Suite = {
  ...TIMED,
  id: "resolving",
  scenarios: [
    warm("singleton", "Warm singleton", 5, EVERYONE),
    warm("transient-10", "Transient tree of 10", 3, EVERYONE),
    warm("transient-100", "Transient tree of 100", 3, EVERYONE),
    warm("request", "Request", 3, EVERYONE),
  ],
};

export const requests: Suite = {
  ...TIMED,
  id: "requests",
  scenarios: [
    warm("scope-factory", "Request given a factory", 3, WITH_CHILDREN),
    warm("child", "Child container for each request", 3, WITH_CHILDREN),
  ],
};

export const styles: Suite = {
  ...TIMED,
  id: "styles",
  rows: "The five services use",
  baseline: "tenon-constructors",
  scenarios: [
    variants("styles", "Request", 5, {
      "tenon-constructors": ["request", "tenon"],
      "tenon-fields": ["request-fields", "tenon"],
      "tenon-factories": ["request-factories", "tenon"],
      "tenon-inject": ["request-inject", "tenon"],
      "tenon-disposer": ["request-disposer", "tenon"],
      "tenon-intercepted": ["request-intercepted", "tenon-intercept"],
      "tenon-async": ["request-async", "tenon"],
    }),
  ],
};

export const starting: Suite = {
  ...TIMED,
  id: "starting",
  baseline: "tenon",
  scenarios: [
    loading("load", "Load and wire 100", 9),
    single("cold-1000", "Wire 1,000", 7, [...SYNCHRONOUS, "nest"]),
    single("cold-10000", "Wire 10,000", 5, [...AT_ANY_SIZE, "nest"]),
    warm("new-container", "New container of 45", 3, SYNCHRONOUS),
  ],
};

const APPLICATIONS = { tenon: "tenon-application", nest: "nest" } as const;

export const modules: Suite = {
  ...TIMED,
  id: "modules",
  baseline: "tenon",
  scenarios: [
    single("modules-100", "Start 100 modules", 9, ["tenon", "nest"], APPLICATIONS),
    single("modules-1000", "Start 1,000 modules", 3, ["tenon", "nest"], APPLICATIONS),
  ],
};
