/** Turns speech into text. The class is also the token that the chosen one is provided under. */
export abstract class Transcriber {
  abstract readonly name: string;

  /** Takes the path of a mono, 16 kHz WAV file. It rejects, with the reason, if there can be no transcript. */
  abstract transcribe(file: string): Promise<string>;
}

/** In milliseconds. */
export const TRANSCRIPTION_TIMEOUT = 300_000;

export class NoTranscriber extends Transcriber {
  readonly name = "none";

  transcribe(): Promise<string> {
    return Promise.reject(new Error("There is no transcriber. Set WHISPER_URL, or install PocketSphinx."));
  }
}
