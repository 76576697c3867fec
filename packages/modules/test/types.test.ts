import { join } from "node:path";
import ts from "typescript";

test("provide() is checked inside @Module, and a plain provider object is not", () => {
  const program = ts.createProgram([join(__dirname, "types/providers.ts")], {
    ...ts.convertCompilerOptionsFromJson(
      { target: "es2022", module: "node20", lib: ["es2023", "esnext.disposable"] },
      ".",
    ).options,
    strict: true,
    skipLibCheck: true,
    types: [],
  });
  const host = ts.createCompilerHost({});
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});
