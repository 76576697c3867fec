// Installs Tenon in an empty folder, in each way that the manual gives, and uses it there.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { entryPointsOf } from "../../scripts/entry-points.mjs";
import { manifestOf, packagesInGitInstall, publicPackages, root } from "../../scripts/workspace.mjs";
import { createProject, tarballs } from "./support/outside.mjs";
import { blocksOf, inBash } from "./support/page.mjs";

const firstBlock = (page, wanted) => blocksOf(page).find(({ language }) => language === wanted).code;

const program = firstBlock("README.md", "ts");
const promised = `${program.match(/console\.log\(.*\); \/\/ (.*)/)[1]}\n`;

it("the README's commands run its program in an empty folder", () => {
  const project = createProject();
  project.write("main.ts", program);
  const { code } = blocksOf("README.md").find(({ introduction }) => introduction.includes("`main.ts`"));
  assert.equal(inBash(project, code).slice(-promised.length), promised);
});

function describeInstall(title, specifiers, packages, more) {
  describe(title, () => {
    const { folder, run, write } = createProject();

    function runProgram() {
      write("main.ts", program);
      write("tsconfig.json", firstBlock("docs/start/installing.md", "json"));
      assert.equal(run("tsc && node main.js"), promised);
    }

    function loadBothWays() {
      copyFileSync(new URL("support/both-ways.mjs", import.meta.url), join(folder, "both-ways.mjs"));
      // A tool of "type": "module" is one ES build, and importing it may register hooks.
      const libraries = packages.filter(({ manifest }) => manifest.type !== "module");
      const entryPoints = libraries.flatMap(({ manifest }) => entryPointsOf(manifest));
      run("node both-ways.mjs", ...entryPoints.map(({ specifier }) => specifier));
    }

    before(() => {
      run("npm init --yes");
      run("npm install", ...specifiers);
      run("npm install --save-dev typescript@7");
    });

    it("runs the README's program", runProgram);
    it("is one Tenon, through import and require", loadBothWays);
    it("comes back from the lockfile", () => {
      run("npm ci");
      loadBothWays();
    });
    more({ run, write });
  });
}

describeInstall("the tarballs", tarballs(), publicPackages(), ({ run, write }) => {
  it("satisfy each other's peer ranges", () => run("npm ls --all"));
  it("give a tenon command that reads TypeScript and draws its graph", () => {
    write(
      "wiring.ts",
      `import { Container } from "@tenon/core";
       export default new Container().register(class Workshop {});`,
    );
    run("tenon check wiring.ts");
    assert.match(run("tenon graph wiring.ts --format html"), /<html.*Workshop/s);
  });
});

describeInstall("the last commit, from git", [`git+${pathToFileURL(root)}`], packagesInGitInstall(), () => {
  it("repeats the packages' dependencies in the root, since npm installs only those", () => {
    const { dependencies } = manifestOf(root);
    for (const { manifest } of packagesInGitInstall()) {
      assert.deepEqual(dependencies, { ...dependencies, ...manifest.dependencies });
    }
  });
});
