import { LINEAR, type Suite, type Target } from "../suite.js";
import { single, warm } from "./experiment.js";

const STARTERS = ["tenon-application", "nest"] as const;

const STARTS = [
  single("modules-100", { time: "Start 100 modules" }, 9, STARTERS),
  single("modules-100-hooks", { time: "Start 100, with hooks" }, 9, STARTERS),
  single("modules-1000", { time: "Start 1,000 modules" }, 7, STARTERS),
  single("modules-1000-hooks", { time: "Start 1,000, with hooks" }, 7, STARTERS),
];

function fasterThanNest(claim: string, figure: Target["figure"], limit: number): Target {
  return { claim, figure: [figure[0], "nest"], over: figure, must: "at least", limit };
}

export const modules: Suite = {
  id: "modules",
  title: "Modules",
  packages: ["@nestjs/core"],
  scenarios: [
    ...STARTS,
    warm("application-request", "Request", 3, ["tenon-application", "tenon-context-id", "nest"]),
  ],
  tables: [
    {
      id: "applications",
      title: "Applications",
      baseline: "tenon-application",
      columns: [...STARTS.map(({ id }) => [id, "time"] as const), ["application-request", "time"]],
    },
  ],
  targets: [
    ...STARTS.map(({ id, columns }) =>
      fasterThanNest(`${columns.time}: speed against NestJS`, [id, "tenon-application"], 8),
    ),
    {
      claim: "Start: time for 1,000 modules against 100",
      figure: ["modules-1000", "tenon-application"],
      over: ["modules-100", "tenon-application"],
      must: "at most",
      limit: LINEAR,
    },
    fasterThanNest("Request: speed against NestJS", ["application-request", "tenon-application"], 100),
    fasterThanNest(
      "Request by context id: speed against NestJS",
      ["application-request", "tenon-context-id"],
      100,
    ),
  ],
};
