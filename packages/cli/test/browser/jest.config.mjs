// The tests that need a browser: `npm run test:browser`.
export default {
  rootDir: "../../../..",
  roots: ["<rootDir>/packages/cli/test"],
  testMatch: ["**/*.browser.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.test.json" }] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] },
  testTimeout: 120_000,
};
