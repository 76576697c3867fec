import { token } from "@tenon/core";
import { z } from "zod";
import { FileStoreError } from "./error.js";

const positive = z.int().positive();

const Options = z.strictObject({
  /** Where the files are. It is created if need be. */
  directory: z.string().min(1),
  /** Whether a corrupt file raises an error event and reads as its default, instead of throwing. */
  lenient: z.boolean().default(false),
  /** Whether to watch for changes from outside. Without it they show only after `cacheAge`. */
  watch: z.boolean().default(true),
  /** How many bytes the shared cache holds. */
  cacheSize: positive.default(16 * 1024 * 1024),
  /** How many milliseconds a file stays in the shared cache. */
  cacheAge: positive.default(60_000),
  /** After how many milliseconds the lock of a process that has died is taken over. */
  staleLockAge: positive.min(2000).default(10_000),
});

export type FileStoreOptions = z.input<typeof Options>;
export type CheckedOptions = z.output<typeof Options>;

export const OPTIONS = token<CheckedOptions>("OPTIONS");

export function checkOptions(options: unknown): CheckedOptions {
  const { data, error } = Options.safeParse(options);
  if (error) throw new FileStoreError("INVALID_OPTIONS", "FileStoreModule has invalid options.", error);
  return data;
}
