import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const folder = join(__dirname, "differential");
const files = readdirSync(folder).filter((file) => file.endsWith(".scenarios.ts"));
const output = execFileSync(process.execPath, [join(folder, "run.cjs"), ...files], { maxBuffer: Infinity });
const results = Object.entries(JSON.parse(output.toString()));

describe("Tenon does what NestJS does, with its own decorators and with NestJS's", () => {
  test.each(results.filter(([, { differs }]) => !differs))("%s", (_, { expected, values, errors }) => {
    expect(errors).toEqual({});
    const nest = expected?.nest ?? values.nest;
    expect(nest).toBeDefined();
    expect(values).toEqual({ nest, tenon: nest, nestDecoratorsOnTenon: nest });
  });
});

describe("Tenon differs from NestJS on purpose", () => {
  test.each(results.filter(([, { differs }]) => differs))("%s", (_, { expected, values, errors }) => {
    expect(errors).toEqual({});
    expect(values).toEqual({ ...expected, nestDecoratorsOnTenon: expected.tenon });
  });
});
