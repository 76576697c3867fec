import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { shownPath } from "../locate/place.js";
import { decode } from "../source/encoding.js";
import type { Rewrite } from "./write.js";

/** A unified diff, as `git apply` and `patch -p1` read it. */
export function diffOf(rewrites: readonly Rewrite[]): string {
  const patches = rewrites.map(({ path, before, after }) => {
    const [name, options] = [shownPath(path), { context: 3, headerOptions: FILE_HEADERS_ONLY }];
    return createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      decode(before),
      decode(after),
      undefined,
      undefined,
      options,
    );
  });
  return patches.join("");
}
