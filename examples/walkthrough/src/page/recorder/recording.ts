import { Injectable } from "@tenon/core";
import type { Report } from "../../protocol.js";
import { Microphone } from "./microphone.js";
import { PageErrors } from "./page-errors.js";
import { describeSurroundings } from "./page-text.js";
import { Take } from "./take.js";
import { Timeline } from "./timeline.js";

/** One recording. Building it starts it, and disposing of its scope releases the microphone and the listeners. */
@Injectable({ scope: "request" })
export class Recording {
  readonly #surroundings = describeSurroundings();

  constructor(
    readonly take: Take,
    private readonly microphone: Microphone,
    private readonly timeline: Timeline,
    private readonly pageErrors: PageErrors,
  ) {}

  async finish(): Promise<Report> {
    this.take.end();
    const [voice, steps] = await Promise.all([this.microphone.finish(), this.timeline.steps()]);
    return { voice, steps, errors: this.pageErrors.errors, surroundings: this.#surroundings };
  }
}
