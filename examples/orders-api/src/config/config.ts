import { token } from "@tenon/core";
import { z } from "zod";
import { placeOf } from "./database-url.js";

export interface Config {
  readonly port: number;
  /** Without it, the database is embedded. */
  readonly databaseUrl?: string;
  /** Where spans go. Without it, none is recorded. */
  readonly trace?: "console";
}

export const CONFIG = token<Config>("CONFIG");

const BAD_PORT = "PORT must be a whole number from 0 to 65535, such as 3000.";
// The value is never repeated in the message, because it may hold a password.
const BAD_URL =
  "DATABASE_URL must look like postgres://user:password@host:5432/database. Unset it to use the embedded database.";

const Environment = z.object({
  PORT: z
    .string()
    .trim()
    .regex(/^\d{1,5}$/, BAD_PORT)
    .transform(Number)
    .pipe(z.number().max(65_535, BAD_PORT))
    .default(3000),
  DATABASE_URL: z
    .string()
    .trim()
    .regex(/^postgres(ql)?:\/\//, { error: BAD_URL, abort: true })
    .refine((url) => placeOf(url) !== undefined, BAD_URL)
    .optional(),
  TRACE: z
    .literal("console", "TRACE must be console, which prints spans. Unset it to record none.")
    .optional(),
});

export function readConfig(): Config {
  const { PORT, DATABASE_URL, TRACE } = process.env;
  const { data, error } = Environment.safeParse({
    PORT: PORT || undefined,
    DATABASE_URL: DATABASE_URL || undefined,
    TRACE: TRACE || undefined,
  });
  if (error) throw new Error(error.issues.map(({ message }) => message).join("\n"));
  return { port: data.PORT, databaseUrl: data.DATABASE_URL, trace: data.TRACE };
}
