// Reads the README files and the pages under docs/.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";

export const root = join(__dirname, "..");

export interface Snippet {
  page: string;
  /** The line of the opening fence. */
  line: number;
  /** What follows the fence, such as "ts no-run". */
  info: string;
  code: string;
}

export interface Page {
  path: string;
  snippets: Snippet[];
  links: string[];
  anchors: string[];
}

export function foldersIn(parent: string, checkout = root): string[] {
  return readdirSync(join(checkout, parent))
    .map((name) => `${parent}/${name}`)
    .filter((folder) => existsSync(join(checkout, folder, "package.json")));
}

/** The anchor that GitHub gives a heading. */
function anchorOf(heading): string {
  return heading.children
    .map(({ content }) => content)
    .join("")
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function readPage(checkout: string, path: string): Page {
  const blocks = new MarkdownIt().parse(readFileSync(join(checkout, path), "utf8"), {});
  return {
    path,
    snippets: blocks
      .filter(({ type, info }) => type === "fence" && /^(tsx?|typescript)\b/.test(info))
      .map(({ map, info, content }) => ({ page: path, line: map[0] + 1, info, code: content })),
    links: blocks
      .flatMap(({ children }) => children ?? [])
      .flatMap((inline) => inline.attrGet("href") ?? inline.attrGet("src") ?? []),
    anchors: blocks.flatMap(({ type }, index) =>
      type === "heading_open" ? anchorOf(blocks[index + 1]) : [],
    ),
  };
}

export function readPages(checkout = root): Page[] {
  const readmes = [...foldersIn("packages", checkout), ...foldersIn("examples", checkout)].map(
    (folder) => `${folder}/README.md`,
  );
  const docs = readdirSync(join(checkout, "docs"), { recursive: true }).map((file) => `docs/${file}`);
  return ["README.md", "CONTRIBUTING.md", ...docs, ...readmes]
    .filter((path) => path.endsWith(".md") && existsSync(join(checkout, path)))
    .map((path) => readPage(checkout, path));
}

/** All but the tutorial's, which are the files of one project. test/consumers/tutorial.mjs builds and runs that. */
export function snippetsOf(pages: Page[]): Snippet[] {
  return pages.flatMap(({ path, snippets }) => (path.endsWith("/tutorial.md") ? [] : snippets));
}
