import { constants } from "node:os";
import { type Class, Container } from "@tenon/core";
import { Build, type Command, Init } from "./commands.js";
import { messageOf, printable } from "./messages.js";
import { Repository } from "./repository.js";

const USAGE = `Run one of these in the root of a repository:
  init    write a first .pipeline.yml
  build   generate .gitlab-ci.yml and .pipeline/ from it`;

const COMMANDS = new Map<string, Class<Command>>([
  ["init", Init],
  ["build", Build],
]);

async function main(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(USAGE);
  const command = COMMANDS.get(args.join(" "));
  if (!command)
    throw new Error(args.length > 0 ? `"${args.join(" ")}" is not a command.\n\n${USAGE}` : USAGE);

  await using container = new Container().register({
    provide: Repository,
    useValue: new Repository(process.cwd()),
  });
  console.log(printable((await container.resolve(command).run()).join("\n")));
}

function fail(error: unknown): void {
  console.error(printable(messageOf(error)));
  process.exitCode = 1;
}

// A signal would end the process without its `exit` event, at which `.pipeline` is put back.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

// Node would call it a success if a module's promise never settled.
const unfinished = (): void => fail("A module did not finish; nothing was written.");
process.once("exit", unfinished);

void main(process.argv.slice(2))
  .catch(fail)
  .finally(() => {
    process.off("exit", unfinished);
    // Work that a module left running must not go on to write in the real `.pipeline`.
    process.stdout.write("", () => process.exit());
  });
