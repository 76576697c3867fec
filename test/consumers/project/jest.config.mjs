export default {
  preset: "ts-jest",
  testMatch: ["<rootDir>/programs.spec.ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] },
};
