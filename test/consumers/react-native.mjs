// React Native puts every package through its Babel preset, which knows less syntax than ES2022 has.
import assert from "node:assert/strict";
import { it } from "node:test";
import { createProject, tarballs } from "./support/outside.mjs";

const TRANSLATE = `
  const { transformFileSync } = require("@babel/core");
  const { readdirSync, writeFileSync } = require("node:fs");
  const files = readdirSync("node_modules/@tenon", { recursive: true }).filter((file) => /\\.m?js$/.test(file));
  for (const file of files.map((each) => "node_modules/@tenon/" + each)) {
    const { code } = transformFileSync(file, { presets: ["module:@react-native/babel-preset"] });
    writeFileSync(file, code);
  }`;

const PROGRAM = `
  const { Injectable } = require("@tenon/core");
  const { createApplication, Module } = require("@tenon/modules");
  require("@tenon/react");

  class Basket { items = ["chisel"]; }
  class Checkout { constructor(basket) { this.basket = basket; } }
  class AppModule {}
  Injectable({ scope: "request" })(Basket);
  Injectable({ scope: "request", deps: [Basket] })(Checkout);
  Module({ providers: [Basket, Checkout] })(AppModule);

  createApplication(AppModule).then(async (application) => {
    console.log(...application.createScope().resolve(Checkout).basket.items);
    await application.close();
  });`;

it("core, modules and react build with React Native's Babel preset, and work afterwards", () => {
  const { run, write } = createProject();
  run("npm init --yes");
  run(
    "npm install @react-native/babel-preset@0.81 @babel/core@7 @babel/runtime@7",
    ...tarballs("modules", "react"),
  );
  write("translate.js", TRANSLATE);
  write("main.js", PROGRAM);
  assert.equal(run("node translate.js && node main.js"), "chisel\n");
});
