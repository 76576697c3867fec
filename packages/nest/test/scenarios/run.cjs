// Usage: node run.cjs nest|tenon <files>. Runs scenario files and prints what each gave and should give, as JSON.
// NestJS 12 is ESM-only, so this cannot happen inside Jest.
require("./load-typescript.cjs");

async function main([framework, ...files]) {
  process.env.FRAMEWORK = framework;
  for (const file of files) require(`./${file}.scenarios.ts`);
  const results = [];
  for (const { name, run, expected } of require("./scenario.ts").scenarios) {
    const actual = await run().catch((error) => `threw ${error?.stack}`);
    results.push({ name, actual, expected });
  }
  process.stdout.write(JSON.stringify(results));
}

void main(process.argv.slice(2));
