import { bundleSize, TENON_IMPORTS } from "../src/bundle-size.js";

// These fail when something at the top of a module keeps code alive that the program does not use.
test.each([
  ["token", 1_500],
  ["decorators", 6_000],
  ["container", 37_000],
])("a browser's bundle of core's %s takes at most %d bytes", async (part, limit) => {
  expect(await bundleSize(TENON_IMPORTS[part], __dirname, ["reflect-metadata"])).toBeLessThanOrEqual(limit);
});
