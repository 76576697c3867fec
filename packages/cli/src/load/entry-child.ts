import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { CommandError } from "../command-error.js";
import type { Inspection } from "../inspection.js";
import { ENVIRONMENT_HINT } from "./failure.js";
import type { LoadReply, LoadRequest } from "./inspect-entry.js";
import { HOOKS_PIPE, MAIN_PIPE, serveSources, type SourceServer } from "./source-channel.js";

const STDERR = 2;

/**
 * A process that loads the entry once, when it is told to. Whatever the entry prints there goes to stderr, and
 * whatever it leaves open ends with that process, so the command keeps its output clean and never forces its own exit.
 */
export class EntryChild {
  readonly #process: ChildProcess;
  readonly #ending: Promise<string>;

  constructor(
    private readonly request: LoadRequest,
    quiet = false,
  ) {
    const prints = quiet ? "ignore" : STDERR;
    this.#process = fork(join(__dirname, "entry-process.js"), [JSON.stringify(request)], {
      execArgv: [...process.execArgv, ...(request.envFile ?? []).map((file) => `--env-file=${file}`)],
      stdio: ["ignore", prints, prints, "ipc", "pipe", "pipe"],
    });
    this.#ending = new Promise((resolve) => {
      this.#process.on("error", ({ message }) => resolve(message));
      this.#process.once("close", (code, signal) => resolve(signal ?? `code ${code}`));
    });
  }

  async inspect(server: SourceServer): Promise<Inspection> {
    const { entry, timeout } = this.request;
    const child = this.#process;
    for (const pipe of [MAIN_PIPE, HOOKS_PIPE]) serveSources(child.stdio.at(pipe) as Duplex, server);
    let reply: LoadReply | undefined;
    child.once("message", (message: LoadReply) => (reply = message));
    // If the process is gone already, its ending says so.
    child.send("load", () => {});
    const timer = setTimeout(() => this.stop(), timeout * 1000);
    const ending = await this.#ending;
    clearTimeout(timer);

    if (reply && "inspection" in reply) return reply.inspection;
    if (reply) throw new CommandError(reply.failure);
    throw new CommandError(
      child.killed
        ? `${entry} was still loading after ${timeout} s. See what it waits for, or raise --timeout.`
        : `${entry} ended the process (${ending}) before it had loaded. ` +
            `Name a file that only declares the application, not the one that starts it.\n${ENVIRONMENT_HINT}`,
    );
  }

  stop(): void {
    this.#process.kill("SIGKILL");
  }
}
