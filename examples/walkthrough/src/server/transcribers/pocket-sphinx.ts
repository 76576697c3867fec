import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Transcriber } from "./transcriber.js";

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

  async transcribe(wav: Buffer, signal: AbortSignal): Promise<string> {
    // A copy of its own, since the entry's folder may be renamed or removed meanwhile.
    const folder = await mkdtemp(join(tmpdir(), "walkthrough-"));
    const file = join(folder, "voice.wav");
    try {
      await writeFile(file, wav);
      const { stdout } = await run(this.program, ["-infile", file, "-logfn", devNull], {
        signal,
        killSignal: "SIGKILL",
      });
      return stdout;
    } catch (cause) {
      throw new Error("PocketSphinx failed. Is its model, pocketsphinx-en-us, installed?", { cause });
    } finally {
      await rm(folder, { recursive: true });
    }
  }
}
