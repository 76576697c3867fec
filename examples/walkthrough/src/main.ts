import { fileURLToPath } from "node:url";
import { Container } from "@tenon/core";
import { Command, InvalidArgumentError } from "commander";
import { Log } from "./server/log/log.js";
import { summary } from "./server/log/summary.js";
import { readSettings, SETTINGS, type Settings } from "./server/settings.js";

const program = new Command("walkthrough")
  .description("Records bugs while they happen, and keeps them in a log.")
  .option("--dir <folder>", "the log's folder (default: $WALKTHROUGH_DIR, or .walkthrough)");

function settings(): Settings {
  return readSettings(process.env, fileURLToPath(import.meta.url), program.opts<{ dir?: string }>().dir);
}

function log(): Log {
  return new Container().register({ provide: SETTINGS, useValue: settings() }).resolve(Log);
}

function entryNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Give the number of an entry.");
  return Number(text);
}

program
  .command("serve")
  .description("serve the page and save its recordings")
  .action(async () => {
    // Loaded here, so that the other commands start quickly.
    const { startServer } = await import("./server/server.js");
    const { serveDevPage } = await import("./server/dev-page.js");
    const server = await startServer(settings(), serveDevPage);
    // The listeners stay, because under npm one Ctrl+C arrives twice.
    const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
    console.log(`Open ${server.url}\nLog: ${log().file}\nTranscriber: ${server.transcriber}`);
    await stopped;
    await server.close();
  });

program
  .command("list")
  .description("list the entries, oldest first")
  .action(async () => {
    const entries = await log().entries();
    if (entries.length === 0) console.error(`There are no entries in ${log().file}.`);
    for (const entry of entries) console.log(summary(entry));
  });

program
  .command("wait")
  .description("print the oldest entry; if there is none, wait for the next")
  .option("--after <number>", "pass over the entries up to this one", entryNumber, 0)
  .action(async ({ after }: { after: number }) => console.log((await log().next(after)).text));

program
  .command("remove")
  .description("remove an entry and its files")
  .argument("<number>", "the entry", entryNumber)
  .action(async (number: number) => {
    await log().remove(number);
    console.log(`Removed entry ${number}.`);
  });

await program.parseAsync().catch((error: Error) => program.error(error.message));
