import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { shownPath } from "../locate/place.js";
import { decode } from "../source/encoding.js";
import type { Rewrite } from "./write.js";

/** A unified diff, as `git apply` and `patch -p1` read it. */
export function diffOf(rewrites: readonly Rewrite[]): string {
  const patches = rewrites.map(({ path, before, after }) => {
    const [name, options] = [shownPath(path), { context: 3, headerOptions: FILE_HEADERS_ONLY }];
    // An empty header adds a tab, without which `patch` ends the name at its first space.
    const header = name.includes(" ") ? "" : undefined;
    return createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      decode(before),
      decode(after),
      header,
      header,
      options,
    );
  });
  return patches.join("");
}
