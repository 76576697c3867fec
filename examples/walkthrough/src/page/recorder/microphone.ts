import { Injectable, Service } from "@tenon/core";
import { Draft } from "./draft.js";
import { shorten } from "./page-text.js";

/** The sound is stored in pieces of this many milliseconds. */
const PIECE = 100;

const REASONS: Record<string, string> = {
  NotAllowedError: "The browser does not allow the microphone.",
  NotFoundError: "No microphone was found.",
  NotReadableError: "The microphone is in use, or does not work.",
};

/** Records from the moment that the browser grants the microphone. */
@Injectable({ scope: "request" })
export class Microphone extends Service<"changed"> {
  /** Why it is not recording, if it is not. */
  problem: string | undefined;
  #recorder: MediaRecorder | undefined;
  #stopped: Promise<unknown> | undefined;
  #stream: MediaStream | undefined;
  #isReleased = false;

  constructor(private readonly draft: Draft) {
    super();
    // Not an async onInit: the browser's question may never be answered, and disposal must not wait for it.
    this.#open().catch((error: Error) => {
      this.problem = REASONS[error.name] ?? shorten(String(error));
      draft.add({ kind: "no-microphone", reason: this.problem });
      this.emit("changed");
    });
  }

  /** Waits for the last piece of sound. */
  async finish(): Promise<void> {
    this.onDispose();
    await this.#stopped;
  }

  onDispose(): void {
    this.#isReleased = true;
    this.#recorder?.stop();
    for (const track of this.#stream?.getTracks() ?? []) track.stop();
  }

  async #open(): Promise<void> {
    this.#stream = await navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1 } });
    if (this.#isReleased) return this.onDispose();
    const recorder = (this.#recorder = new MediaRecorder(this.#stream));
    recorder.ondataavailable = ({ data }) => this.draft.add({ kind: "sound", sound: data });
    recorder.start(PIECE);
    this.#stopped = new Promise((resolve) => (recorder.onstop = resolve));
  }
}
