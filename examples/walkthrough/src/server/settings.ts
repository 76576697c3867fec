import { resolve } from "node:path";
import { token } from "@tenon/core";
import { z } from "zod";

export interface WhisperSettings {
  /** The base of an OpenAI-compatible API, which usually ends in /v1. */
  readonly url: string;
  readonly model: string;
  readonly key?: string;
}

export interface Settings {
  /** An absolute path. */
  readonly folder: string;
  /** The shell command that runs this program, for the guide and for prompts. */
  readonly command: string;
  readonly port: number;
  readonly isProduction: boolean;
  /** How many seconds an entry waits for its transcript. */
  readonly transcriptWait: number;
  readonly whisper?: WhisperSettings;
  /** The name or path of PocketSphinx's program. */
  readonly pocketSphinx: string;
}

export const SETTINGS = token<Settings>("SETTINGS");

const Environment = z.object({
  NODE_ENV: z.string().optional(),
  PORT: z.coerce.number().int().min(0).max(65535).default(5180),
  WALKTHROUGH_DIR: z.string().default(".walkthrough"),
  TRANSCRIPT_WAIT: z.coerce.number().min(0).max(300).default(5),
  WHISPER_URL: z.url({ protocol: /^https?$/ }).optional(),
  WHISPER_MODEL: z.string().default("whisper-1"),
  WHISPER_API_KEY: z.string().optional(),
  POCKETSPHINX: z.string().default("pocketsphinx_continuous"),
});

function shellQuote(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** `script` is the path of this program. An empty variable counts as unset. */
export function readSettings(
  environment: NodeJS.ProcessEnv,
  script: string,
  folderOption?: string,
): Settings {
  const { data, error } = Environment.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  );
  if (error) throw new Error(`A variable of the environment is wrong.\n${z.prettifyError(error)}`);
  const folder = resolve(folderOption ?? data.WALKTHROUGH_DIR);
  const { WHISPER_URL: url, WHISPER_MODEL: model, WHISPER_API_KEY: key } = data;
  return {
    folder,
    command: `node ${shellQuote(script)} --dir ${shellQuote(folder)}`,
    port: data.PORT,
    isProduction: data.NODE_ENV === "production",
    transcriptWait: data.TRANSCRIPT_WAIT,
    whisper: url === undefined ? undefined : { url, model, key },
    pocketSphinx: data.POCKETSPHINX,
  };
}
