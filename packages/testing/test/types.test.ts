import { join } from "node:path";
import ts from "typescript";

test("mock() is checked against the token, and useValue() is not", () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      target: "es2022",
      module: "node20",
      lib: ["es2023", "esnext.disposable"],
      strict: true,
      skipLibCheck: true,
      types: [],
    },
    ".",
  );
  const program = ts.createProgram([join(__dirname, "types/mocks.ts")], options);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe("");
});
