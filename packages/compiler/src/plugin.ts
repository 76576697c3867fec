import { createUnplugin } from "unplugin";
import { forgetFiles } from "./project.js";
import { transform, type TransformOptions } from "./transform.js";

/** The one plugin, from which unplugin makes each bundler's. It runs before the bundler strips the types. */
export const plugin = createUnplugin<undefined, false>((_options, { framework }) => {
  let options: TransformOptions = { next: framework === "webpack" ? "checks" : "emits" };
  return {
    name: "tenon",
    enforce: "pre",
    buildStart: forgetFiles,
    watchChange: forgetFiles,
    transform: {
      order: "pre",
      filter: { id: { include: /\.(?:[cm]?ts|tsx)(?:\?.*)?$/, exclude: /[\\/]node_modules[\\/]/ } },
      handler(source, id) {
        const [file = id, query = ""] = id.split("?");
        if (/(?:^|&)(?:raw|url)\b/.test(query)) return undefined;
        const result = transform(source, file, options);
        result?.watchFiles.forEach((each) => this.addWatchFile(each));
        return result && { code: result.code, map: JSON.parse(result.map) as { mappings: string } };
      },
    },
    esbuild: {
      config({ bundle, format }) {
        options = { commonjs: format === "cjs" && !bundle };
      },
    },
  };
});
