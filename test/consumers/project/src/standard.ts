import { emitted } from "./emitted.js";
import { explicit } from "./explicit.js";
import { report } from "./report.js";
import { server } from "./server.js";

void report({ emitted, explicit, server });
