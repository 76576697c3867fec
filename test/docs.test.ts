import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Page, readPages, root, snippetsOf } from "./manual.js";
import { SnippetProject } from "./snippet-project.js";

const pages = readPages();
const snippets = snippetsOf(pages);

const readme = readFileSync(join(root, "README.md"), "utf8");
const [firstProgram] = snippets;
/** The README's program, after the change that the README says is a mistake. */
const mistake = {
  ...firstProgram,
  page: "README.md-with-its-mistake",
  code: firstProgram.code.replace("@Injectable()", readme.match(/`(@Injectable\(.+?\))`/)[1]),
};

let project: SnippetProject;
beforeAll(() => {
  project = new SnippetProject("snippets", [...snippets, mistake]);
}, 300_000);

describe("a snippet", () => {
  it.concurrent.each(snippets.map((snippet) => [`${snippet.page}:${snippet.line}`, snippet]))(
    "at %s compiles and, unless marked no-run or tsx, runs and prints what it says and no warning",
    async (_, snippet) => {
      const errorOutput = await project.expectToWork(snippet);
      // Tenon's warnings begin with their code.
      expect(errorOutput).not.toMatch(/^\[[A-Z_]+\] /m);
    },
  );
});

describe("the README", () => {
  it("shows the error that its mistake really gives", async () => {
    const [, shown] = readme.match(/^```text\n(.*?)^```/ms);
    expect(project.compile(mistake)).toEqual([]);
    await expect(project.run(mistake)).rejects.toMatchObject({ stderr: expect.stringContaining(shown) });
  });

  it("links to every page of the manual and to every example", () => {
    const { links } = pages.find(({ path }) => path === "README.md");
    const wanted = pages.map(({ path }) => path).filter((path) => /^(docs|examples)\//.test(path));
    expect(wanted.filter((path) => !links.includes(path))).toEqual([]);
  });
});

function leadsSomewhere(from: Page, link: string) {
  const [path, anchor] = decodeURI(link).split("#");
  const target = path ? join(root, dirname(from.path), path) : join(root, from.path);
  const page = pages.find((each) => join(root, each.path) === target);
  return page && anchor ? page.anchors.includes(anchor) : existsSync(target);
}

describe("the relative links", () => {
  it.each(pages.map((page) => [page.path, page]))("of %s lead to a file or heading", (_, page) => {
    const relative = page.links.filter((link) => !URL.canParse(link));
    expect(relative.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  });
});
