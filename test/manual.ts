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

export function foldersIn(parent: string): string[] {
  return readdirSync(join(root, parent))
    .map((name) => `${parent}/${name}`)
    .filter((folder) => existsSync(join(root, folder, "package.json")));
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

function readPage(path: string): Page {
  const blocks = new MarkdownIt().parse(readFileSync(join(root, path), "utf8"), {});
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

export function readPages(): Page[] {
  const readmes = [...foldersIn("packages"), ...foldersIn("examples")].map((folder) => `${folder}/README.md`);
  const docs = readdirSync(join(root, "docs"), { recursive: true }).map((file) => `docs/${file}`);
  return ["README.md", "CONTRIBUTING.md", ...docs, ...readmes]
    .filter((path) => path.endsWith(".md") && existsSync(join(root, path)))
    .map(readPage);
}
