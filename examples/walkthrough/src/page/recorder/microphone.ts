import { Injectable } from "@tenon/core";
import type { Report } from "../../protocol.js";
import { shorten } from "./page-text.js";
import { toWav } from "./wav.js";

function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(",")[1]!);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(blob);
  });
}

/** Records from the moment that the browser grants the microphone. */
@Injectable({ scope: "request" })
export class Microphone {
  #recorder: MediaRecorder | undefined;
  #recorded: Promise<Blob> | undefined;
  #stream: MediaStream | undefined;
  #problem = "The microphone had not been allowed yet.";
  #isReleased = false;

  constructor() {
    // Not an async onInit: the browser's question may never be answered, and disposal must not wait for it.
    this.#open().catch((error: unknown) => (this.#problem = String(error)));
  }

  async finish(): Promise<Report["voice"]> {
    this.onDispose();
    if (!this.#recorded) return { missing: shorten(this.#problem) };
    try {
      return { wav: await toBase64(await toWav(await this.#recorded)) };
    } catch (error) {
      return { missing: shorten(String(error)) };
    }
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
    recorder.start();
    this.#recorded = new Promise((resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)));
  }
}
