import { z } from "zod";
import { binary, decodeText, file, json, type Serialiser, storeOf } from "./store/index.js";

// The objects are strict so that a misspelt key in an edited file is reported, not dropped by the next write.
export const Settings = z.strictObject({
  theme: z.enum(["light", "dark"]).default("light"),
  editor: z.string().min(1).default("vi"),
});

const Timestamp = z
  .string()
  .overwrite((text) => text.replace(" ", "T"))
  .pipe(
    z.iso.datetime({ offset: true, error: "Write a time with its zone, such as 2025-01-31T09:00:00+01:00." }),
  );

const Project = z.strictObject({
  title: z.string().min(1),
  created: z.codec(Timestamp, z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString(),
  }),
});

const ProjectName = z
  .string()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9-]{0,63}$/, "Use up to 64 letters, digits and hyphens.");

const Tag = z.string().trim().regex(/^.+$/, "A tag is one line of text.");

const LINES: Serialiser<string[]> = {
  parse: (bytes) =>
    decodeText(bytes)
      .split(/[\r\n]/)
      .filter((line) => line.trim() !== ""),
  format: (lines) => lines.map((line) => `${line}\n`).join(""),
};

export class Workspace extends storeOf(
  z.object({
    "settings.json": json(Settings),
    projects: z.record(
      ProjectName,
      z.object({
        "project.json": json(Project),
        "tags.txt": file(z.array(Tag), LINES),
        "logo.png": binary(),
      }),
    ),
  }),
) {}
