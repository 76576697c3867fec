// Lets a test follow a page of the manual as a reader would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { root } from "../../../scripts/workspace.mjs";

/** A page's code blocks, each with the heading above it and the paragraph just before it, if there is one. */
export function blocksOf(page) {
  const tokens = new MarkdownIt().parse(readFileSync(join(root, page), "utf8"), {});
  let heading;
  return tokens.flatMap(({ type, info, content }, index) => {
    if (type === "heading_open") heading = tokens[index + 1].content;
    if (type !== "fence") return [];
    const introduction = tokens[index - 1].type === "paragraph_close" ? tokens[index - 2].content : "";
    return { heading, introduction, language: info, code: content };
  });
}

/** Runs the manual's commands in a project, with this checkout as the clone that they mention. */
export function inBash(project, commands) {
  return project.run("bash -ec", commands.replaceAll("/path/to/tenon", '"$0"'), root);
}
