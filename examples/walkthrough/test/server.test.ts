import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import MarkdownIt from "markdown-it";
import { ENTRIES_PATH, LIMITS } from "../src/protocol.js";
import { summary } from "../src/server/log/summary.js";
import { afterTest, JPEG, report, serve, WAV } from "./support.js";

describe("a recording", () => {
  it("becomes a numbered entry with its files beside it, and says that it has no transcript", async () => {
    const { post, read, folder } = await serve();
    const response = await post(report());
    expect(response.status).toBe(201);
    expect(await response.json()).toEqual({
      number: 1,
      prompt: expect.stringMatching(/entry 1 of .*remove 1$/s),
    });
    expect(read()).toContain("## Entry 1\n\nNo transcript: `There is no transcriber.");
    expect(read()).toContain("1. 1.0 s: Clicked `button` ([screenshot](1/step-1.jpg))");
    expect(readFileSync(join(folder, "1/voice.wav"))).toEqual(WAV);
    expect(readFileSync(join(folder, "1/step-1.jpg"))).toEqual(JPEG);
    expect(read("1/errors.txt")).toBe("[1.5 s, page] button\n");
    expect(read("README.md")).toContain("remove NUMBER");
  });

  it("is never lost among concurrent saves, even of two servers", async () => {
    const first = await serve();
    const servers = [first, await serve({}, first.folder)];
    const saves = Array.from({ length: 20 }, (_, index) =>
      servers[index % 2].save(report({}, `save ${index}`)),
    );
    const numbers = (await Promise.all(saves)).map(({ number }) => number);
    const entries = first.read().split("## Entry ");
    expect(entries).toHaveLength(21);
    for (const [index, number] of numbers.entries()) {
      expect(entries[number]).toMatch(new RegExp(`^${number}\n.*\`save ${index}\``, "s"));
      expect(first.read(`${number}/errors.txt`)).toContain(`save ${index}\n`);
    }
  });

  it("that is sent again, even to another server, stays one entry", async () => {
    const first = await serve();
    const second = await serve({}, first.folder);
    const sent = report({ id: randomUUID() });
    const saved = await Promise.all([first.save(sent), second.save(sent), first.save(sent)]);
    expect(saved.map(({ number }) => number)).toEqual([1, 1, 1]);
    expect(readdirSync(first.folder).filter((name) => /^(\d|incoming)/.test(name))).toEqual(["1"]);
  });

  it("is listed by its time, its page and its first words", async () => {
    const { save, read } = await serve();
    const recordedAt = new Date(2030, 0, 2, 3, 4, 5).toISOString();
    await save(report({ recordedAt }, "http://127.0.0.1:5180/?items=`1`"));
    const said = read().replace(/No transcript.*/, "Said: `The total is wrong` (Whisper)");
    expect(summary({ number: 1, text: said })).toBe(
      "1\t2030-01-02 03:04:05\t/?items=`1`\tThe total is wrong",
    );
    expect(summary({ number: 2, text: "## Entry 2\n\nWritten by hand" })).toBe("2\t\t\tWritten by hand");
  });

  it.each([
    "a\n\n## Entry 9\n",
    "`` <img src=x> ` [a](b) **c**",
    "`",
    "\r\n```\n\u001b[31m\u2028# title",
    "",
  ])("keeps the page's text %j as text", async (text) => {
    const { save, read } = await serve();
    await save(report({}, text));
    await save(report({}, "plain"));
    const html = new MarkdownIt({ html: true }).render(read());
    const [odd, plain] = html
      .split("<h2>")
      .slice(1)
      .map((entry) => entry.match(/<\/?\w+/g));
    expect(odd).toEqual(plain);
    expect(read() + read("1/errors.txt")).not.toMatch(/[^\P{Cc}\n]/u);
  });
});

