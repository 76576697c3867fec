// What the page and the server agree on.

export const ENTRIES_PATH = "/walkthrough/entries";

/** The voice is sent as a mono, 16-bit WAV file at this rate, which both transcribers read. */
export const SAMPLE_RATE = 16_000;

/** The page keeps within these, and the server refuses what does not. */
export const LIMITS = {
  seconds: 300,
  steps: 300,
  errors: 200,
  textLength: 4_000,
  /** Of all screenshots together, in base64. */
  screenshotBytes: 16_000_000,
  uploadBytes: 40_000_000,
} as const;

export interface Step {
  /** Since the recording began. */
  seconds: number;
  kind: "start" | "click" | "scroll" | "address";
  detail: string;
  /** A JPEG file in base64. */
  screenshot?: string;
}

export interface PageError {
  seconds: number;
  source: "console" | "page";
  message: string;
}

export interface Surroundings {
  address: string;
  viewport: string;
  theme: string;
  locale: string;
  focus: string;
}

export interface Report {
  /** A recording that is sent twice under one id becomes one entry. */
  id?: string;
  /** When it began, in ISO format. By default, when it is saved. */
  recordedAt?: string;
  /** A WAV file in base64, or why there is none. */
  voice: { wav: string } | { missing: string };
  surroundings: Surroundings;
  steps: Step[];
  errors: PageError[];
}

export interface SavedEntry {
  number: number;
  /** Asks a coding agent to deal with the entry. */
  prompt: string;
}
