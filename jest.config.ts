/** @jest-config-loader esbuild-register */
import type { Config } from "jest";

export const sources = {
  "^@tenon/([a-z]+)$": "<rootDir>/packages/$1/src/index.ts",
  "^@tenon/([a-z]+)/([a-z]+)$": "<rootDir>/packages/$1/src/$2.ts",
  "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"],
};

export const common = {
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.test.json" }] },
  modulePathIgnorePatterns: ["<rootDir>/(packages|examples)/[^/]+/(dist|\\.generated)/"],
} satisfies Config;

/** Core's contract suite, with the engine's file in test/engines deciding when a node is compiled. */
function contractOn(displayName: string): Config {
  return {
    ...common,
    displayName,
    testMatch: ["<rootDir>/packages/core/test/contract/**/*.test.ts"],
    moduleNameMapper: {
      "/threshold\\.js$": `<rootDir>/packages/core/test/engines/${displayName}.ts`,
      ...sources,
    },
  };
}

/** Test files of these names run compilers or NestJS beside Tenon, and so count as slow in every package. */
const SLOW_BY_NATURE = ["types", "compilers", "differential"];

const config: Config = {
  testTimeout: 60_000,
  // By default Jest leaves one core free, which on two cores halves its speed.
  maxWorkers: "100%",
  // A worker that has nothing left open still needs time to free its heap, and the default allows half a second.
  workerGracefulExitTimeout: 5_000,
  projects: [
    {
      ...common,
      displayName: "tenon",
      testMatch: ["<rootDir>/{packages,examples}/*/test/**/*.test.ts", "<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/node_modules/", `(\\.slow|/(${SLOW_BY_NATURE.join("|")}))\\.test\\.ts$`],
      moduleNameMapper: sources,
    },
    // Files that start many processes, or wait for real time to pass. `npm run test:slow` runs them.
    {
      ...common,
      displayName: "slow",
      testMatch: [
        "<rootDir>/{packages,examples}/*/test/**/*.slow.test.ts",
        `<rootDir>/packages/*/test/{${SLOW_BY_NATURE.join()}}.test.ts`,
        "<rootDir>/test/**/*.slow.test.ts",
      ],
      moduleNameMapper: sources,
    },
    // Core's contract again, on each engine alone. `npm run test:slow` runs these too.
    contractOn("walker"),
    contractOn("compiler"),
  ],
};

export default config;
