// Runs the tutorial, the loader, the command and a part of the servers' contract on each Node that Tenon claims.
// NODES=22,26 runs only those.
import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { root } from "../../scripts/workspace.mjs";
import { installNode, VERSIONS, withoutMicromamba } from "./support/nodes.mjs";
import { createProject } from "./support/outside.mjs";

for (const version of process.env.NODES?.split(",") ?? VERSIONS) {
  describe(`on Node ${version}`, { skip: withoutMicromamba }, () => {
    let inCheckout;
    before(() => {
      const { run } = createProject();
      const bin = installNode(version);
      inCheckout = (command) => run(`cd "$1"; PATH="$2:$PATH"; set --; ${command}`, root, bin);
      assert(inCheckout("node --version").startsWith(`v${version}.`));
    });
    const jest = (args) => inCheckout(`node node_modules/jest/bin/jest.js --runInBand ${args}`);

    it("the tutorial works", () => {
      inCheckout("node test/consumers/tutorial.mjs");
    });
    // The other steps of .ci/run have run the rest on this line of Node.
    if (process.versions.node.split(".")[0] === version.split(".")[0]) return;

    it("the loader and the command work", () => {
      jest("--selectProjects slow --runTestsByPath packages/cli/test/loader.slow.test.ts");
    });
    it("the servers keep their contract", () => {
      jest("--selectProjects tenon --testPathPatterns 'http/test/contract/(request-scope|abort|streams)'");
    });
  });
}
