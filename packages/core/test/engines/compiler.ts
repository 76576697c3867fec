// Stands in for src/run/compiler/threshold.ts: a node is compiled for its second run.
export const COMPILE_AFTER = 1;