describe("the server", () => {
  it("listens on loopback, and not in production", async () => {
    expect((await serve()).url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    await expect(serve({ NODE_ENV: "production" })).rejects.toThrow("for development only");
  });

  it("refuses other origins and other host names", async () => {
    const { post, url, folder } = await serve();
    for (const origin of ["https://shop.example", "http://127.0.0.1:1", "null"]) {
      expect((await post(report(), { origin })).status).toBe(403);
    }
    const headers = { host: "shop.example", origin: "http://shop.example" };
    const [response] = await once(request(url + ENTRIES_PATH, { method: "POST", headers }).end(), "response");
    expect(response.resume().statusCode).toBe(403);
    expect(readdirSync(folder)).toEqual(["README.md"]);
    expect((await post(report(), { origin: url })).status).toBe(201);
  });

  it("refuses uploads that are too large or malformed, and writes nothing", async () => {
    const { post, url, folder } = await serve();
    const headers = { "content-type": "application/json", "content-length": LIMITS.uploadBytes + 1 };
    const large = request(url + ENTRIES_PATH, { method: "POST", headers });
    large.flushHeaders();
    expect((await once(large, "response"))[0].statusCode).toBe(413);
    large.destroy();
    for (const body of [
      {},
      report({ voice: { wav: "AAAA" } }),
      report({}, "x".repeat(LIMITS.textLength + 1)),
    ]) {
      expect((await post(body)).status).toBe(400);
    }
    expect(readdirSync(folder)).toEqual(["README.md"]);
  });

  it("names PORT if that is taken", async () => {
    const { port } = new URL((await serve()).url);
    await expect(serve({ PORT: port })).rejects.toThrow(`using port ${port}. Set PORT`);
  });

  it("names a wrong setting", async () => {
    await expect(serve({ WHISPER_URL: "whisper" })).rejects.toThrow("WHISPER_URL");
  });
});

describe("Whisper", () => {
  /** Stands in for the documented API: a multipart form in, and JSON out. */
  async function standIn(status: number, answer: object | Promise<object>) {
    const calls = [];
    const server = createServer(async (incoming, response) => {
      const { method, url, headers } = incoming;
      const form = await new Response(await buffer(incoming), {
        headers: { "content-type": headers["content-type"] },
      }).formData();
      const file = form.get("file") as File;
      const sound = Buffer.from(await file.arrayBuffer());
      calls.push({
        method,
        url,
        authorization: headers.authorization,
        model: form.get("model"),
        name: file.name,
        sound,
      });
      const body = JSON.stringify(await answer);
      response.writeHead(status, { "content-type": "application/json" }).end(body);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    afterTest(() => server.close().closeAllConnections());
    return { calls, WHISPER_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1/` };
  }

  it("is sent the voice, and its text is in the entry", async () => {
    const { calls, WHISPER_URL } = await standIn(200, { text: " The total is wrong.\n" });
    const { save, read } = await serve({ WHISPER_URL, WHISPER_API_KEY: "test-key" });
    await save();
    expect(calls).toEqual([
      {
        method: "POST",
        url: "/v1/audio/transcriptions",
        authorization: "Bearer test-key",
        model: "whisper-1",
        name: "voice.wav",
        sound: WAV,
      },
    ]);
    expect(read()).toContain("Said: `The total is wrong.` (Whisper)");
  });

  it("may be slow: the entry is saved, and gets its transcript later", async () => {
    let answer;
    const { WHISPER_URL } = await standIn(200, new Promise((resolve) => (answer = resolve)));
    const { save, read } = await serve({ WHISPER_URL, TRANSCRIPT_WAIT: "0" });
    await save();
    const before = read();
    expect(before).toContain("No transcript: `Whisper had not finished");
    answer({ text: "It costs $& more" });
    while (read() === before) await sleep(10);
    expect(read()).toBe(before.replace(/No transcript.*/, () => "Said: `It costs $& more` (Whisper)"));
  });

  it.each(["0", "300"])(
    "may hang, and the server still stops with the entry saved (wait: %s)",
    async (wait) => {
      const { calls, WHISPER_URL } = await standIn(200, new Promise(() => {}));
      const { save, read, close } = await serve({ WHISPER_URL, TRANSCRIPT_WAIT: wait });
      const saving = save();
      while (calls.length === 0) await sleep(10);
      await close();
      expect((await saving).number).toBe(1);
      expect(read()).toContain("No transcript: `The server was stopped before Whisper had finished.`");
    },
  );

  it.each([
    [401, { error: { message: "Incorrect key: test-key" } }, "Whisper answered with status 401."],
    [200, {}, "Whisper's answer holds no text."],
    [200, { text: "" }, "Whisper heard no words."],
  ])("may answer %i %j, and the voice is kept", async (status, answer, reason) => {
    const { WHISPER_URL } = await standIn(status, answer);
    const { save, read } = await serve({ WHISPER_URL, WHISPER_API_KEY: "test-key" });
    await save();
    expect(read()).toContain(`No transcript: \`${reason}`);
    expect(read()).not.toContain("test-key");
    expect(read("1/voice.wav")).toBe(WAV.toString());
  });
});
