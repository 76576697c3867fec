import { join } from "node:path";
import { parseArgs } from "node:util";
import { createApplication, Module } from "@tenon/modules";
import { Commands } from "./commands.js";
import { FileStoreModule } from "./store/index.js";
import { Workspace } from "./workspace.js";

const USAGE = `Commands, each of which also takes --directory <path> and --lenient:
  show
  set <theme|editor> <value>
  add <project> <title>
  tag <project> <tag>
  logo <project> <file>
  remove <project>`;

const COMMANDS = ["show", "set", "add", "tag", "logo", "remove"] as const;

async function main(): Promise<void> {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      directory: { type: "string", default: join(__dirname, "../data") },
      lenient: { type: "boolean", default: false },
    },
  });
  const [given = "show", ...args] = positionals;
  const command = COMMANDS.find((name) => name === given);
  if (!command) throw new Error(`"${given}" is not a command.\n\n${USAGE}`);
  const length = Commands.prototype[command].length;
  if (args.length !== length) {
    throw new Error(`"${command}" takes ${length} argument(s), not ${args.length}.\n\n${USAGE}`);
  }

  @Module({ imports: [FileStoreModule.register({ store: Workspace, ...options })], providers: [Commands] })
  class AppModule {}

  // Leaving this function closes the application, and with it the watcher that keeps the process alive.
  await using application = await createApplication(AppModule);
  console.log(await application.get(Commands)[command](...(args as [string, string])));
  if (positionals.length === 0) console.log(`\n${USAGE}`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
