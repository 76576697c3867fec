import type { VitePlugin } from "unplugin";
import { isInstalled } from "./project.js";
import { classesIn } from "./record/classes.js";
import { isTypeScript, mayHaveClasses } from "./syntax/origins.js";
import { parse } from "./syntax/parse.js";

function hasDecorators(code: string, file: string): boolean {
  return classesIn(parse(code, file), code).some(({ node }) =>
    [node, ...node.body.body].some((each) => "decorators" in each && each.decorators?.length),
  );
}

/** Vite 8 leaves standard decorators as they are, and no runtime has them yet. This runs after it, on what is left. */
export const standardDecorators: VitePlugin = {
  name: "tenon:standard-decorators",
  async transform(code: string, id: string) {
    const [file = id] = id.split("?");
    if (!isTypeScript(file) || isInstalled(file) || !/(?:^|[=;{}]|export|default)\s*@[\w$(]/m.test(code))
      return undefined;
    if (!mayHaveClasses(code) || !hasDecorators(code, file)) return undefined;
    const { transform } = await import("esbuild");
    const result = await transform(code, {
      loader: "jsx",
      jsx: "preserve",
      supported: { decorators: false },
      sourcefile: file,
      sourcemap: true,
    });
    return { code: result.code, map: result.map };
  },
};
