// Its argument is the loader that compiles TypeScript.
const tenon = require("@tenon/compiler/webpack");
const webpack = require("webpack");

const loader = process.argv[2];
const configuration = {
  mode: "production",
  target: "node",
  devtool: "source-map",
  entry: "./src/main.ts",
  output: { path: `${__dirname}/out`, filename: "main.cjs" },
  resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\.ts$/, loader, options: loader === "ts-loader" ? {} : { target: "es2022" } }] },
  plugins: [tenon()],
};

webpack(configuration, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
});
