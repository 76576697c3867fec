import { modules, requests, resolving, starting, styles } from "./containers.js";
import { http } from "./http.js";
import { size } from "./size.js";
import { soak } from "./soak.js";
import { tools } from "./tools.js";

export const SUITES = [resolving, requests, styles, starting, modules, http, size, tools, soak];
