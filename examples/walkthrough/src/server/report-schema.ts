import { z } from "zod";
import { LIMITS, type Report } from "../protocol.js";

const text = z.string().max(LIMITS.textLength);
const seconds = z.number().min(0).max(86_400);

/** A file in base64, known by its first bytes. */
function file(kind: string, signature: RegExp): z.ZodString {
  return z
    .string()
    .refine(
      (content) =>
        !/[^A-Za-z0-9+/=]/.test(content) &&
        signature.test(Buffer.from(content.slice(0, 16), "base64").toString("latin1")),
      `Expected a ${kind} file in base64`,
    );
}

export const ReportSchema: z.ZodType<Report> = z.object({
  id: z.uuid().optional(),
  recordedAt: z.iso.datetime().optional(),
  voice: z.union([z.object({ wav: file("WAV", /^RIFF.{4}WAVE/s) }), z.object({ missing: text })]),
  surroundings: z.object({ address: text, viewport: text, theme: text, locale: text, focus: text }),
  steps: z
    .array(
      z.object({
        seconds,
        kind: z.enum(["start", "click", "scroll", "address"]),
        detail: text,
        screenshot: file("JPEG", /^\xff\xd8\xff/).optional(),
      }),
    )
    .max(LIMITS.steps),
  errors: z
    .array(z.object({ seconds, source: z.enum(["console", "page"]), message: text }))
    .max(LIMITS.errors),
});
