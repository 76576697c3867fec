import { execFile, fork } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { until } from "../../http/test/support/http.js";

// These run the built package in processes of their own.

describe.each([
  [4, "express4"],
  [5, "express"],
])("on Express %i", (version, name) => {
  test("a short soak finds no foreign instance, closes each disposable once and keeps a flat heap", async () => {
    const args = [
      "--expose-gc",
      join(__dirname, "../../http/soak/main.cjs"),
      "--requests=2000",
      `--express=${version}`,
    ];
    const cwd = join(__dirname, "..");
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd }).catch((error) => error);
    expect(JSON.parse(stdout)).toMatchObject({ passed: true, requests: 2000 });
  });

  test("SIGTERM under load commits every running request before the database closes", async () => {
    const child = fork(join(__dirname, "programs/shutdown.cjs"), [name], { silent: true, execArgv: [] });
    const agent = new http.Agent({ keepAlive: true });
    const ending = Promise.all([once(child, "exit"), child.stdout.toArray(), child.stderr.toArray()]);
    try {
      const [port] = await once(child, "message");
      let held = 0;
      child.on("message", () => held++);

      const accepted = [];
      let serial = 0;
      async function post(kind) {
        const id = String(serial++);
        const request = http.request({
          host: "127.0.0.1",
          port,
          agent,
          method: "POST",
          path: `/${kind}/${id}`,
        });
        const outcome = await once(request.end(), "response").then(
          ([response]) => response.resume().statusCode,
          (error) => error.code,
        );
        if (outcome === 200) accepted.push(id);
        return outcome;
      }
      async function postUntilRefused() {
        const outcome = await post("quick");
        return outcome === 200 ? postUntilRefused() : outcome;
      }

      const running = Array.from({ length: 16 }, () => post("held"));
      const load = Array.from({ length: 48 }, postUntilRefused);
      await until(() => held === 16 && accepted.length > 200);
      child.kill("SIGTERM");

      expect(await Promise.all(running)).toEqual(Array(16).fill(200));
      for (const refusal of await Promise.all(load))
        expect([503, "ECONNREFUSED", "ECONNRESET", "EPIPE"]).toContain(refusal);
      const [exit, committed, complaints] = await ending;
      expect(JSON.parse(committed.join("")).sort()).toEqual(accepted.sort());
      expect([exit, complaints.join("").match(/.*(closed|Disposal).*/g)]).toEqual([[0, null], null]);
    } finally {
      agent.destroy();
      child.kill("SIGKILL");
    }
  });
});
