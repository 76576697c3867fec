import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { WebSocket } from "ws";
import { serve } from "./support/program.mjs";
import { until } from "./support/waiting.mjs";

/** Makes each message take a while, and say when it begins and when its scope is closed. */
const watched = (code) =>
  code.replace(
    "async handle(message: string) {",
    `onDispose() { console.log("closed"); }
     $& console.log("began " + message); await new Promise((resolve) => setTimeout(resolve, message === "7" ? 500 : 1));`,
  );

test("websockets", async (t) => {
  const server = await serve(t, "websockets", {}, watched);
  async function connect() {
    const socket = new WebSocket(`ws://127.0.0.1:${server.port}`);
    const answers = [];
    socket.on("message", (data) => answers.push(Number(data)));
    await once(socket, "open");
    return { socket, answers };
  }

  await t.test("each connection has its own session, and each message its own scope", async () => {
    const [first, second] = [await connect(), await connect()];
    for (let count = 0; count < 300; count++) first.socket.send("1");
    for (const message of ["10", "no number", "20"]) second.socket.send(message);
    await until(() => first.answers.length === 300 && second.answers.length === 2);
    assert.deepEqual([first.answers.at(-1), second.answers], [300, [10, 30]]);

    first.socket.close();
    second.socket.terminate();
    await until(() => server.stdout.includes("Left with 300\n") && server.stdout.includes("Left with 30\n"));
    assert.equal(server.stdout.match(/closed/g).length, 303);
    assert.match(server.stderr, /no number/);
  });

  await t.test("shutdown finishes the running message, and closes idle connections too", async () => {
    const [idle, busy] = [await connect(), await connect()];
    for (const message of ["7", ...Array(200).fill("1")]) busy.socket.send(message);
    await until(() => server.stdout.includes("began 7"));
    const codes = [idle, busy].map(async ({ socket }) => (await once(socket, "close"))[0]);
    assert.equal(await server.stop(), 0);
    assert.deepEqual([await Promise.all(codes), busy.answers], [[1001, 1001], [7]]);
    assert.match(server.stdout, /closed\nLeft with 7\n/);
  });
});
