import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { check, CHECK_FORMATS } from "./check/command.js";
import { CommandError } from "./command-error.js";
import { FORMATS, graph } from "./graph/command.js";
import { ROUTE_FORMATS, routes } from "./routes/command.js";
import { printableLines } from "./wording.js";

const WRONG_CALL = 2;
const LONGEST_TIMEOUT = 86_400;
const NEST_HELP = "apply NestJS's rules, for an application that NestJS starts";

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= LONGEST_TIMEOUT) return value;
  throw new InvalidArgumentError(`Give a number of seconds, above 0 and up to ${LONGEST_TIMEOUT}.`);
}

function listed(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

const { version } = module.require("../package.json") as { version: string };

const program = new Command("tenon")
  .description(
    "Checks and draws an application's dependency graph, and lists its routes. No constructor or factory runs.",
  )
  .version(version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

function commandOnEntry(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<entry>", "a JavaScript or TypeScript file that exports a module or a Container")
    .option("--export <name>", "the export to use, where there are several")
    .option("--tsconfig <file>", "for a TypeScript entry (default: the nearest tsconfig.json)")
    .option("--env-file <file>", "set environment variables from a file, as in Node (repeatable)", listed)
    .option("--import <module>", "load a module before the entry, as in Node (repeatable)", listed)
    .option("--timeout <seconds>", "how long the entry may take to load", seconds, 60);
}

commandOnEntry("check", "report every wiring problem")
  .option("--nest", NEST_HELP)
  .addOption(
    new Option("--format <format>", "how to print the findings; text unless given").choices(CHECK_FORMATS),
  )
  .addOption(new Option("--json", "the same as --format json").conflicts("format"))
  .addOption(new Option("--watch", "check again whenever a file changes").conflicts(["fix", "dryRun"]))
  .option("--strict", "fail on warnings too")
  .option("--fix", "make the edits that mend problems")
  .addOption(
    new Option("--dry-run", "print those edits as a diff, and change nothing").implies({ fix: true }),
  )
  .addHelpText("after", "\nExit code: 0 when sound, 1 for problems, 2 for a wrong call or a failure to load.")
  .action(check);

commandOnEntry("graph", "draw the providers and their dependencies")
  .addOption(
    new Option("--format <format>", "by default what --out ends in, or else mermaid").choices(FORMATS),
  )
  .option("--out <file>", "write to this file instead of stdout")
  .option("--nest", NEST_HELP)
  .option("--focus <token>", "only this provider or module, what it needs and what needs it")
  .option("--modules", "only the modules and their imports")
  .action(graph);

commandOnEntry("routes", "list the controllers' routes with their guards, or describe them in OpenAPI")
  .addOption(new Option("--format <format>", "what to print").choices(ROUTE_FORMATS).default("table"))
  .option("--out <file>", "write to this file instead of stdout")
  .option("--prefix <path>", "the path that the controllers are mounted on")
  .action(routes);

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = WRONG_CALL;
  if (error instanceof CommandError) console.error(`error: ${printableLines(error.message)}`);
  else if (!(error instanceof CommanderError)) console.error(error);
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => error.code === "EPIPE" || fail(error));
program.parseAsync().catch(fail);
