import type { Report } from "../../protocol.js";

export type Transcript = { text: string; by: string } | { missing: string };

export const VOICE_FILE = "voice.wav";
export const ERRORS_FILE = "errors.txt";
export const screenshotFile = (index: number): string => `step-${index + 1}.jpg`;

/** Control characters, line separators and direction overrides. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;

const STEP_VERBS = { start: "Began at", click: "Clicked", scroll: "Scrolled", address: "Went to" };

/** The most errors that are quoted in the log. All of them are in the entry's folder. */
const QUOTED_ERRORS = 5;

export function oneLine(text: string): string {
  return text.replace(UNPRINTABLE, " ").trim();
}

/** Markdown reads nothing inside a code span, and text cannot end one that has a longer fence than it holds. */
export function code(text: string): string {
  const line = oneLine(text) || " ";
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + padding + line + padding + fence;
}

const time = (seconds: number): string => `${seconds.toFixed(1)} s`;

export function errorsText({ errors }: Report): string {
  return errors
    .map(
      ({ seconds, source, message }) =>
        `[${time(seconds)}, ${source}] ${message.split("\n").map(oneLine).join("\n    ")}\n`,
    )
    .join("\n");
}

export function transcriptLine(transcript: Transcript): string {
  return "text" in transcript
    ? `Said: ${code(transcript.text)} (${transcript.by})`
    : `No transcript: ${code(transcript.missing)}`;
}

/** What follows an entry's heading. Its files are in the folder `folder`, beside the log. */
export function entryBody(
  { recordedAt = new Date().toISOString(), voice, surroundings, steps, errors }: Report,
  transcript: Transcript,
  folder: string,
): string {
  const facts = [
    `- Recorded: ${recordedAt}`,
    "wav" in voice
      ? `- Voice: [${VOICE_FILE}](${folder}/${VOICE_FILE})`
      : `- No voice: ${code(voice.missing)}`,
    `- Address: ${code(surroundings.address)}`,
    `- Viewport: ${code(surroundings.viewport)}`,
    `- Theme: ${code(surroundings.theme)}`,
    `- Locale: ${code(surroundings.locale)}`,
    `- Focus: ${code(surroundings.focus)}`,
  ];
  const stepLines = steps.map(({ seconds, kind, detail, screenshot }, index) => {
    const picture = screenshot ? `[screenshot](${folder}/${screenshotFile(index)})` : "no screenshot";
    return `${index + 1}. ${time(seconds)}: ${STEP_VERBS[kind]} ${code(detail)} (${picture})`;
  });
  const errorLines = errors
    .slice(0, QUOTED_ERRORS)
    .map(({ seconds, source, message }) => `- ${time(seconds)}, ${source}: ${code(message.split("\n")[0]!)}`);
  const errorsTitle =
    errors.length > 0 ? `Errors ([all ${errors.length}, in full](${folder}/${ERRORS_FILE})):` : "No errors.";
  return [
    transcriptLine(transcript),
    facts.join("\n"),
    stepLines.join("\n"),
    errorsTitle,
    errorLines.join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}
