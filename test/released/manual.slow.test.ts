// What a released manual told users to write goes on working. test/docs.test.ts has the snippets that are unchanged.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readPages, root, snippetsOf } from "../manual.js";
import { SnippetProject } from "../snippet-project.js";
import RELEASES from "./releases.json";

function snippetsIn(release: string) {
  const checkout = mkdtempSync(join(tmpdir(), "tenon-manual-"));
  try {
    const input = execFileSync("git", ["archive", release], { cwd: root, maxBuffer: Infinity });
    execFileSync("tar", ["-x", "-C", checkout], { input });
    return snippetsOf(readPages(checkout)).map((snippet) => ({
      ...snippet,
      page: `${release}/${snippet.page}`,
    }));
  } finally {
    rmSync(checkout, { recursive: true });
  }
}

const seen = new Set(snippetsOf(readPages()).map(({ code }) => code));
const snippets = RELEASES.flatMap(snippetsIn).filter(({ code }) => !seen.has(code) && seen.add(code));

let project: SnippetProject;
beforeAll(() => {
  project = new SnippetProject("released-snippets", snippets);
}, 300_000);

it.concurrent.each(snippets.map((snippet) => [`${snippet.page}:${snippet.line}`, snippet]))(
  "the snippet at %s still works",
  async (_, snippet) => {
    await project.expectToWork(snippet);
  },
);
