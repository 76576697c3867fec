const tsconfig = {
  target: "es2022",
  module: "commonjs",
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

export default {
  testMatch: ["<rootDir>/test/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig }] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] },
};
