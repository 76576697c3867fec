import { Injectable } from "@tenon/core";

/** Turns speech into text. The class is also the token that the chosen one is provided under. */
export abstract class Transcriber {
  abstract readonly name: string;

  /** Takes a mono, 16 kHz WAV file. It rejects, with the reason, if there can be no transcript. */
  abstract transcribe(wav: Buffer<ArrayBuffer>, signal: AbortSignal): Promise<string>;
}

@Injectable()
export class NoTranscriber extends Transcriber {
  readonly name = "none";

  transcribe(): Promise<string> {
    return Promise.reject(new Error("There is no transcriber. Set WHISPER_URL, or install PocketSphinx."));
  }
}
