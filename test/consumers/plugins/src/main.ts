import { report } from "./report";

void report();
