import { oneOf, token } from "@tenon/core";
import { Module, provide } from "@tenon/modules";
import { SETTINGS, type Settings } from "../settings.js";
import { isInstalled, PocketSphinx } from "./pocket-sphinx.js";
import { NoTranscriber, Transcriber } from "./transcriber.js";
import { Whisper } from "./whisper.js";

type Kind = "whisper" | "pocketSphinx" | "none";

const KIND = token<Kind>("TRANSCRIBER_KIND");

async function chooseKind({ whisper, pocketSphinx }: Settings): Promise<Kind> {
  if (whisper) return "whisper";
  return (await isInstalled(pocketSphinx)) ? "pocketSphinx" : "none";
}

/** All three are checked, and only the chosen one is built. */
@Module({
  providers: [
    Whisper,
    PocketSphinx,
    NoTranscriber,
    provide(KIND, { useFactory: chooseKind, inject: [SETTINGS] }),
    provide(Transcriber, {
      useExisting: oneOf(KIND, { whisper: Whisper, pocketSphinx: PocketSphinx, none: NoTranscriber }),
    }),
  ],
  exports: [Transcriber],
})
export class TranscriberModule {}
