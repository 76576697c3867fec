// Stands in for src/run/hot.ts: code is generated at the first call.
export const HOT_AFTER = 0;
