import { Container, Injectable, Service } from "@tenon/core";
import { LIMITS } from "../../protocol.js";
import { Recording } from "./recording.js";
import { Uploads } from "./uploads.js";

/** A shorter press is taken for a slip of the finger. */
const SHORTEST_SECONDS = 0.4;

/** Opens a scope for each recording. The next may begin while the last is still being saved. */
@Injectable()
export class Recorder extends Service<"changed"> {
  state: "idle" | "recording" | "cancelled" = "idle";
  #current: { scope: Container; recording: Recording } | undefined;

  constructor(
    private readonly container: Container,
    private readonly uploads: Uploads,
  ) {
    super();
  }

  start(): void {
    if (this.#current) return;
    const scope = this.container.createScope();
    const recording = scope.resolve(Recording);
    const limit = setTimeout(() => this.save(), LIMITS.seconds * 1000);
    recording.take.onEnd(() => clearTimeout(limit));
    this.#current = { scope, recording };
    this.#enter("recording");
  }

  save(): void {
    if (!this.#current) return;
    const { scope, recording } = this.#current;
    if (recording.take.seconds < SHORTEST_SECONDS) return this.discard();
    this.#current = undefined;
    this.#enter("idle");
    void this.uploads.send(recording.finish().finally(() => scope.dispose()));
  }

  /** Drops the recording. Only a `cancelled` one is mentioned to the user. */
  discard(state: "idle" | "cancelled" = "idle"): void {
    if (!this.#current) return;
    void this.#current.scope.dispose();
    this.#current = undefined;
    this.#enter(state);
  }

  #enter(state: Recorder["state"]): void {
    this.state = state;
    this.emit("changed");
  }
}
