// Stands in for src/run/hot.ts: nothing ever gets hot, so no code is generated.
export const HOT_AFTER = Infinity;
