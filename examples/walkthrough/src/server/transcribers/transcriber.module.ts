import { Module } from "@tenon/modules";
import { SETTINGS, type Settings } from "../settings.js";
import { PocketSphinx } from "./pocket-sphinx.js";
import { NoTranscriber, Transcriber } from "./transcriber.js";
import { Whisper } from "./whisper.js";

async function chooseTranscriber({ whisper, pocketSphinx }: Settings): Promise<Transcriber> {
  if (whisper) return new Whisper(whisper);
  const offline = new PocketSphinx(pocketSphinx);
  return (await offline.isInstalled()) ? offline : new NoTranscriber();
}

@Module({
  providers: [{ provide: Transcriber, useFactory: chooseTranscriber, inject: [SETTINGS] }],
  exports: [Transcriber],
})
export class TranscriberModule {}
