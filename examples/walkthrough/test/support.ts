import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ENTRIES_PATH, type Report } from "../src/protocol.js";
import { startServer } from "../src/server/server.js";
import { readSettings } from "../src/server/settings.js";

const cleanUps: (() => unknown)[] = [];
export const afterTest = (action: () => unknown) => void cleanUps.push(action);
afterEach(async () => {
  for (const action of cleanUps.splice(0).reverse()) await action();
});

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "walkthrough it's "));
  afterTest(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const WAV = Buffer.from("RIFF\x04\0\0\0WAVE and some sound");
export const JPEG = Buffer.from([0xff, 0xd8, 0xff, 0xe0, 1, 2, 3]);

export function report(changes: Partial<Report> = {}, text = "button"): Report {
  return {
    voice: { wav: WAV.toString("base64") },
    surroundings: { address: text, viewport: text, theme: text, locale: text, focus: text },
    steps: [{ seconds: 1, kind: "click", detail: text, screenshot: JPEG.toString("base64") }],
    errors: [{ seconds: 1.5, source: "page", message: text }],
    ...changes,
  };
}

/** A server on a free port. It has no transcriber unless the environment gives it one. */
export async function serve(environment = {}, folder = newFolder()) {
  const script = join(__dirname, "../dist/main.js");
  const server = await startServer(
    readSettings({ PORT: "0", POCKETSPHINX: join(folder, "absent"), ...environment }, script, folder),
  );
  afterTest(() => server.close());
  const post = (body: unknown, headers = {}) =>
    fetch(server.url + ENTRIES_PATH, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify(body),
    });
  return {
    ...server,
    folder,
    post,
    save: async (body = report()) => (await (await post(body)).json()) as { number: number; prompt: string },
    read: (file = "log.md") => readFileSync(join(folder, file), "utf8"),
  };
}
