// Follows docs/start/tutorial.md in an empty folder, with the page's own files and commands.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { describe, it } from "node:test";
import { createProject } from "./support/outside.mjs";
import { blocksOf, inBash } from "./support/page.mjs";
import { serve } from "./support/server.mjs";

/** The file that a block holds, if the sentence before it is like "Create `src/main.ts`:". */
const fileOf = ({ introduction }) => introduction.match(/(?:create|replace)\s+`([^`]+)`:$/i)?.[1];

/** Runs a block of commands, and gives what they printed. A comment marks one that fails or keeps running. */
async function runCommands(test, project, code, server) {
  let output = "";
  for (const line of code.trim().split("\n")) {
    const [command, comment] = line.split(" # ");
    if (comment === "runs until you press Ctrl-C") {
      await serve(test, project.folder, (port) => {
        server.port = port;
        return `env PORT=${port} ${command}`;
      });
      continue;
    }
    assert(server.port || !command.includes(":3000"), `This step has started no server for: ${command}`);
    const onFreePort = command.replaceAll(":3000", `:${server.port}`);
    output += inBash(project, comment === "fails" ? `! ${onFreePort}` : onFreePort);
  }
  return output;
}

async function follow(test, project, blocks) {
  const server = {};
  let output = "";
  for (const block of blocks) {
    if (block.language === "sh") {
      output = await runCommands(test, project, block.code, server);
    } else if (block.language === "text") {
      assert(
        output.includes(block.code.trim()),
        `The page promises:\n${block.code}\nBut it printed:\n${output}`,
      );
    } else {
      assert(fileOf(block), `The page does not say where this goes:\n${block.code}`);
      project.write(fileOf(block), block.code);
    }
  }
}

describe("the tutorial", () => {
  const project = createProject();
  const blocks = blocksOf("docs/start/tutorial.md");
  const steps = [...new Set(blocks.map(({ heading }) => heading))];
  const blocksIn = (step) => blocks.filter(({ heading }) => heading === step);

  for (const step of steps) it(step, (test) => follow(test, project, blocksIn(step)));

  it("leaves a project whose CI passes on a fresh checkout", () => {
    const checkout = createProject();
    const isCommitted = (path) => !["node_modules", "dist"].includes(basename(path));
    cpSync(project.folder, checkout.folder, { recursive: true, filter: isCommitted });
    inBash(checkout, blocks.findLast(({ language }) => language === "sh").code);
  });
});
