import type { PageError, Report, Step, Surroundings } from "../../protocol.js";
import { shorten } from "./page-text.js";
import { toWav } from "./wav.js";

/** A recording is a list of these, which only grows. However early it is cut off, it makes a report. */
export type Part =
  | { kind: "start"; recordedAt: string; surroundings: Surroundings }
  | { kind: "sound"; sound: Blob }
  | { kind: "no-microphone"; reason: string }
  | { kind: "step"; step: Step }
  | { kind: "screenshot"; stepIndex: number; screenshot: string }
  | { kind: "error"; error: PageError };

function toBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(",")[1]!);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(blob);
  });
}

async function toVoice(
  sounds: Blob[],
  reason = "The microphone had not been allowed yet.",
): Promise<Report["voice"]> {
  if (sounds.length === 0) return { missing: reason };
  try {
    const wav = await toWav(new Blob(sounds));
    return wav ? { wav: await toBase64(wav) } : { missing: "The microphone gave only silence." };
  } catch (error) {
    return { missing: shorten(String(error)) };
  }
}

export async function toReport(id: string, parts: readonly Part[]): Promise<Report> {
  const all = <Kind extends Part["kind"]>(kind: Kind): Extract<Part, { kind: Kind }>[] =>
    parts.filter((part): part is Extract<Part, { kind: Kind }> => part.kind === kind);

  const { recordedAt, surroundings } = all("start")[0]!;
  const screenshots = new Map(all("screenshot").map(({ stepIndex, screenshot }) => [stepIndex, screenshot]));
  const sounds = all("sound").map(({ sound }) => sound);
  return {
    id,
    recordedAt,
    surroundings,
    voice: await toVoice(sounds, all("no-microphone")[0]?.reason),
    steps: all("step").map(({ step }, index) => ({ ...step, screenshot: screenshots.get(index) })),
    errors: all("error").map(({ error }) => error),
  };
}
