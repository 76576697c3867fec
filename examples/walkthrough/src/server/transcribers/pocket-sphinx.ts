import { execFile } from "node:child_process";
import { devNull } from "node:os";
import { promisify } from "node:util";
import { Transcriber, TRANSCRIPTION_TIMEOUT } from "./transcriber.js";

const run = promisify(execFile);

/** Offline and rough, for English. On Debian it is the packages pocketsphinx and pocketsphinx-en-us. */
export class PocketSphinx extends Transcriber {
  readonly name = "PocketSphinx";

  constructor(private readonly program: string) {
    super();
  }

  /** Without arguments the program prints its usage and fails, so only a failure to start it says no. */
  isInstalled(): Promise<boolean> {
    return run(this.program, { timeout: 10_000 }).then(
      () => true,
      ({ code }: { code: unknown }) => typeof code === "number",
    );
  }

  async transcribe(file: string): Promise<string> {
    try {
      const { stdout } = await run(this.program, ["-infile", file, "-logfn", devNull], {
        timeout: TRANSCRIPTION_TIMEOUT,
      });
      return stdout;
    } catch (cause) {
      throw new Error("PocketSphinx failed. Is its model, pocketsphinx-en-us, installed?", { cause });
    }
  }
}
