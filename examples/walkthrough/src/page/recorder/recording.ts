import { Injectable } from "@tenon/core";
import { Draft } from "./draft.js";
import { Microphone } from "./microphone.js";
import { PageErrors } from "./page-errors.js";
import { Take } from "./take.js";
import { Timeline } from "./timeline.js";

/** One recording. Building it starts it, and disposing of its scope releases the microphone and the listeners. */
@Injectable({ scope: "request" })
export class Recording {
  constructor(
    // Built first and so disposed of last, since the listeners must not wait for its storage.
    readonly draft: Draft,
    readonly take: Take,
    readonly microphone: Microphone,
    readonly timeline: Timeline,
    readonly pageErrors: PageErrors,
  ) {}

  /** Waits for the last sound and screenshots. */
  async finish(): Promise<void> {
    this.take.end();
    await Promise.all([this.microphone.finish(), this.timeline.finish()]);
  }
}
