import { emitted } from "./emitted.js";
import { explicit } from "./explicit.js";
import { parameters } from "./parameters.js";
import { report } from "./report.js";
import { server } from "./server.js";

export const finished = report({ emitted, explicit, parameters, server });
