import { Inject, Injectable } from "@tenon/core";
import { z } from "zod";
import { SETTINGS, type Settings } from "../settings.js";
import { Transcriber } from "./transcriber.js";

const Answer = z.object({ text: z.string() });

/** Whisper, or any other model, behind an API like OpenAI's `POST /audio/transcriptions`. */
@Injectable()
export class Whisper extends Transcriber {
  readonly name = "Whisper";

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {
    super();
  }

  async transcribe(wav: Buffer<ArrayBuffer>, signal: AbortSignal): Promise<string> {
    const { url, model, key } = this.settings.whisper!;
    const endpoint = new URL(url);
    endpoint.pathname = endpoint.pathname.replace(/\/*$/, "/audio/transcriptions");
    const body = new FormData();
    body.set("file", new Blob([wav], { type: "audio/wav" }), "voice.wav");
    body.set("model", model);
    body.set("response_format", "json");

    // The reasons end up in the log, so they repeat neither the address nor the answer, which may hold a key.
    const response = await fetch(endpoint, {
      method: "POST",
      headers: key ? { authorization: `Bearer ${key}` } : {},
      body,
      redirect: "error",
      signal,
    }).catch((cause: unknown) => {
      throw new Error("Whisper did not answer. Check WHISPER_URL.", { cause });
    });
    const answer = Answer.safeParse(await response.json().catch(() => undefined));
    if (!response.ok) throw new Error(`Whisper answered with status ${response.status}.`);
    if (!answer.success) throw new Error("Whisper's answer holds no text. Check WHISPER_URL.");
    return answer.data.text;
  }
}
