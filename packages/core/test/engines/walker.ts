// Stands in for src/run/compiler/threshold.ts: nothing is ever compiled.
export const COMPILE_AFTER = Infinity;
