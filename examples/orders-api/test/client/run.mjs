// The example's OpenAPI document, as a validator and a generated client see it.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { Validator } from "@seriousme/openapi-schema-validator";
import generateTypes, { astToString } from "openapi-typescript";
import ts from "typescript";
import { ApiProcess } from "../api-process.cjs";

after(() => ApiProcess.killAll());
const api = await new ApiProcess().listening();
const { body: document } = await api.call("/openapi.json");

test("the document is valid OpenAPI 3.1", async () => {
  const validator = new Validator();

  assert.deepEqual(await validator.validate(document), { valid: true });
  assert.equal(validator.version, "3.1");
});

test("a client that is generated from it compiles, and calls the running example", async () => {
  const folder = new URL("../../.generated/", import.meta.url);
  const shopper = new URL("shopper.mts", folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("api.d.ts", folder), astToString(await generateTypes(document)));
  copyFileSync(new URL("shopper.mts", import.meta.url), shopper);

  const program = ts.createProgram([fileURLToPath(shopper)], {
    module: ts.ModuleKind.Node20,
    strict: true,
    skipLibCheck: true,
    types: ["node"],
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  assert.deepEqual(errors, []);
  program.emit();

  const { shop } = await import(new URL("shopper.mjs", folder));
  await shop(api.url);
});
