// Installs Tenon in an empty folder, in each way that the manual gives, and uses it there.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { entryPointsOf } from "../../scripts/entry-points.mjs";
import { publicPackages } from "../../scripts/workspace.mjs";
import { createProject, tarballs } from "./support/outside.mjs";
import { blocksOf, inBash } from "./support/page.mjs";

const firstBlock = (page, wanted) => blocksOf(page).find(({ language }) => language === wanted).code;

const program = firstBlock("README.md", "ts");
const promised = `${program.match(/console\.log\(.*\); \/\/ (.*)/)[1]}\n`;

function describeInstall(title, install, more) {
  describe(title, () => {
    const project = createProject();
    const { folder, run, write } = project;

    function loadBothWays() {
      copyFileSync(new URL("support/both-ways.mjs", import.meta.url), join(folder, "both-ways.mjs"));
      // A tool of "type": "module" is one ES build, and importing it may register hooks.
      const libraries = publicPackages().filter(({ manifest }) => manifest.type !== "module");
      const entryPoints = libraries.flatMap(({ manifest }) => entryPointsOf(manifest));
      run("node both-ways.mjs", ...entryPoints.map(({ specifier }) => specifier));
    }

    before(() => {
      write("main.ts", program);
      install(project);
    });
    more(project);

    it("runs the README's program, compiled and through the loader", () => {
      write("tsconfig.json", firstBlock("docs/start/installing.md", "json"));
      run("npm install --save-dev typescript@7");
      assert.equal(run("tsc && node main.js"), promised);
      assert.equal(run("node --import @tenon/compiler/register main.ts"), promised);
    });
    it("gives a tenon command that reads TypeScript and draws its graph", () => {
      write(
        "wiring.ts",
        `import { Container } from "@tenon/core";
         export default new Container().register(class Workshop {});`,
      );
      run("tenon check wiring.ts");
      assert.match(run("tenon graph wiring.ts --format html"), /<html.*Workshop/s);
    });
    it("comes back from the lockfile, as one Tenon through import and require", () => {
      run("npm ci");
      loadBothWays();
    });
  });
}

describeInstall(
  "an install of the tarballs",
  ({ run }) => run("npm init --yes && npm install", ...tarballs()),
  ({ run }) => it("satisfies their peer ranges", () => run("npm ls --all")),
);

describeInstall(
  "an install of the last commit from git, by the README's commands",
  (project) => {
    const { code } = blocksOf("README.md").find(({ introduction }) => introduction.includes("`main.ts`"));
    assert.match(code, /npm install git\+/);
    assert.equal(inBash(project, code).slice(-promised.length), promised);
  },
  ({ folder, run }) => {
    const peers = ["fastify", "hono", "react", "vue", "@nestjs/common", "@nestjs/core", "rxjs"];
    it("brings no framework but Express, and leaves the others to the project", () => {
      // npm reads the linked packages' manifests only from the second install on.
      run("npm install");
      assert.doesNotMatch(
        readFileSync(join(folder, "package-lock.json"), "utf8"),
        /packages\/\w+\/node_modules/,
      );
      const isInstalled = (name) => existsSync(join(folder, "node_modules", name));
      assert.deepEqual(["express", ...peers].filter(isInstalled), ["express"]);
      run("npm install", ...peers);
    });
  },
);
