import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

const STAGES = ["declare", "registry", "plan", "report", "run", "container"];
const NO_NODE = { group: ["node:*"], message: "Core's main entry must run in a browser." };
const NO_TENON = { group: ["@tenon/*"], message: "Core knows nothing of the other packages." };
const NO_INTERNALS = {
  regex: "^@tenon/.+/(src|dist)/|/packages/|^(\\.\\./)+[a-z]+/src/",
  message: "Packages meet only through public entry points.",
};

function restrictImports(...patterns) {
  return { "no-restricted-imports": ["error", { patterns: [NO_INTERNALS, ...patterns] }] };
}

export default defineConfig(
  { ignores: ["**/dist/", "**/.generated/", "coverage/", "packages/*/test-*/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["{packages,examples}/*/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error", ...restrictImports() },
  },
  // Files do not import each other's values in a circle. The rule passes over imports of types.
  {
    files: ["packages/*/src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  {
    files: ["packages/core/src/**/*.ts"],
    rules: {
      "@typescript-eslint/only-throw-error": ["error", { allow: [{ from: "file", name: "Failure" }] }],
    },
  },
  // Data flows through core's stages in this order, so each may import only those before it.
  ...STAGES.slice(0, -1).map((stage, index) => ({
    files: [`packages/core/src/${stage}/**/*.ts`],
    rules: restrictImports(
      {
        group: STAGES.slice(index + 1).map((later) => `**/${later}/**`),
        message: "A stage imports only earlier ones.",
      },
      NO_NODE,
      NO_TENON,
    ),
  })),
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
);
