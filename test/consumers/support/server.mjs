import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort, isListening } from "../../support/ports.mjs";

/**
 * Starts the shell command that `commandFor(port)` gives, and stops it when the test ends. It gives a function
 * that fetches a path's text, and fails with the server's output unless the answer is a success.
 */
export async function serve(test, folder, commandFor) {
  const port = await freePort();
  const server = spawn("sh", ["-c", `exec ${commandFor(port)}`], { cwd: folder });
  test.after(() => server.kill("SIGKILL"));
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (output += text));

  const deadline = Date.now() + 60_000;
  while (!(await isListening(port))) {
    if (server.exitCode !== null || Date.now() > deadline) throw new Error(`It did not start:\n${output}`);
    await sleep(50);
  }
  return async (path) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`);
    const text = await response.text();
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${text}\n${output}`);
    return text;
  };
}
