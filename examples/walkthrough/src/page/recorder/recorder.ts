import { Container, Injectable, Service } from "@tenon/core";
import { LIMITS } from "../../protocol.js";
import { Recording } from "./recording.js";
import { Reloads } from "./reloads.js";
import { Uploads } from "./uploads.js";

/** A shorter press is taken for a slip of the finger. */
const SHORTEST_SECONDS = 0.4;

interface Running {
  scope: Container;
  recording: Recording;
  allowReload: () => void;
}

/** Opens a scope for each recording. The next may begin while the last is still being saved. */
@Injectable()
export class Recorder extends Service<"changed"> {
  state: "idle" | "recording" | "cancelled" = "idle";
  #current: Running | undefined;

  constructor(
    private readonly container: Container,
    private readonly uploads: Uploads,
    private readonly reloads: Reloads,
  ) {
    super();
  }

  /** Why the running recording has no voice. */
  get microphoneProblem(): string | undefined {
    return this.#current?.recording.microphone.problem;
  }

  start(): void {
    if (this.#current) return;
    const scope = this.container.createScope();
    const recording = scope.resolve(Recording);
    const limit = setTimeout(() => this.save(), LIMITS.seconds * 1000);
    recording.take.onEnd(() => clearTimeout(limit));
    recording.microphone.events.subscribe(() => this.emit("changed"));
    this.#current = { scope, recording, allowReload: this.reloads.hold() };
    this.#enter("recording");
  }

  save(): void {
    if (!this.#current) return;
    if (this.#current.recording.take.seconds < SHORTEST_SECONDS) return this.discard();
    void this.#finish(this.#current);
    this.#current = undefined;
    this.#enter("idle");
  }

  /** Drops the recording. Only a `cancelled` one is mentioned to the user. */
  discard(state: "idle" | "cancelled" = "idle"): void {
    if (!this.#current) return;
    void this.#current.scope.dispose().finally(this.#current.allowReload);
    this.#current = undefined;
    this.#enter(state);
  }

  async #finish({ scope, recording, allowReload }: Running): Promise<void> {
    const { draft } = recording;
    this.uploads.expect(draft.id);
    await recording.finish();
    // What the browser could not store is in this page alone, which must then stay until it is sent.
    if (await draft.keep()) allowReload();
    await scope.dispose();
    await this.uploads.send(draft.id, draft.parts);
    allowReload();
    (await draft.claim)();
  }

  #enter(state: Recorder["state"]): void {
    this.state = state;
    this.emit("changed");
  }
}
