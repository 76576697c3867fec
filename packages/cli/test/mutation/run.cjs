// Makes mistakes in sound applications, and has `tenon check --fix` mend them. What it mends must pass the check,
// compile, and start on its own framework.
// Usage: node run.cjs <first seed> <last seed> [--json] [--keep]
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join, relative } = require("node:path");
const ts = require("typescript");
const command = require("../../dist/check/command.js");
const { randomFrom } = require("../random-nest/describe.cjs");
const mutate = require("./mutate.cjs");
const subject = require("./subjects.cjs");

// The examples are to use their embedded database, and no package that they do not list.
delete process.env.DATABASE_URL;
delete process.env.NODE_PATH;

const [first, last, ...flags] = process.argv.slice(2);

/** Sound applications have none of these. */
const MISTAKES = ["UNINJECTED_PARAMETER", "UNSERVED_CONTROLLER", "DUPLICATE_SINGLETON"];

/** Runs the command in this process, which has TypeScript loaded. The application still loads in one of its own. */
async function check({ entry, nest }, fix = false) {
  const { write } = process.stdout;
  let output = "";
  process.stdout.write = (text) => (output += text);
  await command.check(entry, { json: true, timeout: 300, nest, fix }).finally(() => {
    process.stdout.write = write;
    process.exitCode = 0;
  });
  const report = JSON.parse(output);
  return {
    ...report,
    mistakes: [...report.problems, ...report.warnings.filter(({ code }) => MISTAKES.includes(code))],
  };
}

const declarations = new Map();

/** Compiles as tsc does, and gives its errors. Aliases are replaced in the output, as a build with them must do. */
function compile(folder, alias) {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
    join(folder, "tsconfig.json"),
    {},
    ts.sys,
  );
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (path.startsWith(folder)) return getSourceFile(path, ...rest);
    const key = JSON.stringify([path, options.module, options.moduleResolution]);
    return declarations.get(key) ?? declarations.set(key, getSourceFile(path, ...rest)).get(key);
  };
  const program = ts.createProgram(fileNames, options, host);
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
  program.emit(undefined, (path, text) => {
    const up = `${relative(dirname(path), options.outDir) || "."}/`;
    ts.sys.writeFile(path, alias ? text.replace(new RegExp(`(?<=["'])${alias}`, "g"), up) : text);
  });
  return errors;
}

/** Why a project whose check passes is not whole, if it is not. */
function failureOf(folder, { entry, nest, style, singletons }) {
  const errors = compile(folder, style?.alias);
  if (errors) return errors;
  const built = join(folder, entry.replace(/^src(.*)ts$/, "dist$1js"));
  const args = [join(__dirname, "start.cjs"), built, ...(nest ? ["--nest"] : [])];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: 300_000,
  });
  if (status !== 0 || !stdout) return `It does not start: ${stderr}`;
  const names = JSON.parse(stdout.trim().split("\n").at(-1));
  const twice = singletons.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  return twice && `${twice} was built twice.`;
}

/** How an edited file departs from the style of its project, if it does. */
function departureOf(before, after, style) {
  const comments = (text) => String(text.match(/\/\/.*|\/\*[^]*?\*\//g));
  if (comments(before) !== comments(after)) return "a comment changed";
  if (!style) return undefined;
  const imports = after.match(/^\ufeff?import .*/gm) ?? [];
  const outward = imports.filter((line) => /["'](\.\.|@app|~)\//.test(line));
  const checks = {
    "byte order mark": after.startsWith("\ufeff") === (style.mark !== "") && after.lastIndexOf("\ufeff") <= 0,
    "line breaks": after.match(/\r?\n/g).every((each) => each === style.lineBreak),
    quotes: !after.includes(style.quote === '"' ? "'" : '"'),
    semicolons: imports.every((line) => line.endsWith(";") === (style.semicolon !== "")),
    indentation: !(style.indent === "\t" ? /^ /m : /^\t/m).test(after),
    extensions: outward.every((line) => /\.js["']/.test(line) === style.isEsm),
  };
  return Object.keys(checks).find((name) => !checks[name]);
}

async function trial(seed) {
  const random = randomFrom(seed);
  const application = subject(seed, random);
  // No edit can bring back a deleted factory or value, so these seeds only show that nothing is made worse.
  const { files, made } = mutate(application.files, random, seed % 10 === 5);
  const result = {
    seed,
    subject: application.name,
    made,
    lossy: made.some(({ kind }) => kind === "remove a definition"),
  };
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), `tenon-mutation-${seed}-`)));
  try {
    for (const [path, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
      fs.writeFileSync(join(folder, path), text);
    }
    fs.symlinkSync(application.packages, join(folder, "node_modules"), "junction");

    process.chdir(folder);
    const before = await check(application);
    if (before.mistakes.length === 0) return { ...result, outcome: "harmless" };
    result.unlocated = [...before.problems, ...before.warnings]
      .filter(({ location }) => !location)
      .map(({ message }) => message);
    const after = await check(application, true);
    const { edits } = after;

    const read = (path) => fs.readFileSync(join(folder, path), "utf8");
    const changed = Object.keys(files).filter((path) => read(path) !== files[path]);
    const harm =
      (after.problems.length > before.problems.length && "It has more problems.") ||
      (after.mistakes.some(({ code }) => code === "DUPLICATE_SINGLETON") &&
        "A singleton has two instances.") ||
      changed.map((path) => departureOf(files[path], read(path), application.style)).find(Boolean) ||
      (after.mistakes.length === 0 && failureOf(folder, application));
    if (harm) return { ...result, outcome: "worse", reason: harm, edits };
    if (after.mistakes.length === 0) return { ...result, outcome: "mended" };
    return { ...result, outcome: "left", reason: after.mistakes[0].message, edits };
  } catch (error) {
    return { ...result, outcome: "worse", reason: error.message };
  } finally {
    process.chdir(__dirname);
    if (!flags.includes("--keep")) fs.rmSync(folder, { recursive: true });
  }
}

function summary(results, lossy) {
  const count = (outcome) =>
    results.filter((each) => each.outcome === outcome && each.lossy === lossy).length;
  return ["mended", "left", "worse", "harmless"].map((each) => `${count(each)} ${each}`).join(", ");
}

function lineFor(result) {
  const { seed, subject, outcome, lossy, unlocated = [] } = result;
  const isNotable = outcome === "worse" || (outcome === "left" && !lossy) || unlocated.length > 0;
  return isNotable ? JSON.stringify(result) : `${seed} ${subject}: ${outcome}${lossy ? " (lossy)" : ""}`;
}

async function main() {
  const [results, isJson] = [[], flags.includes("--json")];
  for (let seed = Number(first); seed <= Number(last); seed++) {
    results.push(await trial(seed));
    if (!isJson) console.log(lineFor(results.at(-1)));
  }
  if (isJson) console.log(JSON.stringify(results));
  else console.log(`${summary(results, false)}\nWith a definition deleted: ${summary(results, true)}`);
}

main();
