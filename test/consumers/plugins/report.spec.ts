import { it } from "vitest";
import { report } from "./src/report";

it("reports", report);
