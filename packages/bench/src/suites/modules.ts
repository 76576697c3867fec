import { LINEAR, type Suite, type Target } from "../suite.js";
import { experiment } from "./experiment.js";

const STARTERS = ["tenon-application", "nest"] as const;

function fasterThanNest(claim: string, figure: Target["figure"], limit: number): Target {
  return { claim, figure: [figure[0], "nest"], over: figure, must: "at least", limit };
}

export const modules: Suite = {
  id: "modules",
  packages: ["@nestjs/core"],
  scenarios: [
    experiment("modules-100", { time: "Start, 100 modules" }, STARTERS),
    experiment("modules-1000", { time: "Start, 1,000 modules" }, STARTERS),
    experiment("application-request", { time: "Request" }, ["tenon-application", "tenon-context-id", "nest"]),
  ],
  tables: [
    {
      title: "Applications",
      baseline: "tenon-application",
      columns: [
        ["modules-100", "time"],
        ["modules-1000", "time"],
        ["application-request", "time"],
      ],
    },
  ],
  targets: [
    fasterThanNest("Start, 100 modules: speed against NestJS", ["modules-100", "tenon-application"], 5),
    fasterThanNest("Start, 1,000 modules: speed against NestJS", ["modules-1000", "tenon-application"], 5),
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
