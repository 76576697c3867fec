/** @jest-config-loader esbuild-register */
import type { Config } from "jest";
import { common, sources } from "../../jest.config";

const config: Config = {
  ...common,
  rootDir: "../..",
  testMatch: ["<rootDir>/packages/*/test-*/**/*.test.ts"],
  testTimeout: 120_000,
  moduleNameMapper: sources,
};

export default config;
