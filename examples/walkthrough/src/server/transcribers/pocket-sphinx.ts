import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Inject, Injectable } from "@tenon/core";
import { SETTINGS, type Settings } from "../settings.js";
import { Transcriber } from "./transcriber.js";

const run = promisify(execFile);

/** Without arguments the program prints its usage and fails, so only a failure to start it says no. */
export function isInstalled(program: string): Promise<boolean> {
  return run(program, { timeout: 10_000, killSignal: "SIGKILL" }).then(
    () => true,
    ({ code }: { code: unknown }) => typeof code === "number",
  );
}

/** Offline and rough, for English. On Debian it is the packages pocketsphinx and pocketsphinx-en-us. */
@Injectable()
export class PocketSphinx extends Transcriber {
  readonly name = "PocketSphinx";

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {
    super();
  }

  async transcribe(wav: Buffer, signal: AbortSignal): Promise<string> {
    // A copy of its own, since the entry's folder may be renamed or removed meanwhile.
    const folder = await mkdtemp(join(tmpdir(), "walkthrough-"));
    const file = join(folder, "voice.wav");
    try {
      await writeFile(file, wav);
      const running = run(this.settings.pocketSphinx, ["-infile", file, "-logfn", devNull], { signal });
      // The signal sends only SIGTERM, and a program that outlived it would keep the server from ending.
      return (await running.finally(() => running.child.kill("SIGKILL"))).stdout;
    } catch (cause) {
      throw new Error("PocketSphinx failed. Is its model, pocketsphinx-en-us, installed?", { cause });
    } finally {
      await rm(folder, { recursive: true });
    }
  }
}
